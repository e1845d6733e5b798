//! The unit language: text in, numbers and lists of terms out, with one file for each notation.
//!
//! It may use `base`, `number` and `names`. It does no arithmetic on units.

mod cursor;
mod digits;
mod interval;
mod number;
mod parser;
mod power;
mod product;
mod qualifier;
mod quantity;
pub(crate) mod rewrite;
mod slash;
mod ten;
mod term;
mod unknown;
mod word;

pub(crate) use cursor::Cursor;
pub(crate) use digits::Decimal;
pub(crate) use interval::explain_interval;
pub(crate) use number::Number;
pub(crate) use parser::{Parser, Parts};
pub(crate) use quantity::Part;
pub(crate) use slash::Lookalike;
pub(crate) use term::{Atom, Term, Terms, new_terms};
pub(crate) use unknown::unknown_name;
pub(crate) use word::{Keyword, key_of, key_of_word};
