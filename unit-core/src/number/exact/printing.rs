//! The shortest decimal text of a number.

use super::Exact;
use crate::base::error::{Error, ErrorKind, Result};
use crate::number::Natural;
use std::fmt::Write;

impl Exact {
    /// The whole number nearest to `|self|`, and whether that is its very value.
    pub fn nearest_whole(&self) -> (Natural, bool) {
        let (whole, rest) = self.numerator.div_rem(&self.denominator);
        let up = rest.shl(1) >= self.denominator;
        (if up { whole.add(&Natural::ONE) } else { whole }, rest.is_zero())
    }

    /// The shortest decimal text near this number whose value passes `reads_back`.
    pub fn shortest_text_that(&self, reads_back: impl Fn(&Self) -> bool) -> Option<String> {
        if self.is_zero() {
            return Some(if self.negative { "-0" } else { "0" }.to_owned());
        }
        // One above the decimal logarithm at least, so that the first try has no digit to spare.
        let top = (self.magnitude() as f64 * std::f64::consts::LOG10_2) as i32 + 2;
        // Undoing an offset can cancel as many digits as separate the floats' two extremes.
        (top - 700..=top).rev().find_map(|exponent| {
            let digits = self.mul(&Self::decimal(Natural::ONE, -exponent)).nearest_whole().0;
            let candidate = Self::decimal(digits.clone(), exponent)
                .negated_if(self.negative && !digits.is_zero());
            reads_back(&candidate)
                .then(|| place_point(candidate.negative, &digits.to_string(), exponent))
        })
    }
}

/// Writes `digits * 10^exponent`, in scientific notation only where it is very large or small.
fn place_point(negative: bool, digits: &str, exponent: i32) -> String {
    let sign = if negative { "-" } else { "" };
    let point = digits.len() as i32 + exponent;
    let digits = digits.trim_end_matches('0');
    match point {
        _ if digits.is_empty() => format!("{sign}0"),
        -4..=0 => format!("{sign}0.{}{digits}", "0".repeat(-point as usize)),
        1..=16 if point as usize >= digits.len() => format!("{sign}{digits:0<0$}", point as usize),
        1..=16 => format!("{sign}{}.{}", &digits[..point as usize], &digits[point as usize..]),
        _ if digits.len() == 1 => format!("{sign}{digits}e{}", point - 1),
        _ => format!("{sign}{}.{}e{}", &digits[..1], &digits[1..], point - 1),
    }
}

/// The shortest text that reads back as `value`, in scientific notation only at the extremes.
pub fn shortest_text(value: f64) -> String {
    match shortest_digits(value) {
        Ok((digits, exponent)) => {
            place_point(value.is_sign_negative(), &digits.to_string(), exponent)
        }
        Err(_) => value.to_string(),
    }
}

/// The digits and the power of ten of a float's shortest decimal text, sign apart.
pub(crate) fn shortest_digits(value: f64) -> Result<(u64, i32)> {
    /// Reads `1.25e-3` as it is written, so that no text is stored.
    #[derive(Default)]
    struct Reader {
        digits: u64,
        count: i32,
        sign: i32,
        power: i32,
    }

    impl Write for Reader {
        fn write_str(&mut self, text: &str) -> std::fmt::Result {
            for byte in text.bytes() {
                match byte {
                    b'e' => self.sign = 1,
                    b'-' => self.sign = -1,
                    b'.' => {}
                    _ if self.sign != 0 => self.power = self.power * 10 + (byte - b'0') as i32,
                    _ => {
                        (self.digits, self.count) =
                            (self.digits * 10 + (byte - b'0') as u64, self.count + 1)
                    }
                }
            }
            Ok(())
        }
    }

    let mut reader = Reader::default();
    if !value.is_finite() || write!(reader, "{:e}", value.abs()).is_err() {
        return Err(Error::new(ErrorKind::OutOfRange, format!("{value} is not a finite number")));
    }
    Ok((reader.digits, reader.sign * reader.power + 1 - reader.count))
}
