//! `core::time::Duration` as a count of nanoseconds.

use crate::dim;
use crate::steps::exact::formula::{Number, Scale};
use crate::steps::exact::plan::Counts;
use crate::steps::integer::{Bounds, Count};
use crate::steps::{AnyStep, ConversionError, Integer, Source, Stepped, Steps, Target};
use crate::typelevel::rules::Like;
use core::time::Duration;

const NANOS: u128 = 1_000_000_000;

impl Source for Duration {
    const SCALE: Scale = Scale::new(Number::ratio(1, NANOS), Number::ZERO);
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
