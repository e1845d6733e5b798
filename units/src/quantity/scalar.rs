//! What a single float can do without a maths library.

use super::Quantity;
use crate::{AnyDimension, Float, Measurable};
use core::borrow::Borrow;
use core::cmp::Ordering;

impl<D: Measurable, T: Float> Quantity<D, T> {
    /// Positive infinity, as a start for a minimum or a limit that is never reached.
    pub const INFINITY: Self = Self::from_base(T::UNBOUNDED);

    /// The same quantity in an `f32`.
    #[inline]
    pub fn to_f32(self) -> Quantity<D, f32> {
        Quantity::from_base(self.base.into() as f32)
    }

    /// The same quantity in an `f64`.
    #[inline]
    pub fn to_f64(self) -> Quantity<D, f64> {
        Quantity::from_base(self.base.into())
    }

    /// The size, without the sign.
    #[inline]
    pub fn abs(self) -> Self
    where
        D: AnyDimension,
    {
        self.map(T::abs_of)
    }

    /// 1 or -1 by the sign, or NaN, as `f64::signum` gives.
    #[inline]
    pub fn signum(self) -> T
    where
        D: AnyDimension,
    {
        if self.is_nan() { self.base } else { T::copysign_of(T::nearest_to(1.0), self.base) }
    }

    /// This size with the sign of another quantity, of any dimension.
    #[inline]
    pub fn copysign<E: AnyDimension>(self, sign: Quantity<E, T>) -> Self
    where
        D: AnyDimension,
    {
        self.map(|x| T::copysign_of(x, sign.base))
    }

    /// The lesser of two. A NaN is ignored, as by `f64::min`.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        self.map(|x| T::min_of(x, other.base))
    }

    /// The greater of two. A NaN is ignored, as by `f64::max`.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        self.map(|x| T::max_of(x, other.base))
    }

    /// The nearest value from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If `min` is above `max` or either is NaN, as `f64::clamp` does.
    #[inline]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        self.map(|x| T::clamp_of(x, min.base, max.base))
    }

    /// The remainder that is never negative, as for an angle within one turn.
    #[inline]
    pub fn rem_euclid(self, divisor: Self) -> Self
    where
        D: AnyDimension,
    {
        let rest = self.base % divisor.base;
        Self::from_base(if rest < T::ZERO { rest + T::abs_of(divisor.base) } else { rest })
    }

    /// The value halfway between two. It works for temperatures too.
    #[inline]
    pub fn midpoint(self, other: Self) -> Self {
        self.map(|x| T::midpoint_of(x, other.base))
    }

    /// The value a `fraction` of the way from this one to `other`. It works for temperatures too.
    #[inline]
    pub fn lerp(self, other: Self, fraction: T) -> Self {
        self.map(|x| x * (T::nearest_to(1.0) - fraction) + other.base * fraction)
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
        // Summing in `f64` keeps a long run of `f32` readings from drifting.
        let add = |(sum, count): (f64, u64), value: f64| (sum + value, count + 1);
        let (sum, count) =
            readings.into_iter().map(|reading| reading.borrow().base.into()).fold((0.0, 0), add);
        (count > 0).then(|| Self::from_base(T::nearest_to(sum / count as f64)))
    }

    /// The total order of `f64::total_cmp`, for sorting.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        T::total_cmp_of(self.base, other.base)
    }

    /// Whether two differ by no more than one part in 10⁹ of the larger, or in 10⁵ for `f32`.
    /// Only zero is close to zero: there, use [`is_close_abs`](Self::is_close_abs).
    #[inline]
    pub fn is_close(self, other: Self) -> bool {
        self.is_close_rel(other, T::CLOSE)
    }

    /// Whether two differ by no more than `tolerance` times the larger. Temperatures are measured
    /// from absolute zero.
    #[inline]
    pub fn is_close_rel(self, other: Self, tolerance: T) -> bool {
        let (gap, size) = (
            T::abs_of(self.base - other.base),
            T::max_of(T::abs_of(self.base), T::abs_of(other.base)),
        );
        self == other || (gap <= tolerance * size && gap < T::UNBOUNDED)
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
        self.base.into().is_nan()
    }

    /// Whether the number is neither infinite nor NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.base.into().is_finite()
    }

    /// Whether the number is infinite.
    #[inline]
    pub fn is_infinite(self) -> bool {
        self.base.into().is_infinite()
    }

    /// Whether the number has a plus sign, as `0.0` has.
    #[inline]
    pub fn is_sign_positive(self) -> bool
    where
        D: AnyDimension,
    {
        self.base.into().is_sign_positive()
    }

    /// Whether the number has a minus sign, as `-0.0` has.
    #[inline]
    pub fn is_sign_negative(self) -> bool
    where
        D: AnyDimension,
    {
        self.base.into().is_sign_negative()
    }
}

impl<D> From<Quantity<D, f32>> for Quantity<D, f64> {
    #[inline]
    fn from(quantity: Quantity<D, f32>) -> Self {
        Self::from_base(quantity.base.into())
    }
}
