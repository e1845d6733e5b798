//! A conversion worked out once and applied with float arithmetic.

use crate::base::error::{Error, ErrorKind, Result};
use crate::measure::Measure;
use crate::number::Exact;
use unit_exact::{Level, Pair};

/// A prepared conversion between two units. [`converter`](crate::converter()) makes one. It needs the
/// feature `std`.
///
/// It uses plain float arithmetic, with its constants rounded once from the exact ones. Without an
/// offset a result is within 1.5 units in the last place of the true value. With one, as between
/// temperature scales, it is within 4 units in the last place of the result or of the offset in the
/// target unit, whichever is larger. Nothing is checked: a NaN stays one, and an overflow becomes
/// an infinity.
///
/// To or from a level in decibels, it works as the typed units do: the level of zero is minus
/// infinity, and that of a negative number is NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Converter {
    scale: f64,
    shift: Shift,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shift {
    None,
    Before(f64),
    After(f64),
    Decibels(Decibels),
}

/// A conversion with a level on one side or on both. An offset is that of the other side.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Decibels {
    From { level: Level, offset: f64 },
    To { level: Level, offset: f64 },
    Between(Pair),
}

impl Decibels {
    fn new(from: &Measure, to: &Measure) -> Result<Option<Self>> {
        let offset = |unit: &Measure| unit.offset.as_ref().map_or(Ok(0.0), Exact::to_f64);
        Ok(Some(match (from.float_level(&to.factor), to.float_level(&from.factor)) {
            (None, None) => return Ok(None),
            (Some(level), None) => Self::From { level, offset: offset(to)? },
            (None, Some(level)) => Self::To { level, offset: offset(from)? },
            (Some(_), Some(_)) => Self::Between(from.convert(&Exact::ZERO, to)?.to_pair()),
        }))
    }

    #[inline(never)]
    fn apply(&self, value: f64) -> f64 {
        match self {
            Self::From { level, offset } => level.value(value) - offset,
            Self::To { level, offset } => level.reading(value + offset, f64::EPSILON),
            Self::Between(shift) => value + shift.high + shift.low,
        }
    }
}

impl Converter {
    pub(crate) fn new(from: &Measure, to: &Measure) -> Result<Self> {
        if let Some(decibels) = Decibels::new(from, to)? {
            return Ok(Self { scale: 1.0, shift: Shift::Decibels(decibels) });
        }
        let scale = from.factor.div(&to.factor);
        let after = from.convert(&Exact::ZERO, to)?;
        let before = after.div(&scale);
        // The 32 between °F and °C is a whole number on one side only, and loses nothing there.
        let shift = match before.to_f64() {
            _ if after.is_zero() => Shift::None,
            Ok(shift) if Exact::from_bits(shift).sub(&before).is_zero() => Shift::Before(shift),
            _ => Shift::After(after.to_f64()?),
        };
        let scale = scale.to_f64()?;
        if !scale.is_normal() {
            let message = "the ratio of the units is out of range: it is too small for an `f64`";
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        Ok(Self { scale, shift })
    }

    /// Converts one number.
    #[inline]
    pub fn apply(&self, value: f64) -> f64 {
        match self.shift {
            Shift::None => value * self.scale,
            Shift::Before(shift) => (value + shift) * self.scale,
            Shift::After(shift) => value * self.scale + shift,
            Shift::Decibels(ref decibels) => decibels.apply(value),
        }
    }

    /// Converts every number in place, each as [`apply`](Self::apply) would.
    #[inline]
    pub fn apply_slice(&self, values: &mut [f64]) {
        let scale = self.scale;
        match self.shift {
            Shift::None => update(values, |value| value * scale),
            Shift::Before(shift) => update(values, |value| (value + shift) * scale),
            Shift::After(shift) => update(values, |value| value * scale + shift),
            Shift::Decibels(decibels) => update(values, |value| decibels.apply(value)),
        }
    }
}

/// A cache line at a time, so that memory sets the pace wherever the loop's code happens to lie.
#[inline]
fn update(values: &mut [f64], convert: impl Fn(f64) -> f64) {
    let (lines, rest) = values.as_chunks_mut::<8>();
    for line in lines {
        *line = line.map(&convert);
    }
    for value in rest {
        *value = convert(*value);
    }
}
