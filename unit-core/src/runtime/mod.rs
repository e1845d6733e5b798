//! Arithmetic on what the parser read: units, amounts, and the choice among readings.

mod amount;
mod arithmetic;
mod calls;
mod mismatch;
mod quick;
pub(crate) mod rates;
mod reading;
mod unit;

pub(crate) use amount::Amount;
pub(crate) use calls::Operation;
pub(crate) use reading::Phrase;
pub(crate) use unit::{Factor, Measure, Unit, difference_name};
