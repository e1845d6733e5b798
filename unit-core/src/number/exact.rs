//! Fractions of any size, and rounding them once.

use super::{Exponent, Natural, Wide};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use std::cmp::Ordering;

/// Every whole number up to this is an `f64`.
const WHOLE_FLOATS: u128 = 1 << 53;

/// A signed fraction, not kept in lowest terms: most are rounded after a few steps.
#[derive(Clone)]
pub(crate) struct Exact {
    /// Kept on zero too, so that `-0` reads back as the float it was written from.
    negative: bool,
    numerator: Natural,
    denominator: Natural,
}

impl Exact {
    pub const ZERO: Self = Self::whole(Natural::ZERO);
    pub const ONE: Self = Self::whole(Natural::ONE);

    pub const fn whole(numerator: Natural) -> Self {
        Self { negative: false, numerator, denominator: Natural::ONE }
    }

    /// `digits * 10^exponent`.
    pub fn decimal(digits: Natural, exponent: i32) -> Self {
        let power = Natural::new(10).pow(exponent.unsigned_abs());
        if exponent < 0 {
            Self { denominator: power, ..Self::whole(digits) }
        } else {
            Self::whole(digits.mul(&power))
        }
    }

    /// `mantissa * 2^exponent`.
    fn binary(mantissa: u128, exponent: i32) -> Self {
        Self {
            negative: false,
            numerator: Natural::new(mantissa).shl(exponent.max(0) as u64),
            denominator: Natural::ONE.shl(-exponent.min(0) as u64),
        }
    }

    /// The number that a float's shortest decimal text says.
    pub fn from_shortest(value: f64) -> Result<Self> {
        let (digits, exponent) = crate::text::shortest_digits(value)?;
        Ok(Self::decimal(Natural::new(digits.into()), exponent)
            .negated_if(value.is_sign_negative()))
    }

    /// The very number that a finite float is.
    pub fn from_bits(value: f64) -> Self {
        let (fraction, biased) =
            (value.to_bits() & ((1 << 52) - 1), (value.to_bits() >> 52 & 0x7ff) as i32);
        let mantissa = if biased == 0 { fraction } else { fraction | 1 << 52 };
        Self::binary(mantissa.into(), biased.max(1) - 1075).negated_if(value.is_sign_negative())
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_one(&self) -> bool {
        !self.negative && self.numerator == self.denominator
    }

    pub fn is_negative(&self) -> bool {
        self.negative && !self.is_zero()
    }

    pub fn bits(&self) -> u64 {
        self.numerator.bits().max(self.denominator.bits())
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }

    /// `self` is not zero.
    pub fn recip(&self) -> Self {
        Self {
            negative: self.negative,
            numerator: self.denominator.clone(),
            denominator: self.numerator.clone(),
        }
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            numerator: self.numerator.mul(&other.numerator),
            denominator: self.denominator.mul(&other.denominator),
        }
    }

    /// `other` is not zero.
    pub fn div(&self, other: &Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            numerator: self.numerator.mul(&other.denominator),
            denominator: self.denominator.mul(&other.numerator),
        }
    }

    pub fn add(&self, other: &Self) -> Self {
        let (a, b, denominator) = if self.denominator == other.denominator {
            (self.numerator.clone(), other.numerator.clone(), self.denominator.clone())
        } else {
            let (a, b) =
                (self.numerator.mul(&other.denominator), other.numerator.mul(&self.denominator));
            (a, b, self.denominator.mul(&other.denominator))
        };
        let (negative, numerator) = match a.cmp(&b) {
            _ if self.negative == other.negative => (self.negative, a.add(&b)),
            Ordering::Less => (other.negative, b.sub(&a)),
            Ordering::Equal => (false, Natural::ZERO),
            Ordering::Greater => (self.negative, a.sub(&b)),
        };
        Self { negative, numerator, denominator }
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&other.clone().negated_if(true))
    }

    /// Whether two numbers agree to 100 bits: equal, but for the error that a root leaves.
    pub fn nearly_equals(&self, other: &Self) -> bool {
        let gap = self.sub(other);
        gap.is_zero() || (!self.is_zero() && gap.magnitude() < self.magnitude() - 100)
    }

    /// The binary logarithm, to within one.
    fn magnitude(&self) -> i64 {
        self.numerator.bits() as i64 - self.denominator.bits() as i64
    }

    pub fn reduced(&self) -> Self {
        let divisor = self.numerator.gcd(&self.denominator);
        let part = |number: &Natural| number.div_rem(&divisor).0;
        Self {
            negative: self.negative,
            numerator: part(&self.numerator),
            denominator: part(&self.denominator),
        }
    }

    /// Keeps a running value small: exact while its lowest terms are short, else to 128 bits.
    pub fn compact(self) -> Self {
        if self.bits() <= limits::FACTOR_BITS {
            return self;
        }
        let lowest = if self.bits() <= 4 * limits::FACTOR_BITS || self.is_zero() {
            self.reduced()
        } else {
            self
        };
        if lowest.bits() <= limits::FACTOR_BITS {
            return lowest;
        }
        let wide = lowest.to_wide();
        Self::binary(wide.mantissa, wide.exponent).negated_if(lowest.negative)
    }

    /// Raises to a power, in no more than `limit` bits. A root that is not a fraction is good to
    /// 110 bits. Zero takes no negative power, and a negative number no even root.
    pub fn pow(&self, exponent: Exponent, limit: u64) -> Result<Self> {
        let base = if exponent.numerator < 0 { self.recip() } else { self.clone() };
        let (power, degree) = (exponent.numerator.unsigned_abs(), exponent.denominator as u32);
        let negative = self.negative && power % 2 == 1;
        let base = if degree == 1 {
            base
        } else {
            // The whole part of the exponent is applied exactly, which keeps the error small.
            let whole = base.pow(Exponent::whole((power / degree) as i32), limit)?;
            let product = whole.mul(&base.proper_power(power % degree, degree, limit)?);
            return Self { negative, ..product }.within(limit);
        };
        if base.bits().saturating_sub(1) * power as u64 > limit {
            return Err(too_long(limit));
        }
        Self {
            negative,
            numerator: base.numerator.pow(power),
            denominator: base.denominator.pow(power),
        }
        .within(limit)
    }

    /// A power to 110 bits, for when the exact one is too long. `self` is not zero.
    pub fn rough_pow(&self, exponent: Exponent) -> Result<Self> {
        let base = if exponent.numerator < 0 { self.recip() } else { self.clone() };
        let (power, degree) = (exponent.numerator.unsigned_abs(), exponent.denominator as u32);
        if (base.magnitude().unsigned_abs().saturating_sub(1)) * (power / degree) as u64
            > limits::CALCULATION_BITS
        {
            return Err(too_long(limits::CALCULATION_BITS));
        }
        let wide = base.to_wide().root(degree).pow(power);
        Ok(Self::binary(wide.mantissa, wide.exponent).negated_if(self.negative && power % 2 == 1))
    }

    /// `|self|^(power / degree)`, where `0 < power < degree`.
    fn proper_power(&self, power: u32, degree: u32, limit: u64) -> Result<Self> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let lowest =
            if self.bits() <= 2 * limits::FACTOR_BITS { self.reduced() } else { self.clone() };
        if let Some(numerator) = whole_root(&lowest.numerator, degree)
            && let Some(denominator) = whole_root(&lowest.denominator, degree)
        {
            return Self { negative: false, numerator, denominator }
                .pow(Exponent::whole(power as i32), limit);
        }
        let wide = self.to_wide().root(degree).pow(power);
        Ok(Self::binary(wide.mantissa, wide.exponent))
    }

    pub fn within(self, limit: u64) -> Result<Self> {
        if self.bits() > limit { Err(too_long(limit)) } else { Ok(self) }
    }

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

/// The whole number whose `degree`-th power is `number`, if there is one of up to 100 bits.
fn whole_root(number: &Natural, degree: u32) -> Option<Natural> {
    let wide = Exact::whole(number.clone()).to_wide().root(degree);
    let halves = wide.mantissa >> (wide.exponent < -27).then(|| -wide.exponent - 1)?;
    Some(Natural::new(halves.div_ceil(2))).filter(|root| root.pow(degree) == *number)
}

fn too_long(limit: u64) -> Error {
    Error::new(
        ErrorKind::Limit,
        format!("the exact value needs more than the limit of {limit} bits"),
    )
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
