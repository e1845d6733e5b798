//! Kinds and points: quantities of one dimension that must not be mixed.
//!
//! A torque is no energy, and a height above the ground is no altitude, though the dimensions agree.
//! [`kind!`] declares an amount that is kept apart from its dimension, and [`point!`] a place that is
//! measured from some origin.
//!
//! ```
//! use units::kinds::{self, kind, point};
//! use units::{Force, Length, qty};
//!
//! kind!(pub Width: Length);
//! point!(pub Altitude: Length);
//!
//! const DOOR: Width = Width::from_plain(qty!(90 cm));
//! assert_eq!((DOOR + DOOR).to_plain(), qty!(1.8 m));
//!
//! let (start, top) = (Altitude::from_origin(qty!(200 m)), Altitude::from_origin(qty!(1 km)));
//! let climb: Length = top - start;
//! assert_eq!(climb, qty!(800 m));
//!
//! let torque = kinds::Torque::from_plain(qty!(40 N) * qty!(0.5 m));
//! assert_eq!(torque.to_string(), "20 N*m");
//! let force: Force = torque / qty!(2 m);
//! assert_eq!(force, qty!(10 N));
//! ```
//!
//! Each is a [`Quantity`](crate::Quantity), with all its methods and stored forms. The manual's page
//! "Kinds and points" has the rules.

mod gauge;
mod kind;
mod origins;
mod point;

pub use crate::typelevel::dimension::Declared;
#[doc(inline)]
pub use crate::{__kind as kind, __origin as origin, __point as point};
pub use kind::AnyKind;
pub use origins::TiedTo;
pub use point::AnyPoint;

use crate::generated::expansion::Parts;

/// The first parameter of a type of quantity, for the places that want one: `Unit<Marker<Altitude>>`.
pub type Marker<Q> = <Q as Parts>::Dimension;

// The module `dim`, and an alias for each built-in kind and point.
unit_macros::builtin_kinds!();
