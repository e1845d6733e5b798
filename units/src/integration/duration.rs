//! Between a time and `core::time::Duration`.

use crate::typelevel::rules::Like;
use crate::{Float, Quantity, dim};
use core::time::{Duration, TryFromFloatSecsError};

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
        const NANOS: u128 = 1_000_000_000;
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
