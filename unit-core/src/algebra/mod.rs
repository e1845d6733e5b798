//! Converting and combining amounts whose units are settled, and explaining those that do not fit.
//!
//! It may use `guess` and the layers below it.

mod amount;
mod decibels;
pub(crate) mod kinds;
pub(crate) mod mismatch;

pub(crate) use amount::{Amount, Operation, Wanted, check_convertible};
