//! The unit language: text in, numbers and lists of terms out, with one file for each notation.
//!
//! It may use `base`, `number` and `names`. It does no arithmetic on units.

mod argument;
mod cursor;
mod digits;
mod interval;
mod number;
mod parser;
mod power;
mod product;
mod quantity;
pub(crate) mod rewrite;
mod term;
mod unknown;
mod word;

pub(crate) use argument::{Argument, Form};
pub(crate) use cursor::Cursor;
pub(crate) use digits::Decimal;
pub(crate) use interval::explain_interval;
pub(crate) use number::Number;
pub(crate) use parser::{Guesses, Parser, Parts};
pub(crate) use quantity::Part;
pub(crate) use term::{Atom, Term, Terms, new_terms};
pub(crate) use unknown::unknown_name;
pub(crate) use word::{Found, Keyword, key_of, key_of_word};
