//! A unit as a typed value, and a quantity expressed in one.

use crate::number::exact::ExactScale;
use crate::number::{Number, Numeric, level};
use crate::{Measurable, Quantity};
use core::marker::PhantomData;
use unit_exact::{Level, Rational};

/// A unit without its dimension: `base value = scale * (value + offset)`, unless it is a level.
#[derive(Clone, Copy)]
pub struct RawUnit {
    /// The scale, or with `is_inverted` one over it: 1000 is exact in a float, and 0.001 is not.
    factor: f64,
    is_inverted: bool,
    pub(crate) offset: f64,
    pub(crate) level: Option<&'static Level>,
    /// What the floats above were rounded from, if they were.
    exact: Option<&'static ExactScale>,
    pub(crate) symbol: &'static str,
}

impl RawUnit {
    /// For generated code.
    pub const fn new(factor: f64, is_inverted: bool, offset: f64, symbol: &'static str) -> Self {
        Self { factor, is_inverted, offset, level: None, exact: None, symbol }
    }

    /// For generated code.
    pub const fn __exact(self, exact: &'static ExactScale) -> Self {
        Self { exact: Some(exact), ..self }
    }

    /// The exact size and offset, unless the size is irrational.
    #[inline]
    fn exact_scale(self) -> Option<ExactScale> {
        if let Some(&ExactScale { size, offset }) = self.exact {
            // A point may have dropped the offset that the unit was written with.
            let offset = if self.offset == 0.0 { Rational::ZERO } else { offset };
            return Some(ExactScale { size, offset });
        }
        let whole = self.factor as u64;
        let is_whole = whole as f64 == self.factor && whole >> f64::MANTISSA_DIGITS == 0;
        let (above, below) = if self.is_inverted { (1, whole) } else { (whole, 1) };
        let size = Rational::ratio(above.into(), below.into());
        (is_whole && self.offset == 0.0).then_some(ExactScale { size, offset: Rational::ZERO })
    }

    #[inline]
    pub(crate) fn base<T: Numeric>(self, mut value: T) -> T {
        if let Some(level) = self.level {
            return through_level(value, |reading| level::value(level, reading));
        }
        if T::Element::EXACT_FACTORS
            && let Some(exact) = self.exact_scale()
        {
            T::update_each(&mut value, |reading| Number::exact_base(reading, &exact));
            return value;
        }
        if self.offset != 0.0 {
            T::shift_by(&mut value, Number::constant(self.offset));
        }
        self.scaled(value, self.is_inverted)
    }

    /// `base`, as a `const fn`.
    #[inline]
    pub(crate) const fn base_f64(self, value: f64) -> f64 {
        if let Some(level) = self.level {
            return level.value(value);
        }
        let value = if self.offset == 0.0 { value } else { value + self.offset };
        if self.is_inverted { value / self.factor } else { value * self.factor }
    }

    /// `base`, as a `const fn`.
    #[inline]
    pub(crate) const fn base_f32(self, value: f32) -> f32 {
        if let Some(level) = self.level {
            return level.value(value as f64) as f32;
        }
        let value = if self.offset == 0.0 { value } else { value + self.offset as f32 };
        match (self.fits_f32(), self.is_inverted) {
            (true, true) => value / self.factor as f32,
            (true, false) => value * self.factor as f32,
            (false, _) => Self { offset: 0.0, ..self }.base_f64(value as f64) as f32,
        }
    }

    /// A solar mass squared is past the range of `f32`, though a reading in it need not be.
    #[inline]
    const fn fits_f32(self) -> bool {
        self.factor >= f32::MIN_POSITIVE as f64 && self.factor <= f32::MAX as f64
    }

    #[inline]
    pub(crate) fn reading<T: Numeric>(self, mut base: T) -> T {
        if let Some(level) = self.level {
            return through_level(base, |base| level::reading(level, base));
        }
        if T::Element::EXACT_FACTORS
            && let Some(exact) = self.exact_scale()
        {
            T::update_each(&mut base, |base| Number::exact_reading(base, &exact));
            return base;
        }
        let mut value = self.scaled(base, !self.is_inverted);
        if self.offset != 0.0 {
            T::shift_by(&mut value, Number::constant(-self.offset));
        }
        value
    }

    #[inline]
    fn scaled<T: Numeric>(self, mut value: T, divide: bool) -> T {
        match self.fits_f32() {
            true => T::update_each(&mut value, |x| Number::by_factor(x, self.factor, divide)),
            false => T::update_each(&mut value, |x| by_vast_factor(x, self.factor, divide)),
        }
        value
    }

    /// A size that was added to or taken from a reading on its way, which sets that of its noise.
    pub(crate) fn noise_floor(self) -> f64 {
        self.level.map_or(self.offset.abs(), |level| level.per_decade)
    }
}

/// Applies a factor that is past the range of `f32`, to a number that may be made of those.
fn by_vast_factor<T: Number>(mut number: T, mut factor: f64, divide: bool) -> T {
    /// A power of two, by which floats are multiplied with no rounding.
    const STEP: f64 = (1u128 << 64) as f64;

    if let Some(float) = T::as_float(&number) {
        return T::constant(if divide { float / factor } else { float * factor });
    }
    while factor > 0.0 && factor.is_finite() && !(1.0 / STEP..=STEP).contains(&factor) {
        let step = if factor > 1.0 { STEP } else { 1.0 / STEP };
        (number, factor) = (T::by_factor(number, step, divide), factor / step);
    }
    T::by_factor(number, factor, divide)
}

/// The parts of a complex number have no levels of their own, and become NaN.
#[inline]
pub(crate) fn through_level<T: Numeric>(
    mut value: T,
    convert: impl Fn(T::Element) -> T::Element,
) -> T {
    T::update_each(
        &mut value,
        |x| if T::IS_COMPLEX { Number::constant(f64::NAN) } else { convert(x) },
    );
    value
}

/// A unit of the dimension `D`. [`unit!`](crate::unit!) makes one.
///
/// Its factor is rounded once from the exact one. [`of`](Self::of) and [`Quantity::get`] are then
/// one multiplication or division, within 1.5 units in the last place of the true value. A scale
/// with an offset takes an addition too, and is within 4 units in the last place of the result or
/// of the offset, whichever is larger.
///
/// A type of number with [exact factors](Number::EXACT_FACTORS), such as a decimal, gets those instead.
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
