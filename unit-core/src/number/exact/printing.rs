//! The shortest decimal text of a number.

use super::Exact;
use crate::number::Natural;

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

/// The shortest text that reads back as `value`.
pub(crate) fn shortest_text(value: f64) -> String {
    match crate::text::shortest_digits(value) {
        Ok((digits, exponent)) => {
            place_point(value.is_sign_negative(), &digits.to_string(), exponent)
        }
        Err(_) => value.to_string(),
    }
}
