//! The bound for physical formulas: a number with order, roots and trigonometry.

use super::{Divide, Multiply, Number};
use core::cmp::Ordering;
use core::fmt::Debug;
use core::iter::Sum;
use core::ops::{AddAssign, DivAssign, MulAssign, SubAssign};

/// A [`Number`] with order, roots and trigonometry: the only bound that a physical formula needs.
///
/// `f64` and `f32` are `Real`, and with the feature `num-dual` so are dual numbers. Each method
/// means what the method of `f64` with its name does. Those that need a maths library build for
/// `f64` and `f32` only with the feature `std` or `libm`.
///
/// # Example
///
/// ```
/// use units::constants::STANDARD_GRAVITY;
/// use units::number::Real;
/// use units::{Length, Time, qty};
///
/// fn period<T: Real>(length: Length<T>) -> Time<T> {
///     (length / STANDARD_GRAVITY.cast::<T>()).sqrt().scale(T::constant(std::f64::consts::TAU))
/// }
/// assert!(period(qty!(1 m)).is_close_abs(qty!(2 s), qty!(10 ms)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no roots or trigonometry",
    label = "expected `f64`, `f32` or another `Real`",
    note = "in generic code, add the bound `T: units::number::Real`"
)]
pub trait Real:
    Number
    + Multiply<Self, Output = Self>
    + Divide<Self, Output = Self>
    + Copy
    + PartialOrd
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
    + Sum
    + Debug
    + 'static
{
    /// Zero.
    const ZERO: Self;

    /// The nearest `f64`, to decide a branch or to log. It has no derivative and no more digits than
    /// an `f64`, so do not compute with it.
    fn approximate(self) -> f64;

    /// The square root.
    fn sqrt(self) -> Self;
    /// The cube root.
    fn cbrt(self) -> Self;
    /// The number to any power.
    fn powf(self, power: Self) -> Self;
    /// The exponential.
    fn exp(self) -> Self;
    /// The natural logarithm.
    fn ln(self) -> Self;
    /// The decimal logarithm.
    fn log10(self) -> Self;
    /// The binary logarithm.
    fn log2(self) -> Self;
    /// The sine of a number of radians.
    fn sin(self) -> Self;
    /// The cosine of a number of radians.
    fn cos(self) -> Self;
    /// The tangent of a number of radians.
    fn tan(self) -> Self;
    /// The arcsine, in radians.
    fn asin(self) -> Self;
    /// The arccosine, in radians.
    fn acos(self) -> Self;
    /// The arctangent, in radians.
    fn atan(self) -> Self;
    /// The angle of the point `(x, self)` from the x axis, in radians.
    fn atan2(self, x: Self) -> Self;
    /// The hyperbolic sine.
    fn sinh(self) -> Self;
    /// The hyperbolic cosine.
    fn cosh(self) -> Self;
    /// The hyperbolic tangent.
    fn tanh(self) -> Self;
    /// The greatest whole number that is not above this one.
    fn floor(self) -> Self;

    /// The least whole number that is not below this one.
    #[inline]
    fn ceil(self) -> Self {
        -(-self).floor()
    }

    /// The whole part.
    #[inline]
    fn trunc(self) -> Self {
        self.abs().floor().copysign(self)
    }

    /// The nearest whole number, with halves away from zero.
    #[inline]
    fn round(self) -> Self {
        let whole = self.trunc();
        if (self - whole).abs() >= Self::constant(0.5) { whole + self.signum() } else { whole }
    }

    /// The remainder that is never negative.
    #[inline]
    fn rem_euclid(self, divisor: Self) -> Self {
        let size = divisor.abs();
        let rest = self - (self / size).floor() * size;
        // The quotient may have been rounded up to a whole number.
        if rest < Self::ZERO { rest + size } else { rest }
    }

    /// The sine and the cosine of a number of radians.
    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }

    /// The hypotenuse of a right triangle with these two sides.
    #[inline]
    fn hypot(self, other: Self) -> Self {
        let size = self.approximate().abs().max(other.approximate().abs());
        // Scaled to about one, the squares neither overflow nor vanish.
        let size = Self::constant(if size.is_normal() { size } else { 1.0 });
        let (a, b) = (self / size, other / size);
        (a * a + b * b).sqrt() * size
    }

    /// `self * factor + term`, which a float rounds only once.
    #[inline]
    fn mul_add(self, factor: Self, term: Self) -> Self {
        self * factor + term
    }

    /// One over the number.
    #[inline]
    fn recip(self) -> Self {
        Self::constant(1.0) / self
    }

    /// The number to a whole power.
    #[inline]
    fn powi(self, power: i32) -> Self {
        whole_power(self, power)
    }

    /// The size, without the sign.
    #[inline]
    fn abs(self) -> Self {
        Self::abs_of(self)
    }

    /// 1 or -1 by the sign, or NaN.
    #[inline]
    fn signum(self) -> Self {
        if self.approximate().is_nan() { self } else { Self::constant(1.0).copysign(self) }
    }

    /// This size with the sign of another number.
    #[inline]
    fn copysign(self, sign: Self) -> Self {
        let is_negative = |x: Self| x.approximate().is_sign_negative();
        if is_negative(self) == is_negative(sign) { self } else { -self }
    }

    /// The lesser of two. A NaN is ignored.
    #[inline]
    fn min(self, other: Self) -> Self {
        Self::min_of(self, other)
    }

    /// The greater of two. A NaN is ignored.
    #[inline]
    fn max(self, other: Self) -> Self {
        Self::max_of(self, other)
    }

    /// The nearest number from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If `min` is above `max` or either is NaN.
    #[inline]
    fn clamp(self, min: Self, max: Self) -> Self {
        Self::clamp_of(self, min, max)
    }

    /// A total order, for sorting.
    #[inline]
    fn total_cmp(&self, other: &Self) -> Ordering {
        let by_digits = || self.partial_cmp(other).unwrap_or(Ordering::Equal);
        self.approximate().total_cmp(&other.approximate()).then_with(by_digits)
    }
}

/// A whole power, by squaring.
#[inline]
pub(crate) fn whole_power<T: Number>(base: T, exponent: i32) -> T {
    let (mut power, mut square, mut bits) = (T::constant(1.0), base, exponent.unsigned_abs());
    while bits != 0 {
        if bits & 1 == 1 {
            power = power * square.clone();
        }
        bits >>= 1;
        // A square that is not needed could overflow, which in a decimal is a panic.
        if bits != 0 {
            square = square.clone() * square;
        }
    }
    if exponent < 0 { T::constant(1.0) / power } else { power }
}
