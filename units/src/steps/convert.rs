//! From one step to another, and to and from floats.

use super::exact::float::FromFloat;
use super::exact::formula::Scale;
use super::exact::plan::{Conversion, Counts, Plan};
use super::integer::{Bounds, Count};
use super::step::Exact;
use super::{AnyStep, Integer, Rounding, Steps};
use crate::generated::applied::ConvertsTo;
use crate::number::Float;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Own;
use crate::typelevel::naming::Bare;
use crate::typelevel::rules::Like;
use core::fmt;

/// An exact value that can be converted to a count. No other crate can name it.
pub trait Source {
    const SCALE: Scale;
    const BOUNDS: Counts<Bounds>;

    fn counts(this: &Self) -> Counts;
}

/// A [`Source`] that is a single count, and so can be the result of a conversion too.
pub trait Target: Source {
    /// `count` is within the bounds.
    fn from_count(count: Count) -> Self;
}

/// A type that counts steps of the dimension `D`, and so can be converted to and from any other
/// that does: a [`Steps`], a `Duration`, or with the feature `fugit` a duration or rate of that
/// crate. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a count of steps",
    label = "expected a type such as `Qty![mV, u16]`",
    note = "for a float quantity, call `.to_f64()` or `.to_f32()`; for the bare integer, `.count()`"
)]
pub trait Stepped<D>: Target {}

impl<D, I: Integer, S: AnyStep> Source for Steps<D, I, S> {
    const SCALE: Scale = Scale::new(S::Size::NUMBER, S::Zero::NUMBER);
    const BOUNDS: Counts<Bounds> = Counts::within(I::BOUNDS);

    #[inline(always)]
    fn counts(this: &Self) -> Counts {
        Counts::one(I::count(this.count))
    }
}

impl<D, I: Integer, S: AnyStep> Target for Steps<D, I, S> {
    #[inline(always)]
    fn from_count(count: Count) -> Self {
        Self::new(I::wrapped(count.bits))
    }
}

impl<D: ConvertsTo<E>, E, I: Integer, S: AnyStep> Stepped<D> for Steps<E, I, S> {}

/// Fails the build unless every value has a count in the target.
pub(crate) const fn check_widening(plan: Plan) {
    assert!(
        plan.is_whole,
        "`widen` could lose part of a step here, since not every value is a whole number of the \
         new steps; use `rounded(..)` to say how to round, or `exactly()`"
    );
    assert!(
        plan.always_fits,
        "`widen` could overflow here, since the new integer cannot hold every value; take a wider \
         integer, or use `rounded(..)` or `exactly()`, which give `None` for a value out of range"
    );
}

/// A conversion that [`check_widening`] has passed.
#[inline(always)]
pub(crate) fn widened<F: Source, T: Target>(value: &F) -> T {
    Conversion::run(value, None).expect("checked when compiling")
}

/// The conversions of a [`Source`] whose dimension is `D`.
macro_rules! conversions {
    (widen) => {
        /// The same value in another step or integer. The build fails unless every value of this
        /// type is exactly a value of that one.
        #[inline]
        pub fn widen<T: $crate::steps::Stepped<D>>(self) -> T {
            // Checking here, and not deeper, makes the compiler point at the caller's line.
            const {
                $crate::steps::convert::check_widening(
                    $crate::steps::exact::plan::Conversion::<Self, T>::PLAN,
                )
            };
            $crate::steps::convert::widened(&self)
        }
    };
    () => {
        /// The same value in another step or integer, or `None` if it lies between two of those
        /// steps or is out of their range.
        #[inline]
        pub fn exactly<T: $crate::steps::Stepped<D>>(self) -> Option<T> {
            $crate::steps::exact::plan::Conversion::run(&self, None)
        }

        /// The value in another step or integer, rounded once, or `None` if the rounded value is
        /// out of range.
        #[inline]
        pub fn rounded<T: $crate::steps::Stepped<D>>(
            self,
            rounding: $crate::Rounding,
        ) -> Option<T> {
            $crate::steps::exact::plan::Conversion::run(&self, Some(rounding))
        }

        /// The nearest quantity that an `f64` holds.
        #[inline]
        pub fn to_f64(self) -> $crate::Quantity<D, f64> {
            $crate::Quantity::from_base($crate::steps::exact::float::ToFloat::double(&self))
        }

        /// The nearest quantity that an `f32` holds.
        #[inline]
        pub fn to_f32(self) -> $crate::Quantity<D, f32> {
            $crate::Quantity::from_base($crate::steps::exact::float::ToFloat::single(&self))
        }
    };
}

pub(super) use conversions;

impl<D, I: Integer, S: AnyStep> Steps<D, I, S> {
    conversions!(widen);
    conversions!();

    /// [`rounded`](Self::rounded), from a type that has no such method, as `Duration` has not.
    ///
    /// # Example
    ///
    /// ```
    /// use core::time::Duration;
    /// use units::{Qty, Rounding};
    ///
    /// let ticks = <Qty![1/32768 s, u32]>::rounded_from(Duration::from_millis(10), Rounding::Up);
    /// assert_eq!(ticks.unwrap().count(), 328);
    /// ```
    #[inline]
    pub fn rounded_from<F: Stepped<D>>(value: F, rounding: Rounding) -> Option<Self> {
        Conversion::run(&value, Some(rounding))
    }

    /// [`exactly`](Self::exactly), from a type that has no such method.
    #[inline]
    pub fn exactly_from<F: Stepped<D>>(value: F) -> Option<Self> {
        Conversion::run(&value, None)
    }
}

/// From a built-in count to its twin in a [`system!`](crate::system) that imports `builtin`.
impl<D: Bare, X: Like<D>, I: Integer, S> From<Steps<D, I, S>> for Steps<Own<X>, I, S> {
    #[inline]
    fn from(steps: Steps<D, I, S>) -> Self {
        Self::new(steps.count)
    }
}

/// To a built-in count from its twin in a [`system!`](crate::system) that imports `builtin`.
impl<D: Bare, X: Like<D>, I: Integer, S> From<Steps<Own<X>, I, S>> for Steps<D, I, S> {
    #[inline]
    fn from(steps: Steps<Own<X>, I, S>) -> Self {
        Self::new(steps.count)
    }
}

impl<D, T: Float> Quantity<D, T> {
    /// The value as a count of steps, rounded once, or `None` if the rounded value is out of range
    /// or the number is not finite.
    ///
    /// What is rounded is the very number that the float holds. For `qty!(0.3 V)` that is a little
    /// less than 0.3, so [`Rounding::Down`] gives 299 mV. A typed tie may likewise fall to either
    /// side: `qty!(20.5 degC)` is held in kelvins, a little low, and so its nearest degree is 20.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Qty, Rounding, qty};
    ///
    /// let setting: Option<Qty![50 mV, u8]> = qty!(3.33 V).rounded(Rounding::Nearest);
    /// assert_eq!(setting.unwrap().to_string(), "3350 mV");
    /// ```
    #[inline]
    pub fn rounded<C: Stepped<D>>(self, rounding: Rounding) -> Option<C> {
        FromFloat::run(self.base.into(), rounding)
    }
}

/// The error of `TryFrom` for a value that lies between two steps, or is out of their range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ConversionError;

impl fmt::Display for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the value lies between two steps, or is out of their range")
    }
}

impl core::error::Error for ConversionError {}
