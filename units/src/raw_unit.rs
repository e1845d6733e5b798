//! The arithmetic of a unit, apart from its dimension.

use crate::number::exact::ExactScale;
use crate::number::{Number, Numeric, level};
use unit_exact::{Level, Rational};

/// A unit without its dimension: `base value = scale * (value + offset)`, unless it is a level.
#[derive(Clone, Copy)]
pub struct RawUnit {
    /// The scale, or with `is_inverted` one over it: 1000 is exact in a float, and 0.001 is not.
    pub(crate) factor: f64,
    pub(crate) is_inverted: bool,
    pub(crate) offset: f64,
    pub(crate) level: Option<&'static Level>,
    /// What the floats above were rounded from, if they were.
    pub(crate) exact: Option<&'static ExactScale>,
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
