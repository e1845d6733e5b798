//! A quantity that remembers how it was written.

use super::parsed_unit::{ParsedUnit, Prepared};
use super::{FromText, shape};
use crate::number::Float;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::fmt;
use core::ops::Deref;
use core::str::FromStr;
use std::string::{String, ToString};
use unit_core::internal::{Notation, ScaledUnit};
use unit_core::{DynQuantity, Error, Registry};

/// A quantity with the text that it was read from, which it prints and is stored as.
///
/// A program can so rewrite a config file without turning `6 fathoms` into meters. `Q` is a quantity
/// of floats or a count of steps, which `*` gives. Two are equal if their quantities are.
///
/// # Example
///
/// ```
/// use units::text::AsWritten;
/// use units::{Length, qty};
///
/// let mut depth: AsWritten<Length> = "6 fathoms".parse()?;
/// assert_eq!(*depth, qty!(36 ft));
/// assert_eq!(depth.to_string(), "6 fathoms");
///
/// depth.set(qty!(45 ft))?;
/// assert_eq!(depth.to_string(), "7.5 fathoms");
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone)]
pub struct AsWritten<Q> {
    quantity: Q,
    text: String,
    /// The units that it was read with, if not those of its type.
    registry: Option<Registry>,
}

impl<Q> AsWritten<Q> {
    /// The text, without any spaces that were around it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The quantity alone.
    pub fn into_inner(self) -> Q {
        self.quantity
    }
}

impl<D: Measurable, T: Float> AsWritten<Quantity<D, T>> {
    /// A quantity written in a unit, with the fewest digits that read back as that very quantity.
    ///
    /// # Errors
    ///
    /// If the quantity is not finite.
    pub fn new(quantity: Quantity<D, T>, unit: &ParsedUnit<D>) -> Result<Self, Error> {
        // This refuses what only serde would read back, such as `inf m`.
        DynQuantity::try_from(quantity)?;
        let unit = &unit.prepared.unit.unit;
        let (registry, written) = (unit.registry(), unit.to_string());
        let notation =
            Notation { registry, shape: shape::<D>(), written: Some(&written), bare: None };
        let base: f64 = quantity.base.into();
        let text = match T::SURE_DIGITS == f64::DIGITS {
            true => notation.write(base)?,
            false => notation.write(base as f32)?,
        };
        <Self as FromText<D::System>>::from_text(registry, &text)
    }

    /// The unit that it was read in. For text in several parts, that is the unit of the first.
    ///
    /// # Errors
    ///
    /// If the size of that unit is out of the range of an `f64`.
    pub fn unit(&self) -> Result<ParsedUnit<D>, Error> {
        let registry = self.registry.as_ref().unwrap_or_else(|| D::registry());
        let notation = Notation { registry, shape: shape::<D>(), written: None, bare: None };
        Prepared::new(ScaledUnit::of_quantity(&notation, &self.text)?).map(ParsedUnit::new)
    }

    /// Changes the quantity and keeps the unit. If the quantity is the same, so is the text.
    ///
    /// # Errors
    ///
    /// If the quantity is not finite. Nothing is changed then.
    pub fn set(&mut self, quantity: Quantity<D, T>) -> Result<(), Error> {
        if quantity.base != self.quantity.base {
            *self = Self::new(quantity, &self.unit()?)?;
        }
        Ok(())
    }
}

impl<S, Q: FromText<S>> FromText<S> for AsWritten<Q> {
    fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
        let quantity = Q::from_text(registry, text)?;
        Ok(Self { quantity, text: text.trim().into(), registry: Some(registry.clone()) })
    }
}

impl<Q: FromStr<Err = Error>> FromStr for AsWritten<Q> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self { quantity: text.parse()?, text: text.trim().into(), registry: None })
    }
}

impl<Q> Deref for AsWritten<Q> {
    type Target = Q;

    fn deref(&self) -> &Q {
        &self.quantity
    }
}

impl<Q: PartialEq> PartialEq for AsWritten<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.quantity == other.quantity
    }
}

/// The text. A width applies to it, and a precision does not.
impl<Q> fmt::Display for AsWritten<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        unit_exact::pad(f, fmt::Alignment::Right, false, &|out, _| out.write_str(&self.text))
    }
}

impl<Q> fmt::Debug for AsWritten<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
