//! The zero of num-traits, which nalgebra and ndarray ask of an element to fill or sum an array.

use crate::number::value::{ConstZero, Value};
use crate::quantity::Quantity;
use crate::typelevel::dimension::AnyDimension;
use core::ops::Add;

/// A point on a scale, such as a `Temperature`, has no zero, since two of them have no sum. This needs
/// the feature `num-traits`.
impl<D: AnyDimension, T: Value + ConstZero> num_traits::Zero for Quantity<D, T>
where
    Self: Add<Output = Self>,
{
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        T::numbers(&self.base).all(|number| number == T::Scalar::ZERO)
    }
}

/// This needs the feature `num-traits`.
impl<D: AnyDimension, T: Value + ConstZero> num_traits::ConstZero for Quantity<D, T>
where
    Self: Add<Output = Self>,
{
    const ZERO: Self = Self::from_base(T::ZERO);
}
