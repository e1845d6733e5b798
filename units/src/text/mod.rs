//! Between typed quantities and run-time text. This needs the feature `std`.

mod as_written;
mod parsed_unit;
mod preferred;
mod strict;

pub use as_written::AsWritten;
pub use parsed_unit::{InParsedUnit, ParsedUnit};
pub use preferred::Preferred;
pub use strict::{Explanation, Strict, explain};

use crate::number::Float;
use crate::quantity::Quantity;
use crate::typelevel::dimension::{ExponentsOf, Measurable};
use crate::typelevel::keys::AnyKey;
use crate::typelevel::list::List;
use crate::typelevel::roles::Role;
use crate::typelevel::rules::Within;
use core::str::FromStr;
use unit_core::internal::{self, Shape};
use unit_core::{DynQuantity, Error, Registry};

/// A dimension as the run-time half knows it.
pub(crate) const fn shape<D: Measurable>() -> Shape {
    let key = D::Key::VALUE;
    let is_point = D::Role::IS_POINT && key == internal::key::PLAIN;
    Shape { halves: ExponentsOf::<D::Difference>::HALVES, is_point, key }
}

/// Gives the result for `f64` or for `f32`, whichever `T` is, so that it is rounded once.
pub(crate) fn rounded<T: Float>(
    double: impl FnOnce() -> Result<f64, Error>,
    single: impl FnOnce() -> Result<f32, Error>,
) -> Result<T, Error> {
    if T::SURE_DIGITS == f64::DIGITS { double() } else { single().map(f64::from) }
        .map(T::nearest_to)
}

/// A quantity that text in the units of the system `S` can give.
pub trait FromText<S>: Sized {
    /// Reads `text` with the registry of `S`.
    fn from_text(registry: &Registry, text: &str) -> Result<Self, Error>;
}

impl<S, D: Measurable<System: Within<S>>, T: Float> FromText<S> for Quantity<D, T> {
    #[inline]
    fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
        let shape = const { shape::<D>() };
        rounded(
            || internal::parse(registry, text, shape),
            || internal::parse(registry, text, shape),
        )
        .map(Self::from_base)
    }
}

/// Reads a quantity in any unit of this dimension, exactly, and rounds it once. This needs the feature
/// `std`.
///
/// The type is a target, so a name may have its second reading or another case: `150 pounds` is a
/// [`Mass`](crate::Mass) or a [`Force`](crate::Force), as asked.
///
/// # Example
///
/// ```
/// use units::{Volume, qty};
///
/// assert_eq!("2 gallons".parse::<Volume>()?, qty!(2 gallons));
/// assert!("2 kg".parse::<Volume>().is_err());
/// # Ok::<(), units::Error>(())
/// ```
impl<D: Measurable, T: Float> FromStr for Quantity<D, T> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        <Self as FromText<D::System>>::from_text(D::registry(), text)
    }
}

/// Checks the dimension. This needs the feature `std`.
impl<D: Measurable, T: Float> TryFrom<&DynQuantity> for Quantity<D, T> {
    type Error = Error;

    fn try_from(quantity: &DynQuantity) -> Result<Self, Error> {
        let (registry, shape) = (D::registry(), shape::<D>());
        rounded(
            || internal::base_value(registry, quantity, shape),
            || internal::base_value(registry, quantity, shape),
        )
        .map(Self::from_base)
    }
}

/// Checks the dimension. This needs the feature `std`.
impl<D: Measurable, T: Float> TryFrom<DynQuantity> for Quantity<D, T> {
    type Error = Error;

    fn try_from(quantity: DynQuantity) -> Result<Self, Error> {
        Self::try_from(&quantity)
    }
}

/// Gives the quantity in the unit of size one, such as `N`. It fails for a number that is not finite.
/// This needs the feature `std`.
impl<D: Measurable, T: Float> TryFrom<Quantity<D, T>> for DynQuantity {
    type Error = Error;

    fn try_from(quantity: Quantity<D, T>) -> Result<Self, Error> {
        // Through its shortest text, so that an `f32` of 0.1 stays 0.1.
        let value = std::format!("{:e}", quantity.base).parse().unwrap_or(f64::NAN);
        internal::from_base_value(D::registry(), value, shape::<D>())
    }
}
