//! The operators between a quantity and a plain number.

/// Implements `*` and `/` with the number `$S` for quantities that hold a `$T`.
///
/// Each pair of types has impls of its own, since a blanket one would compete with those for two
/// quantities, and the compiler gives our messages only where one impl is left. A single number on
/// the right is the exception, and so a type of number needs only `@left`.
macro_rules! scaling {
    (@right $generics:tt $T:ty, $S:ty) => {
        $crate::quantity::scaling!(@forms @after $generics $T, $S);
        $crate::quantity::scaling!(@assign $generics $T, $S []);
        $crate::quantity::scaling!(@assign $generics $T, &$S [.clone()]);
    };
    (@left $generics:tt $T:ty, $S:ty) => {
        $crate::quantity::scaling!(@forms @before $generics $T, $S);
    };
    (@forms @$side:ident $generics:tt $T:ty, $S:ty) => {
        $crate::quantity::scaling!(@$side $generics $T, $S, $crate::Quantity<D, $T> [], $S []);
        $crate::quantity::scaling!(@$side $generics $T, $S, $crate::Quantity<D, $T> [], &$S [.clone()]);
        $crate::quantity::scaling!(@$side $generics $T, $S, &$crate::Quantity<D, $T> [.clone()], $S []);
        $crate::quantity::scaling!(@$side $generics $T, $S, &$crate::Quantity<D, $T> [.clone()], &$S [.clone()]);
    };
    (@after [$($generics:tt)*] $T:ty, $S:ty, $Q:ty [$($own:tt)*], $N:ty [$($read:tt)*]) => {
        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Mul<$N> for $Q {
            type Output = $crate::Quantity<D, $T>;

            #[inline(always)]
            fn mul(self, factor: $N) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::number::Numeric::times(self.base $($own)*, factor $($read)*))
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Div<$N> for $Q {
            type Output = $crate::Quantity<D, $T>;

            #[inline(always)]
            fn div(self, divisor: $N) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::number::Numeric::over(self.base $($own)*, divisor $($read)*))
            }
        }
    };
    (@before [$($generics:tt)*] $T:ty, $S:ty, $Q:ty [$($own:tt)*], $N:ty [$($read:tt)*]) => {
        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Mul<$Q> for $N {
            type Output = $crate::Quantity<D, $T>;

            #[inline(always)]
            fn mul(self, quantity: $Q) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::number::Numeric::times(quantity.base $($own)*, self $($read)*))
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::Div<$Q> for $N
        where
            // The lifetime lets the bound be false for a type with no parameters, such as a matrix.
            for<'any> $S: $crate::number::value::Divide<$T>,
        {
            type Output = $crate::Quantity<$crate::Inverse<D>, <$S as $crate::number::value::Divide<$T>>::Output>;

            #[inline(always)]
            fn div(self, quantity: $Q) -> Self::Output {
                $crate::quantity::scaling!(@new $crate::number::value::Divide::divide(self $($read)*, quantity.base $($own)*))
            }
        }
    };
    (@assign [$($generics:tt)*] $T:ty, $N:ty [$($read:tt)*]) => {
        impl<D: $crate::AnyDimension, $($generics)*> core::ops::MulAssign<$N> for $crate::Quantity<D, $T> {
            #[inline(always)]
            fn mul_assign(&mut self, factor: $N) {
                $crate::number::Numeric::multiply_by(&mut self.base, factor $($read)*);
            }
        }

        impl<D: $crate::AnyDimension, $($generics)*> core::ops::DivAssign<$N> for $crate::Quantity<D, $T> {
            #[inline(always)]
            fn div_assign(&mut self, divisor: $N) {
                $crate::number::Numeric::divide_by(&mut self.base, divisor $($read)*);
            }
        }
    };
    // It is `from_base` without the call, which would cost an unoptimised build a copy.
    (@new $base:expr) => {
        $crate::Quantity { base: $base, dimension: core::marker::PhantomData }
    };
    ($generics:tt $T:ty, $S:ty) => {
        $crate::quantity::scaling!(@right $generics $T, $S);
        $crate::quantity::scaling!(@left $generics $T, $S);
    };
}

pub(crate) use scaling;

use super::Quantity;
use crate::number::Number;
use crate::typelevel::rules::{RaisedByCaret, ScalesByInteger};
use core::ops::{BitXor, Div, Mul};

scaling!(@right [T: Number] T, T);
scaling!(@left [] f64, f64);
scaling!(@left [] f32, f32);
scaling!([const N: usize] [f64; N], f64);
scaling!([const N: usize] [f32; N], f32);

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
