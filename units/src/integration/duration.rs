//! Between a time and `core::time::Duration`, which is a count of nanoseconds.

use crate::dim;
use crate::number::Float;
use crate::quantity::Quantity;
use crate::steps::convert::{Source, Target};
use crate::steps::exact::formula::Scale;
use crate::steps::exact::plan::Counts;
use crate::steps::integer::{Bounds, Count};
use crate::steps::{AnyStep, ConversionError, Integer, Stepped, Steps};
use crate::typelevel::rules::Like;
use core::time::{Duration, TryFromFloatSecsError};
use unit_exact::Rational;

const NANOS: u128 = 1_000_000_000;

/// The nearest `f64` number of seconds.
///
/// # Example
///
/// ```
/// use std::time::Duration;
/// use units::{Time, qty};
///
/// let speed = qty!(100 m) / Time::from(Duration::from_millis(12_500));
/// assert_eq!(speed, qty!(8 m/s));
/// ```
impl<D: Like<dim::Time>> From<Duration> for Quantity<D> {
    fn from(duration: Duration) -> Self {
        // `Duration::as_secs_f64` rounds twice, and so can differ from the literal of the same time.
        let nanos = duration.as_nanos();
        Self::from_base(if nanos < 1 << f64::MANTISSA_DIGITS {
            nanos as u64 as f64 / NANOS as f64
        } else {
            // The quotient has bits to spare, and its last one says whether anything was left over.
            let scaled = nanos << 32;
            ((scaled / NANOS) | u128::from(!scaled.is_multiple_of(NANOS))) as f64
                / (1u64 << 32) as f64
        })
    }
}

/// Rounds to the nearest nanosecond. It fails for a time that is negative, NaN, or 2⁶⁴ seconds or more.
///
/// # Example
///
/// ```
/// use std::time::Duration;
/// use units::qty;
///
/// assert_eq!(Duration::try_from(qty!(1.5 min)), Ok(Duration::from_secs(90)));
/// assert!(Duration::try_from(qty!(-1 s)).is_err());
/// ```
impl<D: Like<dim::Time>, T: Float> TryFrom<Quantity<D, T>> for Duration {
    type Error = TryFromFloatSecsError;

    fn try_from(time: Quantity<D, T>) -> Result<Self, Self::Error> {
        Self::try_from_secs_f64(time.base.into())
    }
}

impl Source for Duration {
    const SCALE: Scale = Scale::new(Rational::ratio(1, NANOS), Rational::ZERO);
    const BOUNDS: Counts<Bounds> = Counts::within(Bounds { below: 0, above: Self::MAX.as_nanos() });

    #[inline]
    fn counts(this: &Self) -> Counts {
        Counts::one(Count::new(false, this.as_nanos()))
    }
}

impl Target for Duration {
    #[inline]
    fn from_count(count: Count) -> Self {
        Self::new((count.bits / NANOS) as u64, (count.bits % NANOS) as u32)
    }
}

impl<D: Like<dim::Time>> Stepped<D> for Duration {}

/// It fails unless the duration is a whole number of steps and in range.
impl<D: Like<dim::Time>, I: Integer, S: AnyStep> TryFrom<Duration> for Steps<D, I, S> {
    type Error = ConversionError;

    fn try_from(duration: Duration) -> Result<Self, ConversionError> {
        Self::exactly_from(duration).ok_or(ConversionError)
    }
}

/// It fails unless the time is a whole number of nanoseconds and in range.
impl<D: Like<dim::Time>, I: Integer, S: AnyStep> TryFrom<Steps<D, I, S>> for Duration {
    type Error = ConversionError;

    fn try_from(time: Steps<D, I, S>) -> Result<Self, ConversionError> {
        time.exactly().ok_or(ConversionError)
    }
}
