//! Text to integers and to `Duration`, with no float on the way.

use crate::Registry;
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::Catalog;
use crate::fast::learned::Packed;
use crate::measure::Measure;
use crate::number::{Exact, Natural, shortest_text};
use crate::reading::{self, Argument};
use std::any::type_name;
use std::time::Duration;

/// A primitive integer.
pub trait Count: TryFrom<i128> + TryFrom<u128> {}

impl<N: TryFrom<i128> + TryFrom<u128>> Count for N {}

/// Reads a quantity as a whole number of `unit`, exactly. `N` is any primitive integer. It needs the
/// feature `std`.
///
/// # Errors
///
/// If a text is not understood, the dimensions differ, or the result is not whole or does not fit
/// an `N`. The last two have the kind [`ErrorKind::OutOfRange`]. For a count of a ratio such as
/// `%` or `ppm`, a whole number other than 0 must have its unit.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// assert_eq!(units::parse_count::<u64>("1.5 GiB", "bytes")?, 1_610_612_736);
/// assert!(units::parse_count::<u64>("12 bits", "bytes").is_err());
/// assert!(units::parse_count::<u32>("4 GiB", "bytes").is_err());
/// # Ok::<(), units::Error>(())
/// ```
pub fn parse_count<N: TryFrom<i128> + TryFrom<u128>>(quantity: &str, unit: &str) -> Result<N> {
    Registry::builtin().parse_count(quantity, unit)
}

/// Reads a time exactly, and rounds it once, to the nearest nanosecond. It needs the feature `std`.
///
/// Here, and only for a `Duration`, a lone `m` is a minute and `0` needs no unit.
///
/// # Errors
///
/// If the text is not a time, or the time is negative, is too long for a `Duration`, or is not zero
/// but would round to zero.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// use std::time::Duration;
///
/// assert_eq!(units::parse_duration("1 h 30 min")?, Duration::from_secs(5400));
/// assert_eq!(units::parse_duration("10m")?, Duration::from_secs(600));
/// assert_eq!(units::parse_duration("1/60 s")?, Duration::from_nanos(16_666_667));
/// # Ok::<(), units::Error>(())
/// ```
pub fn parse_duration(text: &str) -> Result<Duration> {
    Registry::builtin().parse_duration(text)
}

impl Registry {
    /// [`parse_duration`] with these units.
    ///
    /// # Errors
    ///
    /// As for that function, and if these units have no `s` for the second.
    pub fn parse_duration(&self, text: &str) -> Result<Duration> {
        self.read_duration(text, || Ok(self.catalog().unit("s")?.measure))
    }

    /// Reads a `Duration`, where `second` gives the unit of its seconds.
    pub(crate) fn read_duration(
        &self,
        text: &str,
        second: impl FnOnce() -> Result<Measure>,
    ) -> Result<Duration> {
        let packed = self.packed(text, None);
        if let Some(nanos) = self.known_count(packed.as_ref()) {
            return Ok(Duration::from_nanos(nanos));
        }
        let second = second()?;
        let (time, names) = reading::duration(self.reader(), text, &second.signature)?;
        if let Some(packed) = packed {
            let factor = second.factor.mul(&Exact::decimal(Natural::ONE, -9));
            packed.learn(self.catalog(), &names, &Measure::linear(factor, second.signature));
        }
        duration(&time.div(&second.factor), text)
    }

    /// The value of a text whose shape is known, if it is a whole number.
    fn known_count(&self, packed: Option<&Packed>) -> Option<u64> {
        let (above, below) = packed?.value(self.catalog())?;
        (above % below == 0).then(|| above / below)
    }

    /// [`parse_count`] with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn parse_count<N: TryFrom<i128> + TryFrom<u128>>(
        &self,
        quantity: &str,
        unit: &str,
    ) -> Result<N> {
        let packed = self.packed(quantity, Some(unit));
        let known = self.known_count(packed.as_ref());
        if let Some(count) = known.and_then(|count| N::try_from(u128::from(count)).ok()) {
            return Ok(count);
        }
        let Amount { value, unit: counted } =
            self.convert_exactly(quantity, unit, packed.as_ref())?;
        if counted.measure.signature.is_none() {
            let size = &counted.measure.factor;
            refuse_bare_ratio(self.catalog(), quantity, &value.mul(size), size, unit)?;
        }
        count(&value, quantity, unit)
    }
}

/// Refuses `400` for a count of `ppm`. As a plain number that is 400,000,000 ppm, but it looks like
/// the count itself. `text` was read as the plain `number`, and the counted `unit` has that `size`.
pub(crate) fn refuse_bare_ratio(
    catalog: &Catalog,
    text: &str,
    number: &Exact,
    size: &Exact,
    unit: &str,
) -> Result<()> {
    let is_bare = || Argument::quantity(catalog, text, true).is_ok_and(|read| read.is_bare());
    let is_whole = !number.is_zero() && number.nearest_whole().1;
    if !(is_whole && size.to_f64_saturating() < 1.0 && is_bare()) {
        return Ok(());
    }
    let (number, as_ratio) = (text.trim(), shortest_text(number.div(size).to_f64_saturating()));
    let [as_count, as_ratio] =
        [number, &as_ratio].map(|number| Quoted(&format!("{number} {unit}")).to_string());
    let message = format!("{} has no unit, and could be {as_count} or {as_ratio}", Quoted(number));
    Err(Error::new(ErrorKind::Ambiguous, message)
        .at(text, 0..text.len())
        .with_help("write the unit"))
}

/// `value` as an integer. It is what `text` comes to in `unit`.
pub(crate) fn count<N: Count>(value: &Exact, text: &str, unit: &str) -> Result<N> {
    let (size, is_whole) = value.nearest_whole();
    let fitted = size.to_u128().and_then(|size| match value.is_negative() {
        true => N::try_from(0i128.checked_sub_unsigned(size)?).ok(),
        false => N::try_from(size).ok(),
    });
    let near = value.to_f64_saturating();
    match fitted {
        Some(count) if is_whole => Ok(count),
        Some(_) => {
            let error = refusal(text, &format!("is not a whole number of {}", Quoted(unit)));
            Err(match near.fract() {
                0.0 => error,
                _ => error.with_help(format!("it is {} {unit}", shortest_text(near))),
            })
        }
        None => {
            let fault = if value.is_negative() { "too far below zero" } else { "too large" };
            let is_unsigned = value.is_negative() && N::try_from(-1i128).is_err();
            let fault = if is_unsigned { "negative" } else { fault };
            let (unit, name) = (Quoted(unit), type_name::<N>());
            Err(refusal(
                text,
                &format!("is out of range: it is {fault} for a count of {unit} in `{name}`"),
            ))
        }
    }
}

/// `seconds` as a `Duration`. It is what `text` comes to.
pub(crate) fn duration(seconds: &Exact, text: &str) -> Result<Duration> {
    const NANOS: u128 = 1_000_000_000;
    let (nanos, _) = seconds.mul(&Exact::decimal(Natural::ONE, 9)).nearest_whole();
    let fault = match nanos.to_u128().filter(|&nanos| nanos <= Duration::MAX.as_nanos()) {
        _ if seconds.is_negative() => "a duration cannot be negative",
        None => "a duration must be less than 2^64 seconds",
        Some(0) if !seconds.is_zero() => {
            "a duration is counted in nanoseconds, and this rounds to none"
        }
        Some(nanos) => return Ok(Duration::new((nanos / NANOS) as u64, (nanos % NANOS) as u32)),
    };
    Err(refusal(text, &format!("is out of range: {fault}")))
}

fn refusal(text: &str, fault: &str) -> Error {
    Error::new(ErrorKind::OutOfRange, format!("{} {fault}", Quoted(text.trim())))
        .at(text, 0..text.len())
}
