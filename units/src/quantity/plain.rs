//! Dimensionless quantities as plain numbers.

use super::Quantity;
use crate::number::Number;
use crate::typelevel::dimension::Measurable;
use crate::typelevel::rules::IsPlain;
use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Sub, SubAssign};

impl<D: Measurable, T> Quantity<D, T> {
    /// The plain number that a dimensionless quantity is. `From` does the same, both ways.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// let slope = qty!(30 m) / qty!(1 km);
    /// assert_eq!(slope.value(), 0.03);
    /// assert!(1.0 - slope > 0.95);
    /// ```
    #[inline]
    pub fn value(self) -> T
    where
        D: IsPlain,
    {
        self.base
    }
}

impl<D: IsPlain, T: Number> From<T> for Quantity<D, T> {
    #[inline]
    fn from(number: T) -> Self {
        Self::from_base(number)
    }
}

macro_rules! plain {
    ($float:ty) => {
        impl<D: IsPlain> From<Quantity<D, $float>> for $float {
            #[inline]
            fn from(quantity: Quantity<D, $float>) -> Self {
                quantity.base
            }
        }

        // Not the other way round: a second `PartialEq` for `f64` would break inference in any
        // crate that depends on this one, as in `x == text.parse()?`.
        impl<D: IsPlain> PartialEq<$float> for Quantity<D, $float> {
            #[inline]
            fn eq(&self, number: &$float) -> bool {
                self.base == *number
            }
        }

        impl<D: IsPlain> PartialOrd<$float> for Quantity<D, $float> {
            #[inline]
            fn partial_cmp(&self, number: &$float) -> Option<Ordering> {
                self.base.partial_cmp(number)
            }
        }

        plain!($float, Add::add, AddAssign::add_assign);
        plain!($float, Sub::sub, SubAssign::sub_assign);
    };
    ($float:ty, $Trait:ident::$method:ident, $Assign:ident::$assign:ident) => {
        impl<D: IsPlain> $Trait<$float> for Quantity<D, $float> {
            type Output = Self;

            #[inline]
            fn $method(self, number: $float) -> Self {
                Self::from_base(self.base.$method(number))
            }
        }

        impl<D: IsPlain> $Trait<Quantity<D, $float>> for $float {
            type Output = Quantity<D, $float>;

            #[inline]
            fn $method(self, quantity: Quantity<D, $float>) -> Self::Output {
                Quantity::from_base(self.$method(quantity.base))
            }
        }

        impl<D: IsPlain> $Assign<$float> for Quantity<D, $float> {
            #[inline]
            fn $assign(&mut self, number: $float) {
                self.base.$assign(number);
            }
        }
    };
}

plain!(f64);
plain!(f32);
