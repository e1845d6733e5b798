//! What a single number can do without a maths library.

use super::Quantity;
use crate::number::{Float, Number, Numeric, Real};
use crate::typelevel::dimension::{AnyDimension, Measurable};
use core::borrow::Borrow;
use core::cmp::Ordering;

impl<D: Measurable, T: Float> Quantity<D, T> {
    /// Positive infinity, as a start for a minimum or a limit that is never reached.
    pub const INFINITY: Self = Self::from_base(T::UNBOUNDED);
}

/// These weigh their values by parts of one, so they work for points too.
impl<D: Measurable, T: Numeric> Quantity<D, T> {
    /// The value halfway between two. It works for temperatures and positions too.
    #[inline]
    pub fn midpoint(mut self, other: Self) -> Self {
        T::update_with(&mut self.base, &other.base, Number::midpoint_of);
        self
    }

    /// The value a `fraction` of the way from this one to `other`. It works for temperatures too.
    #[inline]
    pub fn lerp(self, other: Self, fraction: T::Element) -> Self {
        let rest = T::Element::constant(1.0) - fraction.clone();
        Self::from_base(T::plus(T::times(self.base, rest), T::times(other.base, fraction)))
    }

    /// The average of some readings, or `None` if there are none. It works for temperatures too.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Temperature, qty, unit};
    ///
    /// let readings = [qty!(18 degC), qty!(20 degC), qty!(77 degF)];
    /// let mean = Temperature::mean(readings).unwrap();
    /// assert_eq!(mean.display(unit!("°C")).to_string(), "21 °C");
    /// ```
    pub fn mean(readings: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
        let numbers = readings.into_iter().map(|reading| reading.borrow().base.clone());
        T::average_of(numbers).map(Self::from_base)
    }
}

impl<D: Measurable, T: Number + PartialOrd> Quantity<D, T> {
    /// The size, without the sign.
    #[inline]
    pub fn abs(self) -> Self
    where
        D: AnyDimension,
    {
        self.map(T::abs_of)
    }

    /// The lesser of two. A NaN is ignored, as by `f64::min`.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Self::from_base(T::min_of(self.base, other.base))
    }

    /// The greater of two. A NaN is ignored, as by `f64::max`.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self::from_base(T::max_of(self.base, other.base))
    }

    /// The nearest value from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If `min` is above `max` or either is NaN, as `f64::clamp` does.
    #[inline]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        Self::from_base(T::clamp_of(self.base, min.base, max.base))
    }
}

impl<D: Measurable, T: Real> Quantity<D, T> {
    /// 1 or -1 by the sign, or NaN, as `f64::signum` gives.
    #[inline]
    pub fn signum(self) -> T
    where
        D: AnyDimension,
    {
        self.base.signum()
    }

    /// This size with the sign of another quantity, of any dimension.
    #[inline]
    pub fn copysign<E: AnyDimension>(self, sign: Quantity<E, T>) -> Self
    where
        D: AnyDimension,
    {
        self.map(|x| x.copysign(sign.base))
    }

    /// The remainder that is never negative, as for an angle within one turn.
    #[inline]
    pub fn rem_euclid(self, divisor: Self) -> Self
    where
        D: AnyDimension,
    {
        Self::from_base(self.base.rem_euclid(divisor.base))
    }

    /// The total order of `f64::total_cmp`, for sorting.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.base.total_cmp(&other.base)
    }

    /// Whether two differ by no more than one part in 10⁹ of the larger, or in 10⁵ for `f32`.
    /// Only zero is close to zero: there, use [`is_close_abs`](Self::is_close_abs).
    #[inline]
    pub fn is_close(self, other: Self) -> bool {
        self.is_close_rel(
            other,
            T::constant(if T::ULP_OF_ONE > f64::EPSILON { 1e-5 } else { 1e-9 }),
        )
    }

    /// Whether two differ by no more than `tolerance` times the larger. Temperatures are measured
    /// from absolute zero.
    #[inline]
    pub fn is_close_rel(self, other: Self, tolerance: T) -> bool {
        let (gap, size) = (
            T::abs_of(self.base - other.base),
            T::max_of(T::abs_of(self.base), T::abs_of(other.base)),
        );
        self == other || (gap <= tolerance * size && gap.approximate().is_finite())
    }

    /// Whether this is no further than `tolerance` from `other`.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// assert!(qty!(1 yd).is_close_abs(qty!(1 m), qty!(10 cm)));
    /// ```
    #[inline]
    pub fn is_close_abs(self, other: Self, tolerance: Quantity<D::Difference, T>) -> bool {
        self == other || T::abs_of(self.base - other.base) <= tolerance.base
    }

    /// Whether the number is NaN.
    #[inline]
    pub fn is_nan(self) -> bool {
        self.base.approximate().is_nan()
    }

    /// Whether the number is neither infinite nor NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.base.approximate().is_finite()
    }

    /// Whether the number is infinite.
    #[inline]
    pub fn is_infinite(self) -> bool {
        self.base.approximate().is_infinite()
    }

    /// Whether the number has a plus sign, as `0.0` has.
    #[inline]
    pub fn is_sign_positive(self) -> bool
    where
        D: AnyDimension,
    {
        self.base.approximate().is_sign_positive()
    }

    /// Whether the number has a minus sign, as `-0.0` has.
    #[inline]
    pub fn is_sign_negative(self) -> bool
    where
        D: AnyDimension,
    {
        self.base.approximate().is_sign_negative()
    }
}
