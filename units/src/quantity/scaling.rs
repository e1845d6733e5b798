//! The operators between a quantity and a plain number.

/// Implements `*` and `/` with the float `$S` for quantities that hold a `$T`.
///
/// Each pair of types has impls of its own, since a blanket one would compete with those for two
/// quantities, and the compiler gives our messages only where one impl is left.
macro_rules! scaling {
    ($generics:tt $T:ty, $S:ty) => {
        $crate::quantity::scaling!(@both $generics $T, $S, $crate::Quantity<D, $T> [], $S []);
        $crate::quantity::scaling!(@both $generics $T, $S, $crate::Quantity<D, $T> [], &$S [*]);
        $crate::quantity::scaling!(@both $generics $T, $S, &$crate::Quantity<D, $T> [.clone()], $S []);
        $crate::quantity::scaling!(@both $generics $T, $S, &$crate::Quantity<D, $T> [.clone()], &$S [*]);
        $crate::quantity::scaling!(@assign $generics $T, $S []);
        $crate::quantity::scaling!(@assign $generics $T, &$S [*]);
    };
    (@both [$($generics:tt)*] $T:ty, $S:ty, $Q:ty [$($own:tt)*], $N:ty [$($read:tt)*]) => {
        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Mul<$N> for $Q {
            type Output = $crate::Quantity<D, $T>;

            #[inline(always)]
            fn mul(self, factor: $N) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::number::Numeric::times(self.base $($own)*, $($read)* factor))
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Div<$N> for $Q {
            type Output = $crate::Quantity<D, $T>;

            #[inline(always)]
            fn div(self, divisor: $N) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::number::Numeric::over(self.base $($own)*, $($read)* divisor))
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Mul<$Q> for $N {
            type Output = $crate::Quantity<D, $T>;

            #[inline(always)]
            fn mul(self, quantity: $Q) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::number::Numeric::times(quantity.base $($own)*, $($read)* self))
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Div<$Q> for $N
        where
            // The lifetime lets the bound be false for a type with no parameters, such as a matrix.
            for<'any> $S: $crate::value::Divide<$T>,
        {
            type Output = $crate::Quantity<$crate::Inverse<D>, <$S as $crate::value::Divide<$T>>::Output>;

            #[inline(always)]
            fn div(self, quantity: $Q) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::value::Divide::divide($($read)* self, quantity.base $($own)*))
            }
        }
    };
    (@assign [$($generics:tt)*] $T:ty, $N:ty [$($read:tt)*]) => {
        impl<D: $crate::AnyDimension, $($generics)*> core::ops::MulAssign<$N> for $crate::Quantity<D, $T> {
            #[inline(always)]
            fn mul_assign(&mut self, factor: $N) {
                $crate::number::Numeric::multiply_by(&mut self.base, $($read)* factor);
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::DivAssign<$N> for $crate::Quantity<D, $T> {
            #[inline(always)]
            fn div_assign(&mut self, divisor: $N) {
                $crate::number::Numeric::divide_by(&mut self.base, $($read)* divisor);
            }
        }
    };
    // It is `from_base` without the call, which would cost an unoptimised build a copy.
    (@new $base:expr) => {
        $crate::Quantity { base: $base, dimension: core::marker::PhantomData }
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
