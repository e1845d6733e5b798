//! The format of a field that is a bare number in base units.

use super::field::Field;
use super::format::{Any, Format, InBase};
use core::marker::PhantomData;
use serde::{Deserializer, Serializer};

/// The format of a bare number in base units, as uom stores one, for `#[serde(with = "..")]`.
///
/// It fits a quantity of any dimension, a `Duration`, and the collections that
/// [`serde_format!`](crate::serde_format) lists. With `std`, text with a unit is read too.
/// [`BaseNumbers`](super::BaseNumbers) does the same for a whole document.
///
/// # Example
///
/// ```
/// use units::formats::BaseNumber;
/// use units::{Length, qty};
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Route {
///     #[serde(with = "BaseNumber")]
///     legs: Vec<Length>,
/// }
///
/// let route = Route { legs: vec![qty!(1.5 km)] };
/// assert_eq!(serde_json::to_string(&route)?, r#"{"legs":[1500.0]}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub struct BaseNumber<Field>(PhantomData<Field>);

impl<T> Format for BaseNumber<T> {
    type Dimension = Any;
    const IN_BASE: InBase = InBase::Always;
    #[cfg(feature = "std")]
    const OPTIONS: super::format::Options<Any> = super::format::Options::new(None);
}

impl<T> BaseNumber<T> {
    /// Writes a field in this format.
    ///
    /// # Errors
    ///
    /// If the serializer fails.
    #[inline]
    pub fn serialize<W: Serializer>(field: &T, serializer: W) -> Result<W::Ok, W::Error>
    where
        T: Field<Self>,
    {
        T::write(field, serializer)
    }

    /// Reads a field in this format.
    ///
    /// # Errors
    ///
    /// If the input is neither a number that fits the field nor text of the field's dimension.
    #[inline]
    pub fn deserialize<'de, R: Deserializer<'de>>(deserializer: R) -> Result<T, R::Error>
    where
        T: Field<Self>,
    {
        T::read(deserializer)
    }
}

#[cfg(feature = "schemars")]
crate::__serde_schema!(BaseNumber);
