//! From floats to other types of number. Nothing here starts from another type, where a derivative
//! or a digit could be lost on the way.

use super::Quantity;
use crate::number::{Float, Number};
use crate::typelevel::dimension::Measurable;

impl<D: Measurable, T: Float> Quantity<D, T> {
    /// The same quantity in another type of number. It brings a literal or a constant into code that
    /// is generic over the number.
    ///
    /// # Example
    ///
    /// ```
    /// use units::constants::STANDARD_GRAVITY;
    /// use units::number::Real;
    /// use units::{Force, Mass, qty};
    ///
    /// fn weight<T: Real>(mass: Mass<T>) -> Force<T> {
    ///     STANDARD_GRAVITY.cast::<T>() * mass
    /// }
    /// assert_eq!(weight(qty!(2 kg)), qty!(2 kgf));
    /// ```
    #[inline]
    pub fn cast<U: Number>(self) -> Quantity<D, U> {
        Quantity::from_base(U::constant(self.base.into()))
    }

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
}

impl<D, S: Float, const N: usize> Quantity<D, [S; N]> {
    /// The same quantity with each element in another type of number.
    #[inline]
    pub fn cast<U: Number>(self) -> Quantity<D, [U; N]> {
        Quantity::from_base(self.base.map(|x| U::constant(x.into())))
    }

    /// The same quantity in `f32`s.
    #[inline]
    pub fn to_f32(self) -> Quantity<D, [f32; N]> {
        self.cast()
    }

    /// The same quantity in `f64`s.
    #[inline]
    pub fn to_f64(self) -> Quantity<D, [f64; N]> {
        self.cast()
    }
}

impl<D> From<Quantity<D, f32>> for Quantity<D, f64> {
    #[inline]
    fn from(quantity: Quantity<D, f32>) -> Self {
        Self::from_base(quantity.base.into())
    }
}
