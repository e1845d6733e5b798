//! Quantities in config files and messages. This needs the feature `serde`.
//!
//! A quantity is text with a unit in formats that people read, and its bare number in base units in
//! binary ones. What is written reads back bit for bit.
//!
//! ```
//! use std::time::Duration;
//! use units::formats::{ByteCount, DurationText};
//! use units::{Volume, qty};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Config {
//!     water: Volume,
//!     #[serde(with = "DurationText")]
//!     timeout: Duration,
//!     #[serde(with = "ByteCount")]
//!     cache: u64,
//! }
//!
//! let text = r#"{"water": "2 gallons", "timeout": "1 min 30 s", "cache": "1.5 KiB"}"#;
//! let config: Config = serde_json::from_str(text)?;
//! assert_eq!(config.water, qty!(2 gallons));
//! assert_eq!(
//!     serde_json::to_string(&config)?,
//!     r#"{"water":"0.007570823568 m^3","timeout":"90 s","cache":"1536 B"}"#
//! );
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! [`serde_format!`](crate::serde_format) lets a field choose the unit that it is written in, or a
//! unit for bare numbers. [`BaseNumber`] and [`BaseNumbers`] store bare numbers in base units, for one
//! field and for a whole document, and [`AsUom`] stores the very bytes that uom does. With
//! [`stored_as!`] a type makes that choice itself.
//!
//! Without `std` there is no parser: binary formats work in full, and text is read only in the
//! unit that it is written in.

mod bare;
mod base;
mod carried;
#[cfg(feature = "std")]
mod chosen;
#[cfg(all(feature = "rust_decimal", feature = "std"))]
mod decimal;
#[cfg(feature = "std")]
mod exact;
mod field;
#[cfg(feature = "std")]
mod float;
mod format;
#[cfg(feature = "std")]
mod growing;
#[cfg(feature = "std")]
mod heap;
#[cfg(feature = "std")]
mod in_unit;
mod layout;
#[cfg(feature = "std")]
mod macros;
#[cfg(feature = "nalgebra")]
mod measured;
mod number;
#[cfg(feature = "schemars")]
mod schema;
#[cfg(feature = "nalgebra")]
mod state;
mod steps;
#[cfg(feature = "std")]
mod strict;
#[cfg(feature = "std")]
mod text;
mod usual;
#[cfg(any(test, not(feature = "std")))]
mod verbatim;
mod wrapper;

pub use base::BaseNumber;
pub use carried::{as_uom, base_numbers, stored_as};
pub use wrapper::{AsUom, AsUomError, BaseNumbers, BaseNumbersError};

#[cfg(feature = "std")]
crate::serde_format! {
    /// The format of a `Duration` as text such as `"1 h 30 min"`, for `#[serde(with = "..")]`. It needs
    /// the feature `std`.
    ///
    /// It is read as by [`parse_duration`](crate::parse_duration), and written in seconds.
    pub DurationText: write(s)
}

#[cfg(feature = "std")]
crate::serde_format! {
    /// The format of an integer number of bytes as text such as `"1.5 GiB"`, for
    /// `#[serde(with = "..")]`. It needs the feature `std`.
    ///
    /// It is read as by [`parse_count`](crate::parse_count), and written in bytes.
    pub ByteCount: count(B)
}

/// What the output of `serde_format!`, `stored_as!` and `system!` uses.
#[doc(hidden)]
pub mod __private {
    pub use super::field::Field;
    #[cfg(feature = "std")]
    pub use super::format::{AnyOf, Counts, Format, Holds, Options};
    #[cfg(feature = "schemars")]
    pub use super::schema::Described;
    #[cfg(feature = "nalgebra")]
    pub use super::state::StoredColumn;
    #[cfg(feature = "schemars")]
    pub use schemars::{JsonSchema, Schema, SchemaGenerator};
    pub use serde::{Deserialize, Deserializer, Serialize, Serializer};
    #[cfg(feature = "std")]
    pub use std::{borrow::Cow, string::ToString};
}
