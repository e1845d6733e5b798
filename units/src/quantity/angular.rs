//! Between angular and linear motion.
//!
//! Angle is a base dimension, so `ω * r` has a radian left in it that textbooks drop silently.

use super::Quantity;
use crate::number::Numeric;
use crate::typelevel::naming::Builtin;
use crate::typelevel::rules::{Twin, Within};
use crate::{AnyDimension, Per, Times, dim};

impl<D: AnyDimension, T: Numeric> Quantity<D, T>
where
    Builtin: Within<D::System>,
{
    /// The linear motion at a radius: an arc from an angle, a speed from an angular velocity, a
    /// tangential acceleration from an angular one.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// let (spin, radius) = (qty!(20 rad/s), qty!(30 cm));
    /// assert_eq!(spin.to_linear(radius), qty!(6 m/s));
    /// assert_eq!(qty!(6 m/s).to_angular(radius), spin);
    /// ```
    #[inline]
    pub fn to_linear(
        self,
        radius: Quantity<Twin<D, dim::Length>, T::Element>,
    ) -> Quantity<Per<D, dim::Curvature>, T> {
        self.map(|x| x * radius.base.clone())
    }

    /// The angular motion that gives this linear one at a radius. It undoes
    /// [`to_linear`](Self::to_linear).
    #[inline]
    pub fn to_angular(
        self,
        radius: Quantity<Twin<D, dim::Length>, T::Element>,
    ) -> Quantity<Times<D, dim::Curvature>, T> {
        self.map(|x| x / radius.base.clone())
    }

    /// Divides by one radian, where a formula takes the radian for the number 1.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Power, qty};
    ///
    /// let power: Power = qty!(30 N*m) * qty!(100 rad/s).per_radian();
    /// assert_eq!(power, qty!(3 kW));
    /// ```
    #[inline]
    pub fn per_radian(self) -> Quantity<Per<D, dim::Angle>, T> {
        Quantity::from_base(self.base)
    }

    /// Multiplies by one radian, as to make `sqrt(k / m)` an angular velocity.
    #[inline]
    pub fn times_radian(self) -> Quantity<Times<D, dim::Angle>, T> {
        Quantity::from_base(self.base)
    }
}
