//! The run-time half of the `units` crate: the unit language, definition files and exact
//! conversions.
//!
//! Depend on `units`, which re-exports all of this beside the typed quantities. This crate is
//! separate so that the macros can use the very same parser at build time.

mod catalog;
mod converter;
mod dynamic;
mod error;
mod file;
mod functions;
#[doc(hidden)]
pub mod internal;
mod limits;
mod listing;
mod number;
mod registry;
mod runtime;
mod signature;
mod small;
mod text;
mod whole;

pub use converter::Converter;
pub use dynamic::{DynQuantity, DynUnit};
pub use error::{Error, ErrorKind, Location};
pub use functions::{add, convert, convert_value, converter, divide, multiply, subtract};
pub use listing::UnitInfo;
pub use number::Exponent;
pub use registry::Registry;
pub use whole::{parse_count, parse_duration};
