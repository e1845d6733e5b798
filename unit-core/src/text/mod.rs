//! The unit language: text in, numbers and lists of terms out. Nothing here does arithmetic.

pub(crate) mod chars;
mod cursor;
mod digits;
mod exponent;
mod number;
mod parser;
mod plain;
mod quantity;
mod term;
mod unit;
mod word;

pub(crate) use cursor::Cursor;
pub(crate) use digits::{Decimal, shortest_digits};
pub(crate) use exponent::exponent_limit;
pub(crate) use number::Number;
pub(crate) use parser::Parser;
pub(crate) use plain::Plain;
pub(crate) use quantity::Part;
pub(crate) use term::{Atom, Term, Terms, new_terms};
pub(crate) use word::{Keyword, key_of};
