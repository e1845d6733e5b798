//! The operators between two quantities.

use super::Quantity;
use crate::number::{Divide, Multiply, Number, Numeric};
use crate::typelevel::roles::Negatable__for_a_temperature_put_the_sign_inside_qty_or_use_above_absolute_zero as Negatable;
use crate::typelevel::roles::{HasDifference, HasSum, IsStep};
use crate::typelevel::rules::{AddsTo, Factor, IsPlain, SubtractsFrom};
use crate::typelevel::terms::{Addends, Natures, Subtrahends};
use crate::{AnyDimension, Measurable};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// Implements an operator for values and references, by a function of the two numbers.
///
/// An unoptimised build copies the arguments of even an inlined call, so these call nothing else.
macro_rules! operator {
    ($generics:tt $Trait:ident::$method:ident($A:ty, $B:ty) -> $Output:ty, $bounds:tt $function:path) => {
        operator!(@one $generics $Trait $method $Output, $bounds $function, $A [], $B []);
        operator!(@one $generics $Trait $method $Output, $bounds $function, $A [], &$B [.clone()]);
        operator!(@one $generics $Trait $method $Output, $bounds $function, &$A [.clone()], $B []);
        operator!(@one $generics $Trait $method $Output, $bounds $function, &$A [.clone()], &$B [.clone()]);
    };
    (@one [$($generics:tt)*] $Trait:ident $method:ident $Output:ty, [$($bounds:tt)*] $function:path,
     $A:ty [$($left:tt)*], $B:ty [$($right:tt)*]) => {
        impl<$($generics)*> $Trait<$B> for $A where $($bounds)* {
            type Output = $Output;

            #[inline(always)]
            fn $method(self, other: $B) -> Self::Output {
                Quantity { base: $function(self.base $($left)*, other.base $($right)*), dimension: PhantomData }
            }
        }
    };
}

type Addend<A, B> = <Natures<A, B> as Addends<A, B>>::Addend;
type StepUp<A, B> = <Natures<A, B> as Addends<A, B>>::Step;
type StepDown<A, B> = <Natures<A, B> as Subtrahends<A, B>>::Step;
type SumOf<A, B> = <Natures<A, B> as Addends<A, B>>::Sum<
    <(<A as Measurable>::Role, <B as Measurable>::Role) as HasSum>::Sum<A, B>,
>;

operator! {
    [A: Measurable, B: Measurable, T: Numeric]
    Add::add(Quantity<A, T>, Quantity<B, T>) -> Quantity<SumOf<A, B>, T>,
    [Natures<A, B>: Addends<A, B>, B::Difference: AddsTo<Addend<A, B>>, (A::Role, B::Role): HasSum]
    Natures::<A, B>::plus
}

operator! {
    [A: Measurable, B: Measurable, T: Numeric]
    Sub::sub(Quantity<A, T>, Quantity<B, T>) -> Quantity<<(A::Role, B::Role) as HasDifference>::Difference<A>, T>,
    [Natures<A, B>: Subtrahends<A, B>, B::Difference: SubtractsFrom<StepDown<A, B>>, (A::Role, B::Role): HasDifference]
    Natures::<A, B>::minus
}

operator! {
    [A, B: Factor<A>, T: Multiply<U> + Clone, U: Clone]
    Mul::mul(Quantity<A, T>, Quantity<B, U>) -> Quantity<B::Product, T::Output>,
    [] T::multiply
}

operator! {
    [A, B: Factor<A>, T: Divide<U> + Clone, U: Clone]
    Div::div(Quantity<A, T>, Quantity<B, U>) -> Quantity<B::Quotient, T::Output>,
    [] T::divide
}

operator! {
    [D: AnyDimension, T: Number + Rem<Output = T>]
    Rem::rem(Quantity<D, T>, Quantity<D, T>) -> Quantity<D, T>,
    [] T::rem
}

/// Implements an assigning operator for a value and a reference on the right.
macro_rules! assigning {
    ($generics:tt $Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty), $bounds:tt $body:block) => {
        assigning!(@one $generics $Trait $method $a $b $bounds $body $A, $B);
        assigning!(@one $generics $Trait $method $a $b $bounds $body $A, &$B);
    };
    (@one [$($generics:tt)*] $Trait:ident $method:ident $a:ident $b:ident [$($bounds:tt)*] $body:block $A:ty, $B:ty) => {
        impl<$($generics)*> $Trait<$B> for $A where $($bounds)* {
            #[inline(always)]
            fn $method(&mut $a, $b: $B) $body
        }
    };
}

assigning! {
    [A: Measurable, B: Measurable, T: Numeric] AddAssign::add_assign(self: Quantity<A, T>, other: Quantity<B, T>),
    [Natures<A, B>: Addends<A, B>, B::Difference: AddsTo<StepUp<A, B>>, B::Role: IsStep]
    { Natures::<A, B>::add_to(&mut self.base, &other.base) }
}

assigning! {
    [A: Measurable, B: Measurable, T: Numeric] SubAssign::sub_assign(self: Quantity<A, T>, other: Quantity<B, T>),
    [Natures<A, B>: Subtrahends<A, B>, B::Difference: SubtractsFrom<StepDown<A, B>>, B::Role: IsStep]
    { Natures::<A, B>::subtract_from(&mut self.base, &other.base) }
}

assigning! {
    [A, B: IsPlain + Factor<A>, T: Numeric<Element = S>, S: Number] MulAssign::mul_assign(self: Quantity<A, T>, other: Quantity<B, S>),
    [] { T::multiply_by(&mut self.base, other.base.clone()) }
}

assigning! {
    [A, B: IsPlain + Factor<A>, T: Numeric<Element = S>, S: Number] DivAssign::div_assign(self: Quantity<A, T>, other: Quantity<B, S>),
    [] { T::divide_by(&mut self.base, other.base.clone()) }
}

assigning! {
    [D: AnyDimension, T: Number + Rem<Output = T>] RemAssign::rem_assign(self: Quantity<D, T>, other: Quantity<D, T>),
    [] { self.base = self.base.clone() % other.base.clone() }
}

impl<D: Measurable<Role: Negatable>, T: Numeric> Neg for Quantity<D, T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Quantity { base: T::negated(self.base), dimension: PhantomData }
    }
}

impl<D: Measurable<Role: Negatable>, T: Numeric> Neg for &Quantity<D, T> {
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
