//! Whole powers.
//!
//! `D::Difference` is `D` wherever these apply. With plain `D` in the result, a call on a temperature
//! would fail during method look-up, which shows none of our advice.

use super::Quantity;
use crate::number::{Number, whole_power};
use crate::typelevel::dimension::{AnyDimension, Inverse, Measurable, Pow, Times};
use crate::typelevel::list::{Multiplier, Whole};

type Cube<D> = Times<Times<D, D>, D>;

impl<D: Measurable, T: Number> Quantity<D, T> {
    /// One over the quantity.
    #[inline]
    pub fn recip(self) -> Quantity<Inverse<D::Difference>, T>
    where
        D: AnyDimension,
    {
        self.map(|x| T::constant(1.0) / x)
    }

    /// The quantity times itself.
    #[inline(always)]
    pub fn squared(self) -> Quantity<Times<D::Difference, D::Difference>, T>
    where
        D: AnyDimension,
    {
        Quantity::from_base(T::times(self.base.clone(), self.base))
    }

    /// The third power.
    #[inline]
    pub fn cubed(self) -> Quantity<Cube<D::Difference>, T>
    where
        D: AnyDimension,
    {
        self.map(|x| x.clone() * x.clone() * x)
    }

    /// A whole power from -12 to 12. It goes between angle brackets, since it decides the type.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// assert_eq!(qty!(2 s).powi::<-2>(), qty!(0.25 Hz^2));
    /// ```
    #[inline]
    pub fn powi<const N: i8>(self) -> Quantity<Pow<D::Difference, N>, T>
    where
        D: AnyDimension,
        Whole<N>: Multiplier,
    {
        Quantity::from_base(whole_power(self.base, N.into()))
    }
}
