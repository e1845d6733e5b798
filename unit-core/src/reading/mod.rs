//! Choosing among the meanings of a text by what fits its target.
//!
//! It may use `algebra` and the layers below it.

mod argument;
mod calls;
mod choices;
mod explanation;
mod meanings;
mod parts;
mod refusal;
mod solve;
mod strict;

pub(crate) use crate::guess::Rank;
pub(crate) use crate::syntax::Argument;
pub(crate) use calls::{
    calculate, convert, convert_amount, convert_value, duration, explain, fit_dimension,
    kept_apart, literal, quantity,
};
pub use explanation::Explanation;
pub(crate) use meanings::meanings;
pub(crate) use solve::{Goal, Solution, solve};

use crate::catalog::Catalog;

/// How far a reading may guess.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Guessing {
    /// By every rule, where there is a target.
    #[default]
    Freely,
    /// Text that has an exact reading gets no loose one, though it may get a second one. This is
    /// for a target that is only one of several to be tried.
    Sparingly,
    /// Not at all: the text must mean what it means with no target.
    Never,
}

/// The units to read with, and how.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    pub catalog: &'a Catalog,
    pub guessing: Guessing,
    /// Whether a solution is to say how it read each argument.
    pub explains: bool,
}

impl<'a> Reader<'a> {
    pub fn new(catalog: &'a Catalog) -> Self {
        Self { catalog, guessing: Guessing::Freely, explains: false }
    }

    pub fn explaining(self) -> Self {
        Self { explains: true, ..self }
    }
}
