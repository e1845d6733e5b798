//! The public types and functions, and what the `convert` program needs beside them.
//!
//! It may use `files`, `reading`, `fast` and the layers below them.

pub(crate) mod builtin;
pub mod calculator;
pub(crate) mod converter;
pub(crate) mod dynamic;
pub(crate) mod integers;
pub(crate) mod listing;
pub(crate) mod prefixed;
pub(crate) mod registry;
#[cfg(feature = "serde")]
pub mod source;
