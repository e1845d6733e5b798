//! Between a point on a scale and its distance from the scale's true zero.

use super::Quantity;
use crate::typelevel::dimension::Measurable;
use crate::typelevel::roles::IsPoint;

impl<D: Measurable, T> Quantity<D, T> {
    /// A temperature as its difference from absolute zero, which can be multiplied and divided.
    ///
    /// # Example
    ///
    /// ```
    /// use units::constants::GAS_CONSTANT;
    /// use units::{Pressure, qty, unit};
    ///
    /// let (n, t, v) = (qty!(1 mol), qty!(20 degC), qty!(24 L));
    /// let p: Pressure = n * GAS_CONSTANT * t.above_absolute_zero() / v;
    /// assert_eq!(p.get(unit!(kPa)).round(), 102.0);
    /// ```
    #[inline]
    pub fn above_absolute_zero(self) -> Quantity<D::Difference, T>
    where
        D::Role: IsPoint,
    {
        Quantity::from_base(self.base)
    }

    /// The temperature that is this far above absolute zero, as in
    /// `Temperature::from_absolute(p * v / (n * R))`.
    #[inline]
    pub fn from_absolute(above_zero: Quantity<D::Difference, T>) -> Self
    where
        D::Role: IsPoint,
    {
        Self::from_base(above_zero.base)
    }
}
