//! The operators of states, rates and changes.
//!
//! The orphan rule allows no impl for every state, so each type gets its own from one macro, which
//! the derive calls too.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::axis::{Axis, IsAmount, column_of};
use super::change::Change;
use super::grid::convert;
use crate::dim;
use crate::number::Real;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use crate::typelevel::rules::Like;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// What adds, subtracts, negates and scales by an `f64`, as the [`Rate`](super::Rate) of any state does.
///
/// With the bound `S: State + Linear`, generic code can do so with the states themselves. That rules
/// out tuples, to which Rust gives no operators, and states that have a point.
pub trait Linear:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
{
}

impl<A> Linear for A where
    A: Copy
        + Add<Output = A>
        + Sub<Output = A>
        + Neg<Output = A>
        + Mul<f64, Output = A>
        + Div<f64, Output = A>
{
}

/// An axis that is no bare quantity, so that a matrix with these columns cannot take a time for one.
#[diagnostic::on_unimplemented(
    message = "the columns of this matrix are `{Self}`, so `*` takes one of those",
    note = "to multiply a matrix of rates by a time, write `matrix.over(dt)`"
)]
pub trait Compound {}

/// A struct that is the rate of a state.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the rate of a state, so it cannot be multiplied by a quantity",
    note = "a state or a matrix is scaled by a plain number; only a `Rate`, or a matrix whose rows are one, takes a time"
)]
pub trait Rates: Axis {
    type Of: Axis;
}

/// What a state, a rate or a change `A` can be multiplied by.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `{A}` by `{Self}`",
    note = "a state is scaled by a float, and a rate by a float or a time",
    note = "a matrix goes on the left of a state"
)]
pub trait Factor<A> {
    type Product;

    fn times(value: A, factor: Self) -> Self::Product;
}

impl<A: Axis<Points: IsAmount<A>>, K: Real> Factor<A> for K {
    type Product = A;

    #[inline]
    fn times(value: A, factor: K) -> A {
        let factor: A::Number = convert(factor);
        mapped(&value, |x| x * factor)
    }
}

impl<A: Rates, D: Like<dim::Time> + Measurable, K: Real> Factor<A> for Quantity<D, K> {
    type Product = Change<A::Of>;

    #[inline]
    fn times(rate: A, time: Self) -> Change<A::Of> {
        let time: A::Number = convert(time.base);
        mapped(&rate, |x| x * time)
    }
}

#[inline]
pub fn quotient<A: Axis, K: Real>(value: &A, divisor: K) -> A {
    let divisor: A::Number = convert(divisor);
    mapped(value, |x| x / divisor)
}

#[inline]
fn mapped<A: Axis, B: Axis>(value: &A, f: impl Fn(A::Number) -> A::Number) -> B {
    let mut column = column_of(value);
    column.as_mut_slice().iter_mut().for_each(|x| x.0 = f(x.0));
    B::read_numbers(column.as_slice())
}

/// `a + b` or `a - b`, of any types that have the same size.
#[inline]
pub fn sum<A: Axis, B: Axis, C: Axis>(a: &A, b: &B, subtracts: bool) -> C {
    let mut column = column_of(a);
    for (a, b) in column.as_mut_slice().iter_mut().zip(column_of(b).as_slice()) {
        let b: A::Number = convert(b.0);
        a.0 = if subtracts { a.0 - b } else { a.0 + b };
    }
    C::read_numbers(column.as_slice())
}

/// Is `f32`. Only a state of those takes an `f32` on its left, so `2.0 * state` is no riddle for others.
pub trait IsSingle {}

impl IsSingle for f32 {}

/// Implements operators for one type. The lists of generics and of bounds each end with a comma.
///
/// A bound that names no generic parameter would be an error where it is false, unless it has a
/// `for<..>`.
#[doc(hidden)]
#[macro_export]
macro_rules! __state_operators {
    // A state moves by a change.
    (changes $generics:tt $S:ty where $bounds:tt) => {
        $crate::__state_operators!(@term $generics $S, $crate::state::Change<$S>, $S, $bounds Add add AddAssign add_assign false);
        $crate::__state_operators!(@term $generics $S, $crate::state::Change<$S>, $S, $bounds Sub sub SubAssign sub_assign true);
    };
    (amounts [$($generics:tt)*] $S:ty where [$($bounds:tt)*]) => {
        $crate::__state_operators!(@amounts [$($generics)*] $S, [$($bounds)*] [
            $($bounds)*
            for<'__any> <$S as $crate::state::Axis>::Points: $crate::state::__private::IsAmount<$S>,
        ]);
    };
    (rates [$($generics:tt)*] $S:ty where [$($bounds:tt)*]) => {
        $crate::__state_operators!(amounts [$($generics)*] $S where [$($bounds)*]);
        $crate::__state_operators!(@left [$($generics)* __K: $crate::number::Real,] $S, $crate::Time<__K>, [$($bounds)*]);
    };
    (@amounts [$($generics:tt)*] $S:ty, [$($bounds:tt)*] [$($amounts:tt)*]) => {
        $crate::__state_operators!(@term [$($generics)*] $S, $S, $S, [$($amounts)*] Add add AddAssign add_assign false);
        $crate::__state_operators!(@binary [$($generics)*] $S, $S, <$S as $crate::state::Axis>::Difference, [$($bounds)*] Sub sub true);
        $crate::__state_operators!(@assign [$($generics)*] $S, $S, [$($amounts)*] SubAssign sub_assign true);
        $crate::__state_operators!(@left [$($generics)*] $S, f64, [$($bounds)*]);
        $crate::__state_operators!(@left [$($generics)*] $S, f32, [
            $($bounds)*
            for<'__any> <$S as $crate::state::Axis>::Number: $crate::state::__private::IsSingle,
        ]);

        impl<$($generics)*> ::core::ops::Neg for $S where $($amounts)* {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                $crate::state::__private::quotient(&self, -1.0f64)
            }
        }

        impl<$($generics)* __K: $crate::state::__private::Factor<$S>> ::core::ops::Mul<__K> for $S where $($bounds)* {
            type Output = __K::Product;

            #[inline]
            fn mul(self, factor: __K) -> __K::Product {
                __K::times(self, factor)
            }
        }

        impl<$($generics)* __K: $crate::number::Real> ::core::ops::Div<__K> for $S where $($amounts)* {
            type Output = Self;

            #[inline]
            fn div(self, divisor: __K) -> Self {
                $crate::state::__private::quotient(&self, divisor)
            }
        }

        impl<$($generics)* __K> ::core::ops::MulAssign<__K> for $S
        where
            $($bounds)*
            for<'__any> $S: ::core::marker::Copy,
            __K: $crate::state::__private::Factor<$S, Product = $S>,
        {
            #[inline]
            fn mul_assign(&mut self, factor: __K) {
                *self = __K::times(*self, factor);
            }
        }

        impl<$($generics)* __K: $crate::number::Real> ::core::ops::DivAssign<__K> for $S where $($amounts)* {
            #[inline]
            fn div_assign(&mut self, divisor: __K) {
                *self = $crate::state::__private::quotient(self, divisor);
            }
        }
    };
    (@left [$($generics:tt)*] $S:ty, $K:ty, [$($bounds:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::core::ops::Mul<$S> for $K
        where
            $($bounds)*
            for<'__any> $K: $crate::state::__private::Factor<$S>,
        {
            type Output = <$K as $crate::state::__private::Factor<$S>>::Product;

            #[inline]
            fn mul(self, value: $S) -> Self::Output {
                <$K as $crate::state::__private::Factor<$S>>::times(value, self)
            }
        }
    };
    (@term $generics:tt $A:ty, $B:ty, $Output:ty, $bounds:tt $Trait:ident $method:ident $Assign:ident $assign:ident $subtracts:literal) => {
        $crate::__state_operators!(@binary $generics $A, $B, $Output, $bounds $Trait $method $subtracts);
        $crate::__state_operators!(@assign $generics $A, $B, $bounds $Assign $assign $subtracts);
    };
    (@binary [$($generics:tt)*] $A:ty, $B:ty, $Output:ty, [$($bounds:tt)*] $Trait:ident $method:ident $subtracts:literal) => {
        impl<$($generics)*> ::core::ops::$Trait<$B> for $A where $($bounds)* {
            type Output = $Output;

            #[inline]
            fn $method(self, other: $B) -> $Output {
                $crate::state::__private::sum(&self, &other, $subtracts)
            }
        }
    };
    (@assign [$($generics:tt)*] $A:ty, $B:ty, [$($bounds:tt)*] $Assign:ident $assign:ident $subtracts:literal) => {
        impl<$($generics)*> ::core::ops::$Assign<$B> for $A where $($bounds)* {
            #[inline]
            fn $assign(&mut self, other: $B) {
                *self = $crate::state::__private::sum(self, &other, $subtracts);
            }
        }
    };
}
