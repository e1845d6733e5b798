//! Arithmetic for `const` items, where Rust allows no operator on a library's types.

use super::Quantity;
use crate::typelevel::dimension::{AnyDimension, Measurable};
use crate::typelevel::rules::Factor;

macro_rules! constant {
    ($($float:ty),*) => {$(
        /// The operators as `const` functions.
        impl<D: Measurable> Quantity<D, $float> {
            /// `self + step`, in a constant.
            ///
            /// # Example
            ///
            /// ```
            /// use units::{Area, Length, qty};
            ///
            /// const WIDTH: Length = qty!(2 m);
            /// const FLOOR: Area = WIDTH.const_add(qty!(50 cm)).const_mul(WIDTH).const_scale(3.0);
            /// assert_eq!(FLOOR, qty!(15 m^2));
            /// ```
            #[inline]
            pub const fn const_add(self, step: Quantity<D::Difference, $float>) -> Self {
                Self::from_base(self.base + step.base)
            }

            /// `self - step`, in a constant.
            #[inline]
            pub const fn const_sub(self, step: Quantity<D::Difference, $float>) -> Self {
                Self::from_base(self.base - step.base)
            }

            /// `self * other`, in a constant.
            #[inline]
            pub const fn const_mul<B: Factor<D>>(self, other: Quantity<B, $float>) -> Quantity<B::Product, $float> {
                Quantity::from_base(self.base * other.base)
            }

            /// `self / other`, in a constant.
            #[inline]
            pub const fn const_div<B: Factor<D>>(self, other: Quantity<B, $float>) -> Quantity<B::Quotient, $float> {
                Quantity::from_base(self.base / other.base)
            }

            /// `self * factor`, in a constant.
            #[inline]
            pub const fn const_scale(self, factor: $float) -> Self
            where
                D: AnyDimension,
            {
                Self::from_base(self.base * factor)
            }
        }
    )*};
}

constant!(f64, f32);
