//! A conversion worked out once and applied with float arithmetic.

use crate::base::error::{Error, ErrorKind, Result};
use crate::measure::Measure;
use crate::number::Exact;

/// A prepared conversion between two units. [`converter`](crate::converter()) makes one.
///
/// It uses plain float arithmetic, with its constants rounded once from the exact ones. Without an
/// offset a result is within 1.5 units in the last place of the true value. With one, as between
/// temperature scales, it is within 4 units in the last place of the result or of the offset in the
/// target unit, whichever is larger. Nothing is checked: a NaN stays one, and an overflow becomes
/// an infinity.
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
}

impl Converter {
    pub(crate) fn new(from: &Measure, to: &Measure) -> Result<Self> {
        let scale = from.factor.div(&to.factor);
        let after = to.reading_of(&from.to_base(&Exact::ZERO));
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
