//! The operators between a quantity and a plain number.

/// Implements `*` and `/` with the float `$S` for quantities that hold a `$T`.
///
/// Each pair of types has impls of its own, since a blanket one would compete with those for two
/// quantities, and the compiler gives our messages only where one impl is left.
macro_rules! scaling {
    ($generics:tt $T:ty, $S:ty) => {
        $crate::quantity::scaling!(@both $generics $T, $S, $crate::Quantity<D, $T>, $S);
        $crate::quantity::scaling!(@both $generics $T, $S, $crate::Quantity<D, $T>, &$S);
        $crate::quantity::scaling!(@both $generics $T, $S, &$crate::Quantity<D, $T>, $S);
        $crate::quantity::scaling!(@both $generics $T, $S, &$crate::Quantity<D, $T>, &$S);
        $crate::quantity::scaling!(@assign $generics $T, $S, $S);
        $crate::quantity::scaling!(@assign $generics $T, $S, &$S);
    };
    (@both [$($generics:tt)*] $T:ty, $S:ty, $Q:ty, $N:ty) => {
        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Mul<$N> for $Q {
            type Output = $crate::Quantity<D, $T>;

            #[inline]
            fn mul(self, factor: $N) -> Self::Output {
                $crate::quantity::Owned::<$T>::owned(self).map(|x| x * factor)
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Div<$N> for $Q {
            type Output = $crate::Quantity<D, $T>;

            #[inline]
            fn div(self, divisor: $N) -> Self::Output {
                $crate::quantity::Owned::<$T>::owned(self).map(|x| x / divisor)
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Mul<$Q> for $N {
            type Output = $crate::Quantity<D, $T>;

            #[inline]
            fn mul(self, quantity: $Q) -> Self::Output {
                $crate::quantity::Owned::<$T>::owned(quantity).map(|x| self * x)
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Div<$Q> for $N
        where
            // The lifetime lets the bound be false for a type with no parameters, such as a matrix.
            for<'any> $S: $crate::value::Divide<$T>,
        {
            type Output = $crate::Quantity<$crate::Inverse<D>, <$S as $crate::value::Divide<$T>>::Output>;

            #[inline]
            fn div(self, quantity: $Q) -> Self::Output {
                let divisor = $crate::quantity::Owned::<$T>::owned(quantity).into_base();
                $crate::Quantity::from_base($crate::value::Divide::divide(*core::borrow::Borrow::<$S>::borrow(&self), divisor))
            }
        }
    };
    (@assign [$($generics:tt)*] $T:ty, $S:ty, $N:ty) => {
        impl<D: $crate::AnyDimension, $($generics)*> core::ops::MulAssign<$N> for $crate::Quantity<D, $T> {
            #[inline]
            fn mul_assign(&mut self, factor: $N) {
                $crate::Value::update_each(self.as_base_mut(), |x| x * factor);
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::DivAssign<$N> for $crate::Quantity<D, $T> {
            #[inline]
            fn div_assign(&mut self, divisor: $N) {
                $crate::Value::update_each(self.as_base_mut(), |x| x / divisor);
            }
        }
    };
}

pub(crate) use scaling;

use super::Quantity;
use crate::typelevel::rules::{RaisedByCaret, ScalesByInteger};
use core::ops::{BitXor, Div, Mul};

/// Impls that never apply, so that `q * 2` gets our message and not a list of all the others.
macro_rules! refuse_integers {
    ($($Trait:ident::$method:ident for $A:ty, $B:ty;)*) => {$(
        #[doc(hidden)]
        impl<D: ScalesByInteger, T> $Trait<$B> for $A {
            type Output = ();

            fn $method(self, _: $B) {}
        }
    )*};
}

refuse_integers! {
    Mul::mul for Quantity<D, T>, i32;
    Div::div for Quantity<D, T>, i32;
    Mul::mul for i32, Quantity<D, T>;
    Div::div for i32, Quantity<D, T>;
}

/// Likewise for `q ^ 2`.
#[doc(hidden)]
impl<D, T, N: RaisedByCaret> BitXor<N> for Quantity<D, T> {
    type Output = ();

    fn bitxor(self, _: N) {}
}

/// A quantity, or a reference to one.
pub(crate) trait Owned<T> {
    type Dimension;

    fn owned(self) -> Quantity<Self::Dimension, T>;
}

impl<D, T> Owned<T> for Quantity<D, T> {
    type Dimension = D;

    #[inline]
    fn owned(self) -> Self {
        self
    }
}

impl<D, T: Clone> Owned<T> for &Quantity<D, T> {
    type Dimension = D;

    #[inline]
    fn owned(self) -> Quantity<D, T> {
        self.clone()
    }
}
