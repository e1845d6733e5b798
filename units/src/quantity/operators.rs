//! The operators between two quantities.

use super::Quantity;
use crate::typelevel::rules::Negatable__for_a_temperature_put_the_sign_inside_qty_or_use_above_absolute_zero as Negatable;
use crate::typelevel::rules::{
    AddsTo, Factor, HasDifference, HasSum, IsPlain, IsStep, SubtractsFrom,
};
use crate::value::{Divide, Multiply};
use crate::{AnyDimension, Float, Kind, Value};
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// Implements an operator for values and references. The body sees the two numbers.
macro_rules! operator {
    ($generics:tt $Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty) -> $Output:ty, $bounds:tt $body:block) => {
        operator!(@one $generics $Trait $method $a $b $Output, $bounds $body $A, $B, |a, b| (a.base, b.base));
        operator!(@one $generics $Trait $method $a $b $Output, $bounds $body $A, &$B, |a, b| (a.base, b.base.clone()));
        operator!(@one $generics $Trait $method $a $b $Output, $bounds $body &$A, $B, |a, b| (a.base.clone(), b.base));
        operator!(@one $generics $Trait $method $a $b $Output, $bounds $body &$A, &$B, |a, b| (a.base.clone(), b.base.clone()));
    };
    (@one [$($generics:tt)*] $Trait:ident $method:ident $a:ident $b:ident $Output:ty, [$($bounds:tt)*] $body:block
     $A:ty, $B:ty, |$left:ident, $right:ident| $numbers:expr) => {
        impl<$($generics)*> $Trait<$B> for $A where $($bounds)* {
            type Output = $Output;

            #[inline]
            fn $method(self, $right: $B) -> Self::Output {
                let $left = self;
                let ($a, $b) = $numbers;
                Quantity::from_base($body)
            }
        }
    };
}

#[inline]
fn zipped<T: Value>(mut a: T, b: &T, f: impl Fn(T::Scalar, T::Scalar) -> T::Scalar) -> T {
    T::update_with(&mut a, b, f);
    a
}

operator! {
    [A: Kind, B: Kind, T: Value]
    Add::add(a: Quantity<A, T>, b: Quantity<B, T>) -> Quantity<<(A::Role, B::Role) as HasSum>::Sum<A, B>, T>,
    [B::Difference: AddsTo<A::Difference>, (A::Role, B::Role): HasSum]
    { zipped(a, &b, |a, b| a + b) }
}

operator! {
    [A: Kind, B: Kind, T: Value]
    Sub::sub(a: Quantity<A, T>, b: Quantity<B, T>) -> Quantity<<(A::Role, B::Role) as HasDifference>::Difference<A>, T>,
    [B::Difference: SubtractsFrom<A::Difference>, (A::Role, B::Role): HasDifference]
    { zipped(a, &b, |a, b| a - b) }
}

operator! {
    [A, B: Factor<A>, T: Multiply<U> + Clone, U: Clone]
    Mul::mul(a: Quantity<A, T>, b: Quantity<B, U>) -> Quantity<B::Product, T::Output>,
    [] { T::multiply(a, b) }
}

operator! {
    [A, B: Factor<A>, T: Divide<U> + Clone, U: Clone]
    Div::div(a: Quantity<A, T>, b: Quantity<B, U>) -> Quantity<B::Quotient, T::Output>,
    [] { T::divide(a, b) }
}

operator! {
    [D: AnyDimension, T: Float]
    Rem::rem(a: Quantity<D, T>, b: Quantity<D, T>) -> Quantity<D, T>,
    [] { a % b }
}

/// Implements an assigning operator for a value and a reference on the right.
macro_rules! assigning {
    ($generics:tt $Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty), $bounds:tt $body:block) => {
        assigning!(@one $generics $Trait $method $a $b $bounds $body $A, $B);
        assigning!(@one $generics $Trait $method $a $b $bounds $body $A, &$B);
    };
    (@one [$($generics:tt)*] $Trait:ident $method:ident $a:ident $b:ident [$($bounds:tt)*] $body:block $A:ty, $B:ty) => {
        impl<$($generics)*> $Trait<$B> for $A where $($bounds)* {
            #[inline]
            fn $method(&mut self, other: $B) {
                let ($a, $b) = (&mut self.base, &other.base);
                $body
            }
        }
    };
}

assigning! {
    [A: Kind, B: Kind, T: Value] AddAssign::add_assign(a: Quantity<A, T>, b: Quantity<B, T>),
    [B::Difference: AddsTo<A::Difference>, B::Role: IsStep] { T::update_with(a, b, |a, b| a + b) }
}

assigning! {
    [A: Kind, B: Kind, T: Value] SubAssign::sub_assign(a: Quantity<A, T>, b: Quantity<B, T>),
    [B::Difference: SubtractsFrom<A::Difference>, B::Role: IsStep] { T::update_with(a, b, |a, b| a - b) }
}

assigning! {
    [A, B: IsPlain + Factor<A>, T: Value<Scalar = S>, S: Float] MulAssign::mul_assign(a: Quantity<A, T>, b: Quantity<B, S>),
    [] { T::update_each(a, |a| a * *b) }
}

assigning! {
    [A, B: IsPlain + Factor<A>, T: Value<Scalar = S>, S: Float] DivAssign::div_assign(a: Quantity<A, T>, b: Quantity<B, S>),
    [] { T::update_each(a, |a| a / *b) }
}

assigning! {
    [D: AnyDimension, T: Float] RemAssign::rem_assign(a: Quantity<D, T>, b: Quantity<D, T>),
    [] { *a = *a % *b }
}

impl<D: Kind<Role: Negatable>, T: Value> Neg for Quantity<D, T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.map(|x| -x)
    }
}

impl<D: Kind<Role: Negatable>, T: Value> Neg for &Quantity<D, T> {
    type Output = Quantity<D, T>;

    #[inline]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<D: AnyDimension, T: Value> Sum for Quantity<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        Self::from_base(T::sum_of(quantities.map(|quantity| quantity.base)))
    }
}

impl<'a, D: AnyDimension, T: Value> Sum<&'a Self> for Quantity<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        Self::from_base(T::sum_of(quantities.map(|quantity| quantity.base.clone())))
    }
}
