//! Which two counts may be added, subtracted or compared, and the words of each compile error.
//!
//! Each trait has one impl, from which the compiler infers the type of a literal on the right. Each
//! check has the right side as its `Self`, and so waits until that side is known. Otherwise the
//! compiler would infer that side first, and report a bare mismatch of types without our words.

#![allow(missing_docs, reason = "no other crate can name these items")]

use super::step::{DifferenceOf, Exact, Ratio, Symbol, Written};
use super::{AnyStep, Integer, Steps};
use crate::typelevel::dimension::Measurable;
use crate::typelevel::roles::{HasDifference, HasSum, Linear, Point, Role};

#[diagnostic::on_unimplemented(
    message = "cannot add, subtract or compare `{D}` and `{Self}`",
    label = "the dimensions differ",
    note = "if one side is a gain, apply it to a float and round, as in `(power.to_f64() + gain).rounded(..)`"
)]
pub trait SameDimension<D> {
    /// It is `T`. Going through it keeps the compiler from blaming the steps as well.
    type Then<T>;
}

impl<D> SameDimension<D> for D {
    type Then<T> = T;
}

#[diagnostic::on_unimplemented(
    message = "cannot add, subtract or compare counts of two different steps",
    label = "the two sides need the same step and the same integer",
    note = "convert one side to the type of the other: with `.widen::<Type>()` if every value fits, or else with `.exactly()` or `.rounded(..)`"
)]
pub trait SameStep<S> {}

impl<S> SameStep<S> for S {}

/// The parts of a count's type that must agree between two operands. The label is not among them.
type Grid<I, S, Zero> = (I, <S as AnyStep>::Size, Zero);

/// What the roles of two terms, left and right, mean for their steps `S` and `T`.
pub trait Roles {
    /// Where the zero of the right term must lie.
    type RightZero<S: AnyStep, T: AnyStep>;
    /// The label that the result takes from the right term, or any written one if it takes none.
    type RightLabel<T: AnyStep>;
    type Sum<S, T>;
    type Difference<S: AnyStep>;
}

macro_rules! roles {
    ($([$($generics:tt)*] $Left:ty, $Right:ty: $RightZero:ty, $RightLabel:ty, $Sum:ty, $Difference:ty;)*) => {$(
        impl<$($generics)*> Roles for ($Left, $Right) {
            type RightZero<S: AnyStep, T: AnyStep> = $RightZero;
            type RightLabel<T: AnyStep> = $RightLabel;
            type Sum<S, T> = $Sum;
            type Difference<S: AnyStep> = $Difference;
        }
    )*};
}

roles! {
    [] Linear, Linear: S::Zero, Symbol, S, S;
    [P, Z] Point<P, Z>, Linear: Ratio<0>, Symbol, S, S;
    [P, Z] Linear, Point<P, Z>: T::Zero, T::Label, T, S;
    [P, Y, Q, Z] Point<P, Y>, Point<Q, Z>: S::Zero, Symbol, S, DifferenceOf<S>;
}

/// A count that can be compared with an `R`.
pub trait Compares<I, R> {
    /// The count of the right side.
    fn right(right: &R) -> I;
}

/// A count whose step suits a sum or a difference with an `R`.
pub trait Term<I, R> {
    /// The count of the right side.
    fn right(right: R) -> I;
}

/// A count that an `R` can be added to.
pub trait Adds<I, R>: Term<I, R> {
    type Sum;

    fn sum(count: I) -> Self::Sum;
}

/// A count that an `R` can be subtracted from.
pub trait Subtracts<I, R>: Term<I, R> {
    type Difference;

    fn difference(count: I) -> Self::Difference;
}

/// `SameStep` has made sure that the two integers are one type, but does not tell the compiler so.
#[inline(always)]
fn same<I: Integer, J: Integer>(count: J) -> I {
    I::wrapped(J::count(count).bits)
}

impl<D, I: Integer, S: AnyStep, E, J: Integer, T: AnyStep> Compares<I, Steps<E, J, T>>
    for Steps<D, I, S>
where
    E: SameDimension<D>,
    E::Then<Grid<J, T, T::Zero>>: SameStep<Grid<I, S, S::Zero>>,
{
    #[inline(always)]
    fn right(right: &Steps<E, J, T>) -> I {
        same(right.count)
    }
}

/// `X`, once `D` and `E` are known to be one dimension or its points.
type Agreed<D, E, X> =
    <<E as Measurable>::Difference as SameDimension<<D as Measurable>::Difference>>::Then<X>;
type RolesOf<D, E> = Agreed<D, E, (<D as Measurable>::Role, <E as Measurable>::Role)>;

impl<D: Measurable, I: Integer, S: AnyStep, E: Measurable, J: Integer, T: AnyStep>
    Term<I, Steps<E, J, T>> for Steps<D, I, S>
where
    E::Difference: SameDimension<D::Difference>,
    RolesOf<D, E>: Roles,
    Agreed<D, E, Grid<J, T, T::Zero>>:
        SameStep<Grid<I, S, <RolesOf<D, E> as Roles>::RightZero<S, T>>>,
{
    #[inline(always)]
    fn right(right: Steps<E, J, T>) -> I {
        same(right.count)
    }
}

macro_rules! results {
    ($($Trait:ident $Output:ident $method:ident $Has:ident $Dimension:ty, $Step:ty;)*) => {$(
        impl<D: Measurable, I: Integer, S: AnyStep, E: Measurable, J, T: AnyStep> $Trait<I, Steps<E, J, T>> for Steps<D, I, S>
        where
            Self: Term<I, Steps<E, J, T>>,
            E::Difference: SameDimension<D::Difference>,
            RolesOf<D, E>: $Has + Roles,
            <RolesOf<D, E> as Roles>::RightLabel<T>: Written,
        {
            type $Output = Steps<$Dimension, I, $Step>;

            #[inline(always)]
            fn $method(count: I) -> Self::$Output {
                Steps::new(count)
            }
        }
    )*};
}

results! {
    Adds Sum sum HasSum <RolesOf<D, E> as HasSum>::Sum<D, E>, <RolesOf<D, E> as Roles>::Sum<S, T>;
    Subtracts Difference difference HasDifference
        <RolesOf<D, E> as HasDifference>::Difference<D>, <RolesOf<D, E> as Roles>::Difference<S>;
}

/// Refuses arithmetic on a unit such as `psig`. It has an offset, but its dimension has no type for
/// points, so the types cannot tell a reading from a difference.
pub(super) const fn check_zero<D: Measurable, S: AnyStep>() {
    assert!(
        D::Role::IS_POINT || S::Zero::NUMBER.numerator == 0,
        "this unit has an offset, as `psig` has, so its counts cannot be added, subtracted, \
         multiplied or divided; convert to a unit without one first"
    );
}

/// Nothing implements this: it is here for its message.
#[diagnostic::on_unimplemented(
    message = "a count of steps cannot be multiplied or divided by a float, or by a float quantity",
    label = "this side holds a float",
    note = "give a literal a type first, as in `const LOAD: Qty![mA, u16] = qty!(2 A)`",
    note = "for a fraction, multiply by a count with no unit, such as a `Qty![%, u8]`",
    note = "or make the count a float, with `.to_f64()` or `.to_f32()`"
)]
pub trait ScalesByFloat {}
