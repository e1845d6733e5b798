//! What `+` and `-` do, which depends on whether a gain is on one side.
//!
//! Each dimension has a nature: [`Decibels`] for gain, and [`Amount`] for every other. Terms of one
//! nature must have one dimension, and their numbers add. A gain beside an amount scales it instead.

use crate::dimension::ExponentsOf;
use crate::number::Numeric;
use crate::number::level::{self, amplified};
use crate::{AnyDimension, Measurable};

pub enum Amount {}
pub enum Decibels {}

/// The natures of the left and right terms of a sum or difference.
pub type Natures<A, B> = (
    <<A as Measurable>::Difference as AnyDimension>::Nature,
    <<B as Measurable>::Difference as AnyDimension>::Nature,
);

/// Two natures, as those of terms of the kinds `A` and `B`.
pub trait Terms<A: Measurable, B: Measurable> {
    /// The dimension that the right side of `+` must have.
    type Addend;
    /// The same for `-`, `+=` and `-=`, where a gain cannot be on the left of an amount.
    type Step;
    /// The kind of the sum, given what it would be between equal natures.
    type Sum<S>;

    fn add_to<T: Numeric>(a: &mut T, b: &T);
    fn subtract_from<T: Numeric>(a: &mut T, b: &T);

    #[inline]
    fn plus<T: Numeric>(mut a: T, b: T) -> T {
        Self::add_to(&mut a, &b);
        a
    }

    #[inline]
    fn minus<T: Numeric>(mut a: T, b: T) -> T {
        Self::subtract_from(&mut a, &b);
        a
    }
}

impl<Nature, A: Measurable, B: Measurable> Terms<A, B> for (Nature, Nature) {
    type Addend = A::Difference;
    type Step = A::Difference;
    type Sum<S> = S;

    #[inline(always)]
    fn add_to<T: Numeric>(a: &mut T, b: &T) {
        T::add_to(a, b);
    }

    #[inline(always)]
    fn subtract_from<T: Numeric>(a: &mut T, b: &T) {
        T::subtract_from(a, b);
    }

    #[inline(always)]
    fn plus<T: Numeric>(a: T, b: T) -> T {
        T::plus(a, b)
    }

    #[inline(always)]
    fn minus<T: Numeric>(a: T, b: T) -> T {
        T::minus(a, b)
    }
}

impl<A: Measurable, B: GainOn<A>> Terms<A, B> for (Amount, Decibels) {
    type Addend = B::Difference;
    type Step = B::Difference;
    type Sum<S> = A;

    #[inline]
    fn add_to<T: Numeric>(amount: &mut T, gain: &T) {
        update(amount, gain, |amount, gain| amplified(B::PER_DECADE, amount, gain));
    }

    #[inline]
    fn subtract_from<T: Numeric>(amount: &mut T, loss: &T) {
        update(amount, loss, |amount, loss| amplified(B::PER_DECADE, amount, -loss));
    }
}

impl<A: Measurable, B: HasLevel> Terms<A, B> for (Decibels, Amount) {
    type Addend = B::Difference;
    type Step = A::Difference;
    type Sum<S> = B;

    #[inline]
    fn add_to<T: Numeric>(gain: &mut T, amount: &T) {
        update(gain, amount, |gain, amount| amplified(B::PER_DECADE, amount, gain));
    }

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
impl<D: Measurable<System: Levels<ExponentsOf<D::Difference>>>> HasLevel for D {
    const PER_DECADE: f64 = <D::System as Levels<ExponentsOf<D::Difference>>>::PER_DECADE;
}
