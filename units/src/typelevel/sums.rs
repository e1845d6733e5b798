//! One public bound for each of `+`, `-`, `+=`, `-=` and negation, over the rules that decide them.
//!
//! Each is on the left operand, so that the compiler turns to those rules before it knows the right
//! one. It is they that give the messages.

use super::roles::Negatable__for_a_temperature_put_the_sign_inside_qty_or_use_above_absolute_zero as Negatable;
use super::roles::{HasDifference, HasSum, IsStep};
use super::rules::{AddsTo, SubtractsFrom};
use super::terms::{Addends, Natures, Subtrahends};
use crate::typelevel::dimension::Measurable;

/// What a `B` can be added to.
///
/// The two have one dimension, and at most one of them is a point on a scale. Or one is a gain, and
/// the other has a level.
pub trait Plus<B: Measurable>: Measurable {
    /// What the sum measures.
    type Sum;
    #[doc(hidden)]
    type Terms: Addends<Self, B>;
}

impl<A: Measurable, B: Measurable> Plus<B> for A
where
    Natures<A, B>: Addends<A, B>,
    B::Difference: AddsTo<<Natures<A, B> as Addends<A, B>>::Addend>,
    (A::Role, B::Role): HasSum,
{
    type Sum = <Natures<A, B> as Addends<A, B>>::Sum<<(A::Role, B::Role) as HasSum>::Sum<A, B>>;
    type Terms = Natures<A, B>;
}

/// What a `B` can be subtracted from.
///
/// The two have one dimension, and a point is subtracted only from one with its origin. Or `B` is a
/// gain, and this has a level.
pub trait Minus<B: Measurable>: Measurable {
    /// What the result measures. For two points, it is the distance between them.
    type Result;
    #[doc(hidden)]
    type Terms: Subtrahends<Self, B>;
}

impl<A: Measurable, B: Measurable> Minus<B> for A
where
    Natures<A, B>: Subtrahends<A, B>,
    B::Difference: SubtractsFrom<<Natures<A, B> as Subtrahends<A, B>>::Step>,
    (A::Role, B::Role): HasDifference,
{
    type Result = <(A::Role, B::Role) as HasDifference>::Difference<A>;
    type Terms = Natures<A, B>;
}

/// What a `B` can be added to in place: as [`Plus`], where the sum measures what this does.
pub trait PlusAssign<B: Measurable>: Measurable {
    #[doc(hidden)]
    type Terms: Addends<Self, B>;
}

impl<A: Measurable, B: Measurable> PlusAssign<B> for A
where
    Natures<A, B>: Addends<A, B>,
    B::Difference: AddsTo<<Natures<A, B> as Addends<A, B>>::Step>,
    B::Role: IsStep,
{
    type Terms = Natures<A, B>;
}

/// What a `B` can be subtracted from in place: as [`Minus`], where `B` is no point.
pub trait MinusAssign<B: Measurable>: Measurable {
    #[doc(hidden)]
    type Terms: Subtrahends<Self, B>;
}

impl<A: Measurable, B: Measurable> MinusAssign<B> for A
where
    Natures<A, B>: Subtrahends<A, B>,
    B::Difference: SubtractsFrom<<Natures<A, B> as Subtrahends<A, B>>::Step>,
    B::Role: IsStep,
{
    type Terms = Natures<A, B>;
}

/// What can be negated: anything but a point on a scale.
pub trait Negate: Measurable {}

impl<D: Measurable<Role: Negatable>> Negate for D {}
