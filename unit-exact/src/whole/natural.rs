//! Whole numbers of any size.

use super::limbs;
use crate::{Big, SmallVec};
use alloc::string::ToString;
use core::cmp::Ordering;
use core::fmt;

/// A whole number that takes to the heap past 256 bits.
#[derive(Clone, PartialEq, Eq)]
pub struct Natural(SmallVec<u64, 4>);

#[allow(clippy::should_implement_trait, reason = "operators would take their operands by value")]
impl Natural {
    /// Zero.
    pub const ZERO: Self = Self(SmallVec::Inline(0, [0; 4]));
    /// One.
    pub const ONE: Self = Self(SmallVec::Inline(1, [1, 0, 0, 0]));

    /// The same number.
    #[inline]
    pub fn new(value: u128) -> Self {
        let (low, high) = (value as u64, (value >> 64) as u64);
        let len = if high != 0 { 2 } else { (low != 0) as u8 };
        Self(SmallVec::Inline(len, [low, high, 0, 0]))
    }

    /// What `fill` makes of `start`, with zeros above that up to `len` limbs.
    fn made(start: &[u64], len: usize, fill: impl FnOnce(&mut [u64])) -> Self {
        let mut all = SmallVec::filled(0, len);
        all[..start.len()].copy_from_slice(start);
        fill(&mut all);
        all.truncate(limbs::significant(&all));
        Self(all)
    }

    /// The same number, if it fits.
    #[inline]
    pub fn to_u128(&self) -> Option<u128> {
        limbs::to_u128(&self.0)
    }

    /// Whether it is zero.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Its length in base two.
    #[inline]
    pub fn bits(&self) -> u64 {
        limbs::bits(&self.0)
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Self {
        if let ([a], [b]) = (&*self.0, &*other.0) {
            return Self::new(*a as u128 + *b as u128);
        }
        let len = self.0.len().max(other.0.len()) + 1;
        Self::made(&self.0, len, |sum| _ = limbs::add(sum, &other.0))
    }

    /// The difference from a number that is no larger.
    pub fn sub(&self, other: &Self) -> Self {
        if let ([a], [b]) = (&*self.0, &*other.0) {
            return Self::new((a - b).into());
        }
        Self::made(&self.0, self.0.len(), |rest| _ = limbs::subtract(rest, &other.0, 1))
    }

    /// The product.
    #[inline]
    pub fn mul(&self, other: &Self) -> Self {
        match (&*self.0, &*other.0) {
            ([a], [b]) => Self::new(*a as u128 * *b as u128),
            (left, right) => Self::long_product(left, right),
        }
    }

    fn long_product(left: &[u64], right: &[u64]) -> Self {
        Self::made(&[], left.len() + right.len(), |product| limbs::multiply(product, left, right))
    }

    /// The power.
    pub fn pow(&self, mut exponent: u32) -> Self {
        if let Some(power) = self.to_u128().and_then(|base| base.checked_pow(exponent)) {
            return Self::new(power);
        }
        let (mut power, mut square) = (Self::ONE, self.clone());
        loop {
            if exponent & 1 == 1 {
                power = power.mul(&square);
            }
            exponent >>= 1;
            if exponent == 0 {
                return power;
            }
            square = square.mul(&square);
        }
    }

    /// `self * 2^bits`.
    pub fn shl(&self, bits: u64) -> Self {
        if bits == 0 {
            return self.clone();
        }
        let len = limbs::shifted_len(&self.0, bits);
        Self::made(&[], len, |result| limbs::shift(result, &self.0, bits))
    }

    /// The quotient and the remainder. `divisor` is not zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        if let (Some(a), Some(b)) = (self.to_u128(), divisor.to_u128()) {
            return (Self::new(a / b), Self::new(a % b));
        }
        let (mut quotient, room) = (Self::ZERO, self.0.len() + 1);
        let rest = Self::made(&self.0, room, |rest| {
            let places = room.saturating_sub(divisor.0.len());
            quotient = Self::made(&[], places, |digits| limbs::divide(digits, rest, &divisor.0));
        });
        (quotient, rest)
    }

    /// The greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        loop {
            if let (Some(mut a), Some(mut b)) = (a.to_u128(), b.to_u128()) {
                while b != 0 {
                    (a, b) = (b, a % b);
                }
                return Self::new(a);
            }
            if b.is_zero() {
                return a;
            }
            let rest = a.div_rem(&b).1;
            (a, b) = (b, rest);
        }
    }
}

impl From<Big> for Natural {
    fn from(big: Big) -> Self {
        Self::made(big.limbs(), big.limbs().len(), |_| {})
    }
}

impl Ord for Natural {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        limbs::compare(&self.0, &other.0)
    }
}

impl PartialOrd for Natural {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(small) = self.to_u128() {
            return write!(f, "{small}");
        }
        let (high, low) = self.div_rem(&Self::new(10u128.pow(38)));
        write!(f, "{high}{:0>38}", low.to_string())
    }
}
