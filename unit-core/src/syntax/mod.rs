//! The one reader of quantity text: numbers and lists of terms out, with one file for each notation.
//!
//! This is its grammar, which `docs/reference/language.md` explains. A test keeps the two the same.
//!
//! ```text
//! text       = quantity | clock | iso | height
//! quantity   = [sign] magnitude [["*"] unit] {[","] ["and"] magnitude unit}
//! sign       = "+" | "-"
//!
//! magnitude  = scientific ["/" scientific]                        1/3
//!            | digits (" " | "-") digits "/" digits               3 1/2
//!            | [digits [" " | "-"]] ("½" | "¹⁄₂" | …)             3½
//! scientific = decimal [("×" | "x" | "*" | "·") "10" power] | "10" power
//! decimal    = (digits {separator digits} ["."] | "." digits) [("e" | "E") [sign] digits]
//! separator  = "." | "," | " " | "'" | "_"
//! digits     = digit {digit}
//! digit      = "0" | … | "9"
//!
//! unit       = ["/"] group {("*" | "/") group}
//! group      = "1" | [divisor] {[joiner] (factor | "per" [divisor])}
//! divisor    = decimal [power]                                    only below the line
//! joiner     = " " | "_" | "·" | "." | "-"
//! factor     = [before] (name | "(" unit ")") [power | "squared" | "cubed"]
//! before     = "square" | "sq" | "cubic" | "cu" | "sqrt" | "√"
//! power      = ("^" | "**") (exponent | "(" exponent ["/" exponent] ")")
//!            | ["⁻"] ("¹" | "²" | …) | ["-"] digit                m², s-1
//! exponent   = [sign] digits ["." digits]
//! name       = …                                                  as the definition files have it
//!
//! clock      = ([sign] | digits ("d" | "day" | "days") [","]) digits ":" digits ":" field
//! iso        = [sign] "P" [field "Y"] [field "M"] [field "W"] [field "D"]
//!              ["T" [field "H"] [field "M"] [field "S"]]
//! height     = [sign] digits "'" field                            6'1
//! field      = digits ["." digits]
//! ```
//!
//! Whatever else is read against a target comes through [`Guesses`], from the layer `guess`.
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
mod tolerance;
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
pub(crate) use tolerance::Tolerance;
pub(crate) use unknown::unknown_name;
pub(crate) use word::{Found, Keyword, key_of, key_of_word};
