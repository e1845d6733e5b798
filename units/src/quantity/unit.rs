//! A unit as a typed value, and a quantity expressed in one.

use super::Quantity;
use crate::number::Numeric;
use crate::number::exact::ExactScale;
use crate::raw_unit::RawUnit;
use crate::typelevel::dimension::Measurable;
use core::marker::PhantomData;
use unit_exact::Level;

/// A unit of the dimension `D`. [`unit!`](crate::unit!) makes one.
///
/// Its factor is rounded once from the exact one. [`of`](Self::of) and [`Quantity::get`] are then
/// one multiplication or division, within 1.5 units in the last place of the true value. A scale
/// with an offset takes an addition too, and is within 4 units in the last place of the result or
/// of the offset, whichever is larger.
///
/// A type of number with [exact factors](crate::number::Number::EXACT_FACTORS), such as a decimal, gets those instead.
///
/// A level such as `dBm` takes a power of ten or a logarithm instead, and is within 2 units in the
/// last place. The level of zero is minus infinity, and that of a negative quantity is NaN.
///
/// # Example
///
/// ```
/// use units::{Unit, dim, qty, unit};
///
/// const KNOTS: Unit<dim::Velocity> = unit!(knots);
/// assert!(KNOTS.of(100.0).is_close(qty!(185.2 km/h)));
/// ```
pub struct Unit<D> {
    pub(crate) raw: RawUnit,
    name: &'static str,
    plural: &'static str,
    dimension: PhantomData<fn() -> D>,
}

impl<D> Unit<D> {
    #[doc(hidden)]
    #[inline]
    pub const fn __new(
        factor: f64,
        is_inverted: bool,
        offset: f64,
        symbol: &'static str,
        name: &'static str,
        plural: &'static str,
    ) -> Self {
        Self {
            raw: RawUnit::new(factor, is_inverted, offset, symbol),
            name,
            plural,
            dimension: PhantomData,
        }
    }

    /// Makes it a level. That has no size, so that code which asks for one gets NaN.
    #[doc(hidden)]
    #[inline]
    pub const fn __level(self, level: &'static Level) -> Self {
        Self { raw: RawUnit { factor: f64::NAN, level: Some(level), ..self.raw }, ..self }
    }

    #[doc(hidden)]
    #[inline]
    pub const fn __exact(self, exact: &'static ExactScale) -> Self {
        Self { raw: self.raw.__exact(exact), ..self }
    }

    /// The same unit for a kind or a point. A point counts from its own origin, so it drops the offset.
    #[inline]
    pub(crate) const fn retyped<E>(self, is_point: bool) -> Unit<E> {
        let raw = RawUnit { offset: if is_point { 0.0 } else { self.raw.offset }, ..self.raw };
        Unit { raw, name: self.name, plural: self.plural, dimension: PhantomData }
    }

    /// The quantity that is `value` of this unit.
    #[inline]
    pub fn of<T: Numeric>(self, value: T) -> Quantity<D, T> {
        Quantity::from_base(self.raw.base(value))
    }

    /// How it prints: its text as written, tidied.
    pub const fn symbol(self) -> &'static str {
        self.raw.symbol
    }

    /// Its name in words, from the main name of each unit in it, however that was spelled.
    ///
    /// An abbreviation with no name of its own is written out from its definition, as `psi` is,
    /// unless that has a number in it, as for `ppm`. A plain number has the empty name.
    ///
    /// # Example
    ///
    /// ```
    /// use units::unit;
    ///
    /// assert_eq!(unit!(km/h).name(), "kilometer per hour");
    /// assert_eq!(unit!(W/(m^2*K)).name(), "watt per square meter kelvin");
    /// ```
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The plural of its [`name`](Self::name). A unit whose definition gives no plural keeps its name.
    ///
    /// # Example
    ///
    /// ```
    /// use units::unit;
    ///
    /// assert_eq!(unit!(km/h).plural(), "kilometers per hour");
    /// assert_eq!(unit!(ft^2).plural(), "square feet");
    /// ```
    pub const fn plural(self) -> &'static str {
        self.plural
    }

    /// Its size in base units: `base value = scale * (value + offset)`. A level has no size, and
    /// gives NaN.
    pub const fn scale(self) -> f64 {
        if self.raw.is_inverted { 1.0 / self.raw.factor } else { self.raw.factor }
    }

    /// Where its zero lies, in its own steps: 273.15 for `°C`, and 0 for most units.
    pub const fn offset(self) -> f64 {
        self.raw.offset
    }

    /// Whether it is a level in decibels, as `dBm` is. A gain such as `dB` is none.
    pub const fn is_level(self) -> bool {
        self.raw.level.is_some()
    }
}

impl<D> Clone for Unit<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Unit<D> {}

/// Two units are equal if they have the same size and offset, however they are written.
impl<D> PartialEq for Unit<D> {
    fn eq(&self, other: &Self) -> bool {
        match self.raw.level {
            Some(level) => other.raw.level == Some(level),
            None => (self.scale(), self.offset()) == (other.scale(), other.offset()),
        }
    }
}

/// A quantity expressed in a unit: it prints with that unit, and has a [`value`](Self::value).
///
/// [`Quantity::display`] makes one, and so does a unit after a quantity in [`qty!`](crate::qty).
///
/// # Example
///
/// ```
/// use units::qty;
///
/// let pace = qty!((88 miles / hour) furlongs / fortnight);
/// assert_eq!(pace.value(), 236_544.0);
/// assert_eq!(pace.to_string(), "236544 furlongs/fortnight");
/// ```
#[must_use]
pub struct InUnit<D, T = f64> {
    pub(crate) value: T,
    pub(crate) unit: Unit<D>,
}

impl<D, T> InUnit<D, T> {
    #[inline]
    pub(crate) const fn new(value: T, unit: Unit<D>) -> Self {
        Self { value, unit }
    }

    /// The unit.
    pub const fn unit(&self) -> Unit<D> {
        self.unit
    }
}

impl<D: Measurable, T: Numeric> InUnit<D, T> {
    /// The number, in the unit.
    #[inline]
    pub fn value(&self) -> T {
        self.value.clone()
    }

    /// The quantity, to compute with. `From` does the same.
    #[inline]
    pub fn quantity(&self) -> Quantity<D, T> {
        self.unit.of(self.value())
    }
}

impl<D, T: Clone> Clone for InUnit<D, T> {
    fn clone(&self) -> Self {
        Self::new(self.value.clone(), self.unit)
    }
}

impl<D, T: Copy> Copy for InUnit<D, T> {}

impl<D, T: Numeric> From<InUnit<D, T>> for Quantity<D, T> {
    #[inline]
    fn from(converted: InUnit<D, T>) -> Self {
        converted.unit.of(converted.value)
    }
}
