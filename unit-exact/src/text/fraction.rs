//! A fraction as text, exactly: `7.25`, or `7/3` where the digits would not end.

use crate::{Big, Fraction, Signed};
use core::fmt::{self, Write};

impl Fraction {
    /// Reads what [`write_size`](Self::write_size) writes, perhaps after a minus sign.
    pub fn read(text: &str) -> Option<Self> {
        /// More than a count ever prints, and few enough to leave a [`Big`] room for its step.
        const LONGEST: usize = 220;

        let size =
            Some(text.strip_prefix('-').unwrap_or(text)).filter(|size| size.len() <= LONGEST)?;
        let (above, below) = match (size.split_once('.'), size.split_once('/')) {
            (Some((whole, places)), _) => (
                with_digits(with_digits(Big::ZERO, whole)?, places)?,
                Big::ONE.times_power(&Big::new(10), places.len() as u32),
            ),
            (_, Some((above, below))) => {
                (with_digits(Big::ZERO, above)?, with_digits(Big::ZERO, below)?)
            }
            _ => (with_digits(Big::ZERO, size)?, Big::ONE),
        };
        let above = Signed { is_negative: size != text, size: above };
        (!below.is_zero()).then_some(Self { above, below })
    }

    /// Writes it without its sign: to so many places, with a half rounded up, or else in full.
    pub fn write_size(&self, out: &mut dyn Write, places: Option<usize>) -> fmt::Result {
        let below = self.below;
        let (mut whole, first_rest) = self.above.size.div_rem(&below);
        let next_digit = |rest: &mut Big| {
            let digit;
            (digit, *rest) = rest.times(&Big::new(10)).div_rem(&below);
            digit.low() as u8
        };
        // A first pass finds where the digits end, and how far rounding up would carry. If they end at
        // all, they do within as many places as the denominator has bits.
        let (mut rest, mut found, mut last_below_nine) = (first_rest, 0, None);
        while found < places.unwrap_or(below.bits() as usize) && !rest.is_zero() {
            if next_digit(&mut rest) < 9 {
                last_below_nine = Some(found);
            }
            found += 1;
        }
        if places.is_none() && !rest.is_zero() {
            let lowest = self.reduced();
            write_whole(out, lowest.above.size)?;
            out.write_char('/')?;
            return write_whole(out, lowest.below);
        }
        let is_up = rest.shifted(1).compare(&below).is_ge();
        if is_up && last_below_nine.is_none() {
            whole = whole.plus(&Big::ONE);
        }
        write_whole(out, whole)?;
        let mut rest = first_rest;
        write_places(out, places.unwrap_or(found), |place| {
            let is_carried_into = is_up && Some(place) >= last_below_nine;
            (next_digit(&mut rest) + u8::from(is_carried_into)) % 10
        })
    }
}

/// `start` with one or more decimal digits after it.
fn with_digits(start: Big, digits: &str) -> Option<Big> {
    let append = |number: Big, digit: char| {
        Some(number.times(&Big::new(10)).plus(&Big::new(digit.to_digit(10)?.into())))
    };
    digits.chars().try_fold(start, append).filter(|_| !digits.is_empty())
}

/// Writes a decimal point and so many digits, unless that is none.
pub fn write_places(
    out: &mut dyn Write,
    places: usize,
    mut digit: impl FnMut(usize) -> u8,
) -> fmt::Result {
    out.write_str(if places == 0 { "" } else { "." })?;
    (0..places).try_for_each(|place| out.write_char(char::from(b'0' + digit(place))))
}

fn write_whole(out: &mut dyn Write, whole: Big) -> fmt::Result {
    let (high, low) = whole.div_rem(&Big::new(1_000_000_000));
    if high.is_zero() {
        return write!(out, "{}", low.low() as u32);
    }
    write_whole(out, high)?;
    write!(out, "{:09}", low.low() as u32)
}
