//! Rounding a fraction, once, to a float.

use super::Exact;
use crate::base::error::{Error, ErrorKind, Result};
use crate::number::{Natural, Wide};

/// Every whole number up to this is an `f64`.
const WHOLE_FLOATS: u128 = 1 << 53;

impl Exact {
    /// `|self| / 2^exponent`, as a whole part and whether anything is left over.
    fn scaled(&self, exponent: i64) -> (Natural, bool) {
        let numerator = self.numerator.shl(-exponent.min(0) as u64);
        let (whole, rest) = numerator.div_rem(&self.denominator.shl(exponent.max(0) as u64));
        (whole, !rest.is_zero())
    }

    /// The size of a number that is not zero.
    pub fn to_wide(&self) -> Wide {
        let exponent = self.magnitude() - 127;
        let wide = Wide::new(
            self.scaled(exponent).0.to_u128().expect("at most 128 bits by the choice of scale"),
        );
        Wide { exponent: wide.exponent + exponent as i32, ..wide }
    }

    /// The bits of the nearest float, sign apart, for a format with `precision` bits of mantissa
    /// whose least positive value is `2^least`. Ties go to the even neighbour.
    fn rounded(&self, precision: i64, least: i64) -> u128 {
        let exponent = (self.magnitude() - precision - 1).max(least - 1);
        let (whole, inexact) = self.scaled(exponent);
        let extra = (whole.bits() as i64 - precision).max(1);
        let whole = whole.to_u128().expect("a few bits more than the precision");
        let (kept, dropped, half) = (whole >> extra, whole & ((1 << extra) - 1), 1 << (extra - 1));
        let up = dropped > half || (dropped == half && (inexact || kept & 1 == 1));
        (((exponent + extra - least) as u128) << (precision - 1)) + kept + up as u128
    }

    pub fn to_f64(&self) -> Result<f64> {
        // Dividing two floats that are exact rounds once too.
        if let (Some(above @ ..=WHOLE_FLOATS), Some(below @ ..=WHOLE_FLOATS)) =
            (self.numerator.to_u128(), self.denominator.to_u128())
        {
            let size = above as u64 as f64 / below as u64 as f64;
            return Ok(if self.negative { -size } else { size });
        }
        let bits = self.float_bits(53, -1074, f64::INFINITY.to_bits(), "f64")?;
        Ok(f64::from_bits(bits | (self.negative as u64) << 63))
    }

    /// The nearest `f64`, or an infinity or zero beyond its range.
    pub fn to_f64_saturating(&self) -> f64 {
        let extreme = if self.magnitude() > 0 { f64::INFINITY } else { 0.0 };
        self.to_f64().unwrap_or(if self.negative { -extreme } else { extreme })
    }

    pub fn to_f32(&self) -> Result<f32> {
        let bits = self.float_bits(24, -149, f32::INFINITY.to_bits().into(), "f32")?;
        Ok(f32::from_bits(bits as u32 | (self.negative as u32) << 31))
    }

    fn float_bits(&self, precision: i64, least: i64, infinity: u64, name: &str) -> Result<u64> {
        if self.is_zero() {
            return Ok(0);
        }
        let fault = match self.rounded(precision, least) {
            0 => "too small",
            bits if bits >= infinity.into() => "too large",
            bits => return Ok(bits as u64),
        };
        Err(Error::new(
            ErrorKind::OutOfRange,
            format!("the result is out of range: it is {fault} for an `{name}`"),
        ))
    }
}
