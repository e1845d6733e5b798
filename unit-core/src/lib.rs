//! The run-time half of the `units` crate: the unit language, definition files and exact
//! conversions.
//!
//! Depend on `units`, which re-exports all of this beside the typed quantities. This crate is
//! separate so that the macros can use the very same parser at build time.
//!
//! Each folder is a layer that uses only those before it, in the order of `docs/architecture.md`.

mod algebra;
mod api;
mod base;
mod catalog;
mod fast;
mod files;
mod guess;
#[doc(hidden)]
pub mod internal;
mod measure;
mod names;
mod number;
mod reading;
mod syntax;
mod typed;

pub use api::builtin::{add, convert, convert_value, converter, divide, multiply, subtract};
pub use api::converter::Converter;
pub use api::dynamic::{DynQuantity, DynUnit};
pub use api::integers::{parse_count, parse_duration};
pub use api::listing::UnitInfo;
pub use api::registry::Registry;
pub use base::error::{Error, ErrorKind, Location};
pub use number::Exponent;

/// How text was read.
pub mod text {
    pub use crate::reading::Explanation;
}
