//! Converting and combining amounts whose units are settled, and explaining those that do not fit.
//!
//! It may use `catalog` and the layers below it.

mod amount;
mod decibels;
pub(crate) mod kinds;
pub(crate) mod mismatch;
mod rates;

pub(crate) use amount::{Amount, Operation, Wanted, check_convertible};
pub(crate) use rates::RateCheck;
