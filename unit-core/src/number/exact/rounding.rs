//! Rounding a fraction, once, to a float.

use super::Exact;
use crate::base::error::{Error, ErrorKind, Result};
use crate::number::{Natural, Wide};
use unit_exact::FloatFormat;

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

    /// The whole part of `|self|`, and whether anything is left over.
    pub fn whole_part(&self) -> (Natural, bool) {
        self.scaled(0)
    }

    pub fn to_f64(&self) -> Result<f64> {
        // Dividing two floats that are exact rounds once too.
        if let (Some(above @ ..=WHOLE_FLOATS), Some(below @ ..=WHOLE_FLOATS)) =
            (self.numerator.to_u128(), self.denominator.to_u128())
        {
            let size = above as u64 as f64 / below as u64 as f64;
            return Ok(if self.negative { -size } else { size });
        }
        let bits = self.float_bits(FloatFormat::DOUBLE, "f64")?;
        Ok(f64::from_bits(bits | (self.negative as u64) << 63))
    }

    /// The nearest `f64`, or an infinity or zero beyond its range.
    pub fn to_f64_saturating(&self) -> f64 {
        let extreme = if self.magnitude() > 0 { f64::INFINITY } else { 0.0 };
        self.to_f64().unwrap_or(if self.negative { -extreme } else { extreme })
    }

    pub fn to_f32(&self) -> Result<f32> {
        let bits = self.float_bits(FloatFormat::SINGLE, "f32")?;
        Ok(f32::from_bits(bits as u32 | (self.negative as u32) << 31))
    }

    fn float_bits(&self, format: FloatFormat, name: &str) -> Result<u64> {
        if self.is_zero() {
            return Ok(0);
        }
        let bits = format.round(self.magnitude(), |exponent| {
            let (whole, is_inexact) = self.scaled(exponent);
            (whole.to_u128().expect("a few bits more than the precision"), is_inexact)
        });
        let fault = match bits {
            0 => "too small",
            _ if bits == format.infinity() => "too large",
            _ => return Ok(bits),
        };
        Err(Error::new(
            ErrorKind::OutOfRange,
            format!("the result is out of range: it is {fault} for an `{name}`"),
        ))
    }
}
