//! Units of measure, checked when compiling.
//!
//! [`qty!`] turns unit text into a typed constant, and a dimension mismatch is a compile error in
//! plain words. A [`Quantity`] is just its number at run time.
//!
//! ```
//! use units::{Acceleration, Force, Qty, Velocity, qty, unit};
//!
//! const G: Acceleration = qty!(9.81 meters_per_sec_squared);
//! let weight: Force = qty!(2 kg) * G;
//! assert_eq!(weight.to_string(), "19.62 N");
//! assert_eq!(format!("{:.2}", weight.display(unit!(lbf))), "4.41 lbf");
//!
//! fn speed(d: Qty![meters], t: Qty![seconds]) -> Velocity {
//!     d / t
//! }
//! assert_eq!(qty!(speed(100 m, 10 s) in km/h), 36.0);
//! ```
//!
//! The same language is read at run time, exactly:
//!
//! ```
//! assert_eq!(units::convert("3 gallons", "liters")?, 11.356235352);
//! let height: units::Length = "5 ft 2 in".parse()?;
//! # Ok::<(), units::Error>(())
//! ```
//!
//! These are the names that most programs need:
//!
//! | name | what it is |
//! |---|---|
//! | [`qty!`], [`unit!`], [`Qty!`] | a quantity, a unit and a type, each from unit text |
//! | [`Quantity`] | a number with a dimension, and all that it can do |
//! | [`Length`], [`Force`] and [the rest](quantities) | its aliases for the named dimensions |
//! | [`constants`], [`math`] | physical constants, and functions such as `sqrt` |
//! | [`convert`], [`DynQuantity`], [`Registry`], [`Error`] | units in text at run time |
//! | [`system!`] | types and macros from a definition file of your own |
//!
#![cfg_attr(all(doc, not(doctest)), doc = unit_macros::manual_index!())]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]

#[cfg(feature = "std")]
extern crate std;

// Named `serde`, it would clash with that crate after `use units::*`.
#[cfg(feature = "serde")]
pub mod formats;
mod generated;
pub mod generic;
mod integration;
pub mod kinds;
mod macros;
/// The manual. [The front page](crate) lists its pages by what you want to do.
// The examples of these pages are tested in `tests/manual`, which has the crates that they use.
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    unit_macros::manual_pages!();
}
#[cfg(any(feature = "std", feature = "libm"))]
pub mod math;
pub mod number;
pub mod print;
mod quantity;
mod raw_unit;
#[cfg(feature = "nalgebra")]
pub mod state;
pub mod steps;
#[cfg(feature = "csv")]
pub mod table;
#[cfg(feature = "std")]
pub mod text;
mod typelevel;

pub use number::Float;
pub use number::value::{Value, Vector};
#[cfg(feature = "std")]
pub use print::Prefixed;
pub use quantity::{InUnit, Quantity, Unit};
pub use steps::Rounding;
/// Another name for [`generic::Measurable`]. It has nothing to do with the kinds of one dimension.
#[doc(no_inline)]
pub use typelevel::dimension::Measurable as Kind;
pub use typelevel::dimension::{
    AnyDimension, Cbrt, Dimension, Inverse, Own, Per, Pow, Sqrt, Times,
};
pub use typelevel::roots::{CubeRoot, SquareRoot};
#[cfg(feature = "std")]
pub use unit_core::{
    Converter, DynQuantity, DynUnit, Error, ErrorKind, Exponent, Location, Registry, UnitInfo, add,
    convert, convert_value, converter, divide, multiply, parse_count, parse_duration, subtract,
};

// The modules `dim` and `constants`, and an alias for each named dimension.
unit_macros::builtin_system!();

/// What the macros' output and the other crates of the workspace use. It is not a public interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::generated::applied::{ConvertsTo, TakesUnit, probe};
    pub use crate::generated::expansion::*;
    pub use crate::generated::expected::UnitSlot::{Filled, Open};
    pub use crate::generated::factor::factor;
    pub use crate::generated::literal::Seed::{Empty, Expected};
    pub use crate::generated::literal::{Inexact, Packed, literal};
    pub use crate::number::exact::ExactScale;
    pub use crate::raw_unit::RawUnit;
    #[cfg(feature = "std")]
    pub use crate::text::FromText;
    pub use crate::typelevel::{
        exponent::*, keys::*, list::*, naming::*, roles::*, rules::*, terms::*, tuple::*,
    };
    #[cfg(feature = "std")]
    pub use std::sync::OnceLock;
    #[cfg(feature = "std")]
    pub use unit_core::internal;
    pub use unit_exact::{Level, Pair, Rational};
    pub use unit_macros::{
        expand_kind, expand_point, expand_qty, expand_system, expand_type, expand_unit,
    };
}
