//! One number, with float noise hidden.

use crate::number::Float;
use core::fmt::{self, Write};
use unit_exact::{Decimal, Sink, write_zeros};

/// How to write each number of a quantity.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub precision: Option<usize>,
    pub plus: bool,
    pub every_digit: bool,
    pub scientific: bool,
    /// Zeros to put before the digits.
    pub zeros: usize,
    /// What was subtracted to get the number. Its size sets that of the noise.
    pub offset: f64,
}

impl Style {
    pub fn of(f: &fmt::Formatter<'_>, scientific: bool) -> Self {
        Self {
            precision: f.precision(),
            plus: f.sign_plus(),
            every_digit: f.alternate(),
            scientific,
            zeros: 0,
            offset: 0.0,
        }
    }

    pub fn write<T: Float>(self, number: T, out: &mut dyn Write) -> fmt::Result {
        let (size, wide) = (T::abs_of(number), number.into());
        let digits = match self.precision {
            Some(_) => None,
            None if self.every_digit => Decimal::shortest(size),
            None => without_noise(size, self.offset),
        };
        let is_zero = match self.precision {
            Some(places) if !self.scientific => shows_as_zero(wide.abs(), places),
            _ => digits.map_or(wide == 0.0, |digits| digits.digits == 0),
        };
        if wide.is_sign_negative() && !wide.is_nan() && (self.every_digit || !is_zero) {
            out.write_char('-')?;
        } else if self.plus && !wide.is_nan() {
            out.write_char('+')?;
        }
        write_zeros(out, self.zeros)?;
        match (digits, self.precision) {
            (Some(digits), _) => digits.write(out, self.scientific),
            (None, Some(places)) if self.scientific => write!(out, "{size:.places$e}"),
            (None, places) => write!(out, "{size:.*}", places.unwrap_or(0)),
        }
    }
}

/// Whether `size` has no digit but zeros to so many places, so that a minus sign would be noise.
pub(super) fn shows_as_zero(size: f64, places: usize) -> bool {
    let mut is_zero = true;
    let mut sink = Sink(|text: &str| is_zero &= text.bytes().all(|byte| b"0.".contains(&byte)));
    write!(sink, "{size:.places$}").is_ok() && is_zero
}

/// The digits that the type is sure of, if the number is finite.
fn without_noise<T: Float>(size: T, offset: f64) -> Option<Decimal> {
    /// Rounding a number of this size up would give text that no `f64` reads.
    const NEAR_OVERFLOW: f64 = 1.797_693_134_862_315e308;

    let (wide, shortest): (f64, _) = (size.into(), Decimal::shortest(size)?);
    let magnitude = Decimal::shortest(wide)?.magnitude();
    let with_offset = (offset != 0.0).then(|| Decimal::shortest(wide + offset.abs())).flatten();
    let lost = with_offset.map_or(0, |sum| sum.magnitude() - magnitude);
    let mut sure = T::SURE_DIGITS as i32 - lost;
    // Where the type holds every whole number, no digit before the point is noise.
    if (1.0..=2.0 / T::ULP_OF_ONE).contains(&wide) {
        sure = sure.max(magnitude + 1);
    }
    if sure < 1 {
        Some(Decimal::default())
    } else if shortest.magnitude() - shortest.exponent < sure || wide >= NEAR_OVERFLOW {
        Some(shortest)
    } else {
        Decimal::rounded(size, sure as usize)
    }
}
