//! A literal as a count of steps. `generated/literal.rs` explains how it gets here.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::exact::formula::{Formula, Scale};
use super::integer::{Count, Integer, with_integers};
use super::message::{Message, Misfit};
use super::step::{Exact, Label, Step, Written};
use super::{AnyStep, Steps};
use crate::generated::literal::Seed;
use core::marker::PhantomData;
use unit_exact::{Fraction, Rational, Signed};

/// The value of a literal in base units, if that is an exact number.
pub trait Literal {
    const VALUE: Option<Rational>;
}

impl<R: Exact> Literal for R {
    const VALUE: Option<Rational> = Some(R::NUMBER);
}

/// A short fraction in one parameter, since each parameter adds to the time that every literal takes
/// to compile. From the top, its bits are 64 of the numerator, 63 of the denominator and the sign.
pub struct Packed<const BITS: u128>;

impl<const BITS: u128> Literal for Packed<BITS> {
    const VALUE: Option<Rational> = Some(Rational {
        is_negative: BITS % 2 == 1,
        ..Rational::ratio(BITS >> 64, (BITS as u64 >> 1) as u128)
    });
}

/// The value of a literal that no [`Ratio`](super::Ratio) has.
pub enum Inexact {}

impl Literal for Inexact {
    const VALUE: Option<Rational> = None;
}

/// The literal `V`, which is to be an `I` of steps `S`.
///
/// One that does not fit is refused twice, so that the error always names the user's line. In a
/// `const`, the call of `with` panics while the compiler runs it. In a function, `__settle` cannot
/// be built, since its constant fails.
pub struct Pending<V, I, S>(PhantomData<(V, I, S)>);

impl<V: Literal, I: Integer, S: AnyStep> Pending<V, I, S> {
    const COUNT: Result<Count, Message> = match V::VALUE {
        Some(value) => {
            let from = Scale::new(Rational { is_negative: false, ..value }, Rational::ZERO);
            let formula = Formula::between(&from, &Scale::new(S::Size::NUMBER, S::Zero::NUMBER));
            match Misfit::check(&formula.apply(&Signed::new(value.is_negative, 1)), I::BOUNDS) {
                Ok(count) => Ok(count),
                Err(misfit) => {
                    Err(misfit.explain::<I, S::Label>(Message::EMPTY.str("this literal ")))
                }
            }
        }
        None => Err(Message::EMPTY.str(
            "this literal cannot be a count of steps: its value is irrational, or has too many \
             digits; to round it, make it a float and call `.rounded(..)`",
        )),
    };

    const FAULT: Option<&'static str> = match &Self::COUNT {
        Ok(_) => None,
        Err(message) => Some(message.as_str()),
    };
}

/// An integer that counts the literal `V` in steps of `S`. A `const fn` cannot make a generic integer,
/// but it can read a constant.
pub trait Counting<V, S>: Integer {
    const COUNT: Self;
}

macro_rules! counting {
    ($($integer:ident)*) => {$(
        impl<V: Literal, S: AnyStep> Counting<V, S> for $integer {
            const COUNT: Self = match &Pending::<V, Self, S>::COUNT {
                Ok(count) => count.bits as Self,
                Err(message) => panic!("{}", message.as_str()),
            };
        }
    )*};
}

with_integers!(counting);

impl<D, I: Integer, Size: Exact, L: Label, Zero: Exact> Seed<Steps<D, I, Step<Size, L, Zero>>> {
    #[inline(always)]
    #[track_caller]
    pub const fn with<V: Literal>(&self, _: f64) -> Pending<V, I, Step<Size, L, Zero>> {
        match Pending::<V, I, Step<Size, L, Zero>>::FAULT {
            Some(fault) => panic!("{}", fault),
            None => Pending(PhantomData),
        }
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
