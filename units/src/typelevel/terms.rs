//! What `+` and `-` do, which depends on whether a gain or a kind is on one side.
//!
//! Each dimension has a nature: [`Decibels`] for gain, [`Apart`] for a kind, and [`Amount`] for every
//! other. Terms of one nature must have one dimension, and their numbers add. A gain beside an amount
//! scales it instead.

use super::roles::{Role, Scalable};
use crate::number::Numeric;
use crate::number::level::{self, amplified};
use crate::typelevel::dimension::{AnyDimension, ExponentsOf, Measurable};
use core::marker::PhantomData;

pub enum Amount {}
pub enum Decibels {}
/// The nature of the kind `K`, which it shares with nothing else.
pub struct Apart<K>(PhantomData<K>);

/// A nature that a gain scales.
pub trait NoGain {}

impl NoGain for Amount {}
impl<K> NoGain for Apart<K> {}

/// The natures of the left and right terms of a sum or difference.
pub type Natures<A, B> = (
    <<A as Measurable>::Difference as AnyDimension>::Nature,
    <<B as Measurable>::Difference as AnyDimension>::Nature,
);

/// Two natures that have a sum, as those of an `A` and a `B`. Only a kind leaves them with none.
#[diagnostic::on_unimplemented(
    message = "cannot add `{B}` to `{A}`",
    label = "a kind adds only to itself",
    note = "if they are meant to mix, convert one side with `.to_plain()` or `from_plain(..)`"
)]
pub trait Addends<A: Measurable, B: Measurable> {
    /// The dimension that the right side of `+` must have.
    type Addend;
    /// The same for `+=`, where a gain cannot be on the left of an amount.
    type Step;
    /// What the sum measures, given what it would between equal natures.
    type Sum<S>;

    fn add_to<T: Numeric>(a: &mut T, b: &T);

    #[inline]
    fn plus<T: Numeric>(mut a: T, b: T) -> T {
        Self::add_to(&mut a, &b);
        a
    }
}

/// Likewise, two natures that have a difference.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{B}` from `{A}`",
    label = "a kind subtracts only from itself",
    note = "if they are meant to mix, convert one side with `.to_plain()` or `from_plain(..)`"
)]
pub trait Subtrahends<A: Measurable, B: Measurable> {
    /// The dimension that the right side of `-` and `-=` must have.
    type Step;

    fn subtract_from<T: Numeric>(a: &mut T, b: &T);

    #[inline]
    fn minus<T: Numeric>(mut a: T, b: T) -> T {
        Self::subtract_from(&mut a, &b);
        a
    }
}

#[diagnostic::do_not_recommend]
impl<Nature, A: Measurable, B: Measurable> Addends<A, B> for (Nature, Nature) {
    type Addend = A::Difference;
    type Step = A::Difference;
    type Sum<S> = S;

    #[inline(always)]
    fn add_to<T: Numeric>(a: &mut T, b: &T) {
        T::add_to(a, b);
    }

    #[inline(always)]
    fn plus<T: Numeric>(a: T, b: T) -> T {
        T::plus(a, b)
    }
}

#[diagnostic::do_not_recommend]
impl<Nature, A: Measurable, B: Measurable> Subtrahends<A, B> for (Nature, Nature) {
    type Step = A::Difference;

    #[inline(always)]
    fn subtract_from<T: Numeric>(a: &mut T, b: &T) {
        T::subtract_from(a, b);
    }

    #[inline(always)]
    fn minus<T: Numeric>(a: T, b: T) -> T {
        T::minus(a, b)
    }
}

impl<Nature: NoGain, A: Measurable, B: GainOn<A>> Addends<A, B> for (Nature, Decibels) {
    type Addend = B::Difference;
    type Step = B::Difference;
    type Sum<S> = A;

    #[inline]
    fn add_to<T: Numeric>(amount: &mut T, gain: &T) {
        update(amount, gain, |amount, gain| amplified(B::PER_DECADE, amount, gain));
    }
}

impl<Nature: NoGain, A: Measurable, B: GainOn<A>> Subtrahends<A, B> for (Nature, Decibels) {
    type Step = B::Difference;

    #[inline]
    fn subtract_from<T: Numeric>(amount: &mut T, loss: &T) {
        update(amount, loss, |amount, loss| amplified(B::PER_DECADE, amount, -loss));
    }
}

impl<Nature: NoGain, A: Measurable, B: HasLevel> Addends<A, B> for (Decibels, Nature) {
    type Addend = B::Difference;
    type Step = A::Difference;
    type Sum<S> = B;

    #[inline]
    fn add_to<T: Numeric>(gain: &mut T, amount: &T) {
        update(gain, amount, |gain, amount| amplified(B::PER_DECADE, amount, gain));
    }
}

impl<A: Measurable, B: Measurable> Subtrahends<A, B> for (Decibels, Amount) {
    type Step = A::Difference;

    fn subtract_from<T: Numeric>(_: &mut T, _: &T) {
        unreachable!("`Step` refuses an amount on the right of a gain")
    }
}

#[inline]
fn update<T: Numeric>(a: &mut T, b: &T, f: impl Fn(T::Element, T::Element) -> T::Element) {
    const {
        assert!(
            !T::IS_COMPLEX,
            "a gain is not complex; multiply by its `amplitude_ratio()` instead"
        );
        level::require::<T::Element>();
    }
    T::update_with(a, b, f);
}

/// Says that `A` has a level, as a bound on the gain. The compiler then waits for the right side of
/// `length + qty!(3 dB)`, and gives our error instead of assuming that it is no gain.
pub trait GainOn<A>: Measurable {
    const PER_DECADE: f64;
}

impl<A: HasLevel, B: Measurable> GainOn<A> for B {
    const PER_DECADE: f64 = A::PER_DECADE;
}

/// A system in which some line gives a level to the dimension with the exponents `L`.
pub trait Levels<L> {
    const PER_DECADE: f64;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no level, so decibels do not apply to it",
    label = "a gain needs a power or an amplitude, such as a `Power`, a `Voltage` or a `Pressure`",
    note = "say which this is: multiply it by `gain.power_ratio()` or by `gain.amplitude_ratio()`"
)]
pub trait HasLevel: Measurable {
    /// The decibels in a factor of ten.
    const PER_DECADE: f64;
}

#[diagnostic::do_not_recommend]
impl<D: Measurable<System: Levels<ExponentsOf<D::Difference>>, Role: Role<Zero: Scalable>>> HasLevel
    for D
{
    const PER_DECADE: f64 = <D::System as Levels<ExponentsOf<D::Difference>>>::PER_DECADE;
}
