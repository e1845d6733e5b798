//! Choosing among the meanings of a text by what fits its target.
//!
//! It may use `algebra` and the layers below it.

mod argument;
mod calls;
mod choice;
mod fraction;
mod meanings;
mod parts;
mod refusal;
mod solve;
mod word;

pub(crate) use argument::Argument;
pub(crate) use calls::{
    calculate, convert, convert_amount, convert_value, fit_dimension, literal, quantity,
};
pub(crate) use choice::Rank;
pub(crate) use solve::{Goal, solve};
