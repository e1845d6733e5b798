//! The operators between two quantities.

use super::Quantity;
use crate::number::{Divide, Multiply, Number, Numeric};
use crate::typelevel::dimension::{AnyDimension, Measurable};
use crate::typelevel::rules::{Factor, IsPlain};
use crate::typelevel::sums::{Minus, MinusAssign, Negate, Plus, PlusAssign};
use crate::typelevel::terms::{Addends, Subtrahends};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// Implements an operator for values and references, by a function of the two numbers.
///
/// An unoptimised build copies the arguments of even an inlined call, so these call nothing else.
macro_rules! operator {
    ($generics:tt $Trait:ident::$method:ident($A:ty, $B:ty) -> $Output:ty, $function:path) => {
        operator!(@one $generics $Trait $method $Output, $function, $A [], $B []);
        operator!(@one $generics $Trait $method $Output, $function, $A [], &$B [.clone()]);
        operator!(@one $generics $Trait $method $Output, $function, &$A [.clone()], $B []);
        operator!(@one $generics $Trait $method $Output, $function, &$A [.clone()], &$B [.clone()]);
    };
    (@one [$($generics:tt)*] $Trait:ident $method:ident $Output:ty, $function:path,
     $A:ty [$($left:tt)*], $B:ty [$($right:tt)*]) => {
        impl<$($generics)*> $Trait<$B> for $A {
            type Output = $Output;

            #[inline(always)]
            fn $method(self, other: $B) -> Self::Output {
                Quantity { base: $function(self.base $($left)*, other.base $($right)*), dimension: PhantomData }
            }
        }
    };
}

operator! {
    [A: Plus<B>, B: Measurable, T: Numeric]
    Add::add(Quantity<A, T>, Quantity<B, T>) -> Quantity<A::Sum, T>,
    A::Terms::plus
}

operator! {
    [A: Minus<B>, B: Measurable, T: Numeric]
    Sub::sub(Quantity<A, T>, Quantity<B, T>) -> Quantity<A::Result, T>,
    A::Terms::minus
}

operator! {
    [A, B: Factor<A>, T: Multiply<U> + Clone, U: Clone]
    Mul::mul(Quantity<A, T>, Quantity<B, U>) -> Quantity<B::Product, T::Output>,
    T::MULTIPLY
}

operator! {
    [A, B: Factor<A>, T: Divide<U> + Clone, U: Clone]
    Div::div(Quantity<A, T>, Quantity<B, U>) -> Quantity<B::Quotient, T::Output>,
    T::DIVIDE
}

operator! {
    [D: AnyDimension, T: Number + Rem<Output = T>]
    Rem::rem(Quantity<D, T>, Quantity<D, T>) -> Quantity<D, T>,
    T::remainder_of
}

/// Implements an assigning operator for a value and a reference on the right.
macro_rules! assigning {
    ($generics:tt $Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty), $body:block) => {
        assigning!(@one $generics $Trait $method $a $b $body $A, $B);
        assigning!(@one $generics $Trait $method $a $b $body $A, &$B);
    };
    (@one [$($generics:tt)*] $Trait:ident $method:ident $a:ident $b:ident $body:block $A:ty, $B:ty) => {
        impl<$($generics)*> $Trait<$B> for $A {
            #[inline(always)]
            fn $method(&mut $a, $b: $B) $body
        }
    };
}

assigning! {
    [A: PlusAssign<B>, B: Measurable, T: Numeric] AddAssign::add_assign(self: Quantity<A, T>, other: Quantity<B, T>),
    { A::Terms::add_to(&mut self.base, &other.base) }
}

assigning! {
    [A: MinusAssign<B>, B: Measurable, T: Numeric] SubAssign::sub_assign(self: Quantity<A, T>, other: Quantity<B, T>),
    { A::Terms::subtract_from(&mut self.base, &other.base) }
}

assigning! {
    [A, B: IsPlain + Factor<A>, T: Numeric<Element = S>, S: Number] MulAssign::mul_assign(self: Quantity<A, T>, other: Quantity<B, S>),
    { T::multiply_by(&mut self.base, other.base.clone()) }
}

assigning! {
    [A, B: IsPlain + Factor<A>, T: Numeric<Element = S>, S: Number] DivAssign::div_assign(self: Quantity<A, T>, other: Quantity<B, S>),
    { T::divide_by(&mut self.base, other.base.clone()) }
}

assigning! {
    [D: AnyDimension, T: Number + Rem<Output = T>] RemAssign::rem_assign(self: Quantity<D, T>, other: Quantity<D, T>),
    { self.base = T::remainder_of(self.base.clone(), other.base.clone()) }
}

impl<D: Negate, T: Numeric> Neg for Quantity<D, T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Quantity { base: T::negated(self.base), dimension: PhantomData }
    }
}

impl<D: Negate, T: Numeric> Neg for &Quantity<D, T> {
    type Output = Quantity<D, T>;

    #[inline]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<D: AnyDimension, T: Numeric> Sum for Quantity<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        Self::from_base(T::sum_of(quantities.map(|quantity| quantity.base)))
    }
}

impl<'a, D: AnyDimension, T: Numeric> Sum<&'a Self> for Quantity<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        Self::from_base(T::sum_of(quantities.map(|quantity| quantity.base.clone())))
    }
}
