//! Reading with guessing switched off, and seeing how text was read.

use super::FromText;
use crate::number::Float;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::fmt;
use core::ops::{Deref, DerefMut};
use core::str::FromStr;
use core::time::Duration;
pub use unit_core::text::Explanation;
use unit_core::{DynQuantity, DynUnit, Error, Registry};

/// A value that is read from text by exact spellings and first readings only.
///
/// `Q` is a quantity of floats, a count of steps, a `Duration`, a [`DynQuantity`] or a [`DynUnit`].
/// Text that would take a guess is refused, and the error gives the exact spelling to write. With
/// the feature `serde` it is stored just as `Q` is and takes the same formats, and a `Duration` is text.
///
/// # Example
///
/// ```
/// use units::text::Strict;
/// use units::{Acceleration, qty};
///
/// let Strict(limit) = "9.8 m/s^2".parse::<Strict<Acceleration>>()?;
/// assert_eq!(limit, qty!(9.8 m/s^2));
///
/// let error = "16 g".parse::<Strict<Acceleration>>().unwrap_err();
/// assert_eq!(error.suggestion(), Some("16 standard_gravity"));
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Strict<Q>(pub Q);

/// Says how [`convert`](crate::convert) reads a quantity and the unit to convert it to.
///
/// # Errors
///
/// If either text is not understood, or the dimensions differ.
///
/// # Example
///
/// ```
/// assert_eq!(units::text::explain("2 TL", "mL")?.to_string(), "2 teraliters");
/// # Ok::<(), units::Error>(())
/// ```
pub fn explain(quantity: &str, unit: &str) -> Result<Explanation, Error> {
    Registry::builtin().explain(quantity, unit)
}

impl<S, Q: FromText<S>> FromText<S> for Strict<Q> {
    fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
        Q::from_text(&registry.strict(), text).map(Self)
    }
}

impl<D: Measurable, T: Float> FromStr for Strict<Quantity<D, T>> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        <Self as FromText<D::System>>::from_text(D::registry(), text)
    }
}

/// As [`parse_duration`](crate::parse_duration), except that `10m` is refused for `10 min`.
impl FromStr for Strict<Duration> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::builtin().strict().parse_duration(text).map(Self)
    }
}

/// A `DynQuantity` is always read exactly. This one also takes no guess at the unit of its `to`.
impl FromStr for Strict<DynQuantity> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::builtin().strict().quantity(text).map(Self)
    }
}

impl FromStr for Strict<DynUnit> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Registry::builtin().strict().unit(text).map(Self)
    }
}

impl<Q> Deref for Strict<Q> {
    type Target = Q;

    fn deref(&self) -> &Q {
        &self.0
    }
}

impl<Q> DerefMut for Strict<Q> {
    fn deref_mut(&mut self) -> &mut Q {
        &mut self.0
    }
}

impl<Q: fmt::Display> fmt::Display for Strict<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
