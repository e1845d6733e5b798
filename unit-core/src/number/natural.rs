//! Whole numbers of any size.

use crate::base::small_vec::SmallVec;
use std::cmp::Ordering;
use std::fmt;

/// Limbs from least to most significant, with no zero at the top.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Natural(SmallVec<u64, 4>);

impl Natural {
    pub const ZERO: Self = Self(SmallVec::Inline(0, [0; 4]));
    pub const ONE: Self = Self(SmallVec::Inline(1, [1, 0, 0, 0]));

    pub fn new(value: u128) -> Self {
        let (low, high) = (value as u64, (value >> 64) as u64);
        let len = if high != 0 { 2 } else { (low != 0) as u8 };
        Self(SmallVec::Inline(len, [low, high, 0, 0]))
    }

    fn trimmed(mut limbs: SmallVec<u64, 4>) -> Self {
        let len = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        limbs.truncate(len);
        Self(limbs)
    }

    pub fn to_u128(&self) -> Option<u128> {
        match *self.0 {
            [] => Some(0),
            [low] => Some(low as u128),
            [low, high] => Some((high as u128) << 64 | low as u128),
            _ => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn bits(&self) -> u64 {
        match *self.0 {
            [] => 0,
            [ref lower @ .., top] => (lower.len() as u64 + 1) * 64 - top.leading_zeros() as u64,
        }
    }

    pub fn add(&self, other: &Self) -> Self {
        if let ([a], [b]) = (&*self.0, &*other.0) {
            return Self::new(*a as u128 + *b as u128);
        }
        let (long, short) =
            if self.0.len() >= other.0.len() { (self, other) } else { (other, self) };
        let mut sum = SmallVec::filled(0, long.0.len() + 1);
        sum[..long.0.len()].copy_from_slice(&long.0);
        add_to(&mut sum, &short.0);
        Self::trimmed(sum)
    }

    /// `self - other`, where `other` is no greater.
    pub fn sub(&self, other: &Self) -> Self {
        if let ([a], [b]) = (&*self.0, &*other.0) {
            return Self::new((a - b).into());
        }
        let mut difference = self.0.clone();
        subtract_multiple(&mut difference, &other.0, 1);
        Self::trimmed(difference)
    }

    #[inline]
    pub fn mul(&self, other: &Self) -> Self {
        match (&*self.0, &*other.0) {
            ([a], [b]) => Self::new(*a as u128 * *b as u128),
            (left, right) => Self::long_product(left, right),
        }
    }

    fn long_product(left: &[u64], right: &[u64]) -> Self {
        let mut product = SmallVec::filled(0, left.len() + right.len());
        for (i, &a) in left.iter().enumerate() {
            let row = &mut product[i..];
            let mut carry = 0;
            for j in 0..right.len() {
                let sum = a as u128 * right[j] as u128 + row[j] as u128 + carry;
                row[j] = sum as u64;
                carry = sum >> 64;
            }
            row[right.len()] = carry as u64;
        }
        Self::trimmed(product)
    }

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

    pub fn shl(&self, bits: u64) -> Self {
        if bits == 0 {
            return self.clone();
        }
        Self::trimmed(shifted(&self.0, bits))
    }

    /// Quotient and remainder, by Knuth's algorithm D. The divisor is not zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        if let (Some(a), Some(b)) = (self.to_u128(), divisor.to_u128()) {
            return (Self::new(a / b), Self::new(a % b));
        }
        if self < divisor {
            return (Self::ZERO, self.clone());
        }
        let n = divisor.0.len();
        let shift = divisor.0[n - 1].leading_zeros();
        let divisor = divisor.shl(shift as u64);
        let top = divisor.0[n - 1] as u128;
        let mut rest = shifted(&self.0, shift as u64);
        let mut quotient = SmallVec::filled(0, rest.len() - n);
        for i in (0..quotient.len()).rev() {
            let window = &mut rest[i..=i + n];
            let head = (window[n] as u128) << 64 | window[n - 1] as u128;
            // With the divisor's top bit set, this guess is at most two too high.
            let mut digit = (head / top).min(u64::MAX as u128) as u64;
            let mut negative = subtract_multiple(window, &divisor.0, digit);
            while negative {
                digit -= 1;
                negative = !add_to(window, &divisor.0);
            }
            quotient[i] = digit;
        }
        for i in 0..n {
            rest[i] = (((rest[i + 1] as u128) << 64 | rest[i] as u128) >> shift) as u64;
        }
        (Self::trimmed(quotient), Self::trimmed(rest))
    }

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

/// `limbs << bits`, with one more limb at the top than the whole limbs need.
fn shifted(limbs: &[u64], bits: u64) -> SmallVec<u64, 4> {
    let whole = (bits / 64) as usize;
    let mut result = SmallVec::filled(0, limbs.len() + whole + 1);
    let target = &mut result[whole..];
    for i in 0..limbs.len() {
        let wide = (limbs[i] as u128) << (bits % 64);
        target[i] |= wide as u64;
        target[i + 1] = (wide >> 64) as u64;
    }
    result
}

/// Adds in place, and tells whether a carry is left over.
fn add_to(target: &mut [u64], addend: &[u64]) -> bool {
    let mut carry = 0;
    for (i, limb) in target.iter_mut().enumerate() {
        let sum = *limb as u128 + if i < addend.len() { addend[i] as u128 } else { 0 } + carry;
        *limb = sum as u64;
        carry = sum >> 64;
    }
    carry != 0
}

/// Subtracts `times * limbs` in place, and tells whether the result went below zero.
fn subtract_multiple(target: &mut [u64], limbs: &[u64], times: u64) -> bool {
    let mut owed = 0;
    for (i, limb) in target.iter_mut().enumerate() {
        if i < limbs.len() {
            owed += limbs[i] as u128 * times as u128;
        }
        let (rest, borrowed) = limb.overflowing_sub(owed as u64);
        *limb = rest;
        owed = (owed >> 64) + borrowed as u128;
    }
    owed != 0
}

impl Ord for Natural {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_limbs = || self.0.iter().rev().cmp(other.0.iter().rev());
        self.0.len().cmp(&other.0.len()).then_with(by_limbs)
    }
}

impl PartialOrd for Natural {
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

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigUint;

    /// Limbs at the extremes are what exercise carries and the corrections in division.
    fn random(rng: &mut fastrand::Rng) -> (Natural, BigUint) {
        let (mut ours, mut theirs) = (Natural::ZERO, BigUint::ZERO);
        for _ in 0..rng.usize(0..8) {
            let limb = [0, 1, u64::MAX, 1 << 63, rng.u64(..), rng.u64(..)][rng.usize(..6)];
            ours = ours.shl(64).add(&Natural::new(limb.into()));
            theirs = (theirs << 64) + limb;
        }
        (ours, theirs)
    }

    #[test]
    fn agrees_with_num_bigint() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let same =
            |ours: Natural, theirs: BigUint| assert_eq!(ours.to_string(), theirs.to_string());
        for _ in 0..3000 {
            let ((a, big_a), (b, big_b)) = (random(rng), random(rng));
            let (shift, power) = (rng.u64(..200), rng.u32(..5));
            assert_eq!((a.cmp(&b), a.bits()), (big_a.cmp(&big_b), big_a.bits()));
            same(a.add(&b), &big_a + &big_b);
            same(a.mul(&b), &big_a * &big_b);
            same(a.shl(shift), &big_a << shift);
            same(a.pow(power), big_a.pow(power));
            if a >= b {
                same(a.sub(&b), &big_a - &big_b);
            }
            if !b.is_zero() {
                let (quotient, rest) = a.div_rem(&b);
                same(quotient, &big_a / &big_b);
                same(rest, &big_a % &big_b);
                let lowest = num_rational::Ratio::new(big_a, big_b);
                same(b.div_rem(&a.gcd(&b)).0, lowest.denom().clone());
            }
        }
    }
}
