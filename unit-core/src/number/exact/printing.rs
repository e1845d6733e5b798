//! The shortest decimal text of a number.

use super::Exact;
use crate::base::error::{Error, ErrorKind, Result};
use crate::number::Natural;
use unit_exact::{Decimal, write_decimal};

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

fn place_point(negative: bool, digits: &str, exponent: i32) -> String {
    let mut text = String::from(if negative { "-" } else { "" });
    write_decimal(&mut text, digits, exponent, false).expect("a string takes any text");
    text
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
    match Decimal::shortest(value) {
        Some(Decimal { digits, exponent }) => Ok((digits, exponent)),
        None => Err(Error::new(ErrorKind::OutOfRange, format!("{value} is not a finite number"))),
    }
}
