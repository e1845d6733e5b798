//! A literal as a count of steps. `generated/literal.rs` explains how it gets here.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::exact::formula::{Formula, Scale};
use super::integer::{Bounds, Integer, with_integers};
use super::message::{Message, Misfit};
use super::step::{Exact, Label, Step, Written};
use super::{AnyStep, Steps};
use crate::generated::literal::{Literal, Seed};
use core::marker::PhantomData;
use unit_exact::{Fraction, Rational, Signed};

impl<R: Exact> Literal for R {
    const VALUE: Option<Rational> = Some(R::NUMBER);
}

/// The literal `V`, which is to be an `I` of steps `S`.
///
/// One that does not fit is refused twice, so that the error always names the user's line. In a
/// `const`, the call of `with` panics while the compiler runs it. In a function, `__settle` cannot
/// be built, since its constant fails.
pub struct Pending<V, I, S>(PhantomData<(V, I, S)>);

impl<V: Literal, I: Integer, S: AnyStep> Pending<V, I, S> {
    /// The count in two's complement, if the literal has one.
    const COUNT: Option<u128> = count(V::VALUE, S::Size::NUMBER, S::Zero::NUMBER, I::BOUNDS);
    const FITS: bool = Self::COUNT.is_some();

    /// Why it has none. This is a function, so that the compiler works it out only when it is needed.
    const fn fault() -> Message {
        let Some(value) = V::VALUE else {
            return Message::EMPTY.str(
                "this literal cannot be a count of steps: its value is irrational, or has too many \
                 digits; to round it, make it a float and call `.rounded(..)`",
            );
        };
        match Misfit::check(&steps(value, S::Size::NUMBER, S::Zero::NUMBER), I::BOUNDS) {
            Ok(_) => unreachable!(),
            Err(misfit) => misfit.explain::<I, S::Label>(Message::EMPTY.str("this literal ")),
        }
    }
}

/// `(value - zero) / size`.
const fn steps(value: Rational, size: Rational, zero: Rational) -> Fraction {
    let from = Scale::new(Rational { is_negative: false, ..value }, Rational::ZERO);
    Formula::between(&from, &Scale::new(size, zero)).apply(&Signed::new(value.is_negative, 1))
}

/// The same, if it is whole and within `bounds`.
///
/// The compiler interprets this for every literal, and big numbers are slow there. So the usual
/// literal, whose terms cannot overflow an `i128`, does without them.
const fn count(
    value: Option<Rational>,
    size: Rational,
    zero: Rational,
    bounds: Bounds,
) -> Option<u128> {
    let Some(value) = value else { return None };
    // A product below has one term from each of the three numbers, and none from a zero that is 0.
    let room = if zero.numerator == 0 { 63 } else { 42 };
    let terms = value.numerator | value.denominator | size.numerator | size.denominator;
    let is_short = (terms | zero.numerator | zero.denominator) >> room == 0;
    let powers_cancel = (value.ten | size.ten | zero.ten | zero.pi as i16) == 0
        && (value.pi == size.pi && (size.pi == 0 || zero.numerator == 0));
    if !(is_short && powers_cancel) {
        return match Misfit::check(&steps(value, size, zero), bounds) {
            Ok(count) => Some(count.bits),
            Err(_) => None,
        };
    }
    let (reading, offset) = (
        (value.numerator * zero.denominator) as i128,
        (zero.numerator * value.denominator) as i128,
    );
    let reading = if value.is_negative { -reading } else { reading };
    let distance = if zero.is_negative { reading + offset } else { reading - offset };
    let above = distance * size.denominator as i128;
    let below = (value.denominator * zero.denominator * size.numerator) as i128;
    let count = above / below;
    let fits =
        if count < 0 { -count as u128 <= bounds.below } else { count as u128 <= bounds.above };
    if fits && above % below == 0 { Some(count as u128) } else { None }
}

/// An integer that counts the literal `V` in steps of `S`. A `const fn` cannot make a generic integer,
/// but it can read a constant.
pub trait Counting<V, S>: Integer {
    const COUNT: Self;
}

macro_rules! counting {
    ($($integer:ident)*) => {$(
        impl<V: Literal, S: AnyStep> Counting<V, S> for $integer {
            const COUNT: Self = match Pending::<V, Self, S>::COUNT {
                Some(bits) => bits as Self,
                None => panic!("{}", Pending::<V, Self, S>::fault().as_str()),
            };
        }
    )*};
}

with_integers!(counting);

impl<D, I: Integer, Size: Exact, L: Label, Zero: Exact> Seed<Steps<D, I, Step<Size, L, Zero>>> {
    #[inline(always)]
    #[track_caller]
    pub const fn with<V: Literal, F: Copy>(&self, _: F) -> Pending<V, I, Step<Size, L, Zero>> {
        if Pending::<V, I, Step<Size, L, Zero>>::FITS {
            return Pending(PhantomData);
        }
        panic!("{}", Pending::<V, I, Step<Size, L, Zero>>::fault().as_str())
    }
}

impl<V, I, S> Pending<V, I, S> {
    /// The integer of a count is known already.
    #[inline(always)]
    pub const fn typed(self) -> Self {
        self
    }
}

/// An operator accepts any label on its right, and so leaves a literal's label open. Method look-up
/// then settles it as `()`, in the way that it settles a float as `f64`.
macro_rules! settle {
    ($([$($generics:tt)*] $L:ty, $Receiver:ty;)*) => {$(
        impl<V, I, Size, Zero, $($generics)*> Pending<V, I, Step<Size, $L, Zero>> {
            #[inline(always)]
            pub const fn __settle<D>(self: $Receiver) -> Steps<D, I, Step<Size, $L, Zero>>
            where
                I: Counting<V, Step<Size, $L, Zero>>,
            {
                Steps::new(I::COUNT)
            }
        }
    )*};
}

settle! {
    [] (), Self;
    [L: Written] L, &Self;
}

impl<D, I, S> Seed<Steps<D, I, S>> {
    /// A count is of no kind, so a literal such as `qty!(5 kVA)` is left as it is.
    #[inline(always)]
    pub const fn slot(&self) -> crate::generated::expected::Passing {
        crate::generated::expected::Passing
    }
}
