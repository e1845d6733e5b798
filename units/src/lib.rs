//! Units of measure, checked when compiling.

#![no_std]

#[cfg(feature = "std")]
pub use unit_core::{
    Converter, DynQuantity, DynUnit, Error, ErrorKind, Exponent, Location, Registry, UnitInfo, add,
    convert, convert_value, converter, divide, multiply, subtract,
};

#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "std")]
    pub use unit_core::internal;
}
