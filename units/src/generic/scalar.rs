//! The bounds on one type of quantity.

use super::sealed::Sealed;
use crate::number::Number;
use crate::quantity::Quantity;
use crate::typelevel::dimension::{AnyDimension, Measurable};
use core::borrow::Borrow;
use core::fmt::{Debug, Display};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// Any quantity that holds a single number `T`, be it an amount or a point on a scale.
///
/// Two of them subtract to a [`Change`](Self::Change), and one moves by a change. They also compare
/// and print. The trait is sealed.
///
/// # Example
///
/// ```
/// use units::generic::Scalar;
/// use units::qty;
///
/// /// One step of a first-order filter.
/// fn smooth<Y: Scalar>(state: Y, input: Y) -> Y {
///     state + (input - state) * 0.25
/// }
/// assert_eq!(smooth(qty!(0 V), qty!(8 V)), qty!(2 V));
/// assert!(smooth(qty!(20 degC), qty!(28 degC)).is_close(qty!(22 degC)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity of one `{T}`",
    note = "in generic code, add the bound `{Self}: units::generic::Scalar`",
    note = "the bounds are for `f64` unless they name a number, as in `Scalar<f32>` or `Slope<X, T>`"
)]
pub trait Scalar<T = f64>:
    Sealed
    + Copy
    + PartialOrd
    + Debug
    + Display
    + Sub<Self, Output = <Self as Scalar<T>>::Change>
    + Add<<Self as Scalar<T>>::Change, Output = Self>
    + Sub<<Self as Scalar<T>>::Change, Output = Self>
    + AddAssign<<Self as Scalar<T>>::Change>
    + SubAssign<<Self as Scalar<T>>::Change>
{
    /// The difference between two values. For all but a point on a scale, it is this very type.
    type Change: Amount<T>;

    /// The lesser of two. A NaN is ignored.
    fn min(self, other: Self) -> Self;

    /// The greater of two. A NaN is ignored.
    fn max(self, other: Self) -> Self;

    /// The nearest value from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If `min` is above `max` or either is NaN.
    fn clamp(self, min: Self, max: Self) -> Self;

    /// The value a `fraction` of the way from this one to `other`.
    fn lerp(self, other: Self, fraction: T) -> Self;

    /// The average of some values, or `None` if there are none.
    fn mean(values: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<D: Measurable, T: Number + Copy + PartialOrd> Scalar<T> for Quantity<D, T>
where
    Self: Sub<Self, Output = Quantity<D::Difference, T>>
        + Add<Quantity<D::Difference, T>, Output = Self>
        + Sub<Quantity<D::Difference, T>, Output = Self>
        + AddAssign<Quantity<D::Difference, T>>
        + SubAssign<Quantity<D::Difference, T>>,
{
    type Change = Quantity<D::Difference, T>;

    #[inline]
    fn min(self, other: Self) -> Self {
        Self::min(self, other)
    }

    #[inline]
    fn max(self, other: Self) -> Self {
        Self::max(self, other)
    }

    #[inline]
    fn clamp(self, min: Self, max: Self) -> Self {
        Self::clamp(self, min, max)
    }

    #[inline]
    fn lerp(self, other: Self, fraction: T) -> Self {
        Self::lerp(self, other, fraction)
    }

    fn mean(values: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
        Self::mean(values)
    }
}

/// A [`Scalar`] that is no point on a scale, and so is its own change.
///
/// Amounts add, negate and sum, and are scaled by a plain `T` on their right. The trait is sealed.
///
/// # Example
///
/// ```
/// use units::generic::Amount;
/// use units::qty;
///
/// fn share_of_first<Y: Amount>(parts: &[Y]) -> f64 {
///     parts[0].ratio(parts.iter().copied().sum())
/// }
/// assert_eq!(share_of_first(&[qty!(1 kW), qty!(3 kW)]), 0.25);
/// ```
// With only one `Mul`, the compiler would answer a missing bound by asking for an `f64` on the right.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an amount of one `{T}`",
    label = "this must be a quantity that can be added and scaled",
    note = "a temperature is a point on a scale; subtract another, or write `t.above_absolute_zero()`",
    note = "in generic code, add the bound `units::generic::Amount`"
)]
pub trait Amount<T = f64>:
    Scalar<T, Change = Self>
    + Neg<Output = Self>
    + Mul<T, Output = Self>
    + Div<T, Output = Self>
    + for<'a> Mul<&'a T, Output = Self>
    + for<'a> Div<&'a T, Output = Self>
    + MulAssign<T>
    + DivAssign<T>
    + Sum
{
    /// Zero.
    fn zero() -> Self;

    /// The size, without the sign.
    fn abs(self) -> Self;

    /// `self / other`, as a plain number.
    fn ratio(self, other: Self) -> T;
}

#[diagnostic::do_not_recommend]
impl<D: AnyDimension, T: Number + Copy + PartialOrd> Amount<T> for Quantity<D, T> {
    #[inline]
    fn zero() -> Self {
        Self::default()
    }

    #[inline]
    fn abs(self) -> Self {
        Self::abs(self)
    }

    #[inline]
    fn ratio(self, other: Self) -> T {
        self.base / other.base
    }
}
