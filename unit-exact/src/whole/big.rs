//! Whole numbers of a fixed size, which work when compiling and with no allocator.

use super::limbs;
use core::cmp::Ordering;

/// Room for 1,024 bits, and for the limbs that an operation needs above its result.
const LIMBS: usize = 18;

/// A whole number of up to 1,024 bits. An operation that runs out of room panics.
#[derive(Clone, Copy)]
pub struct Big {
    /// Those from `len` on are zero.
    all: [u64; LIMBS],
    len: usize,
}

impl Big {
    /// Zero.
    pub const ZERO: Self = Self { all: [0; LIMBS], len: 0 };
    /// One.
    pub const ONE: Self = Self::new(1);

    /// The same number.
    pub const fn new(value: u128) -> Self {
        let mut big = Self::ZERO;
        (big.all[0], big.all[1]) = (value as u64, (value >> 64) as u64);
        big.len = if big.all[1] != 0 { 2 } else { (value != 0) as usize };
        big
    }

    pub(super) const fn limbs(&self) -> &[u64] {
        self.all.split_at(self.len).0
    }

    /// Every operation grows a number through here, so none loses a digit.
    const fn grow_to(&mut self, len: usize) -> &mut [u64] {
        assert!(len <= LIMBS, "these steps are too far apart in size to be converted");
        self.len = len;
        self.all.split_at_mut(len).0
    }

    const fn trimmed(mut self) -> Self {
        self.len = limbs::significant(self.limbs());
        self
    }

    /// Whether it is zero.
    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    /// Its length in base two.
    pub const fn bits(&self) -> u32 {
        limbs::bits(self.limbs()) as u32
    }

    /// The lowest 128 bits.
    pub const fn low(&self) -> u128 {
        (self.all[1] as u128) << 64 | self.all[0] as u128
    }

    /// The same number, if it fits.
    pub const fn to_u128(self) -> Option<u128> {
        limbs::to_u128(self.limbs())
    }

    /// `Ord::cmp`, as a `const fn`.
    pub const fn compare(&self, other: &Self) -> Ordering {
        limbs::compare(self.limbs(), other.limbs())
    }

    /// The sum.
    pub const fn plus(&self, other: &Self) -> Self {
        let (mut sum, longer) = (*self, if self.len > other.len { self.len } else { other.len });
        limbs::add(sum.grow_to(longer + 1), other.limbs());
        sum.trimmed()
    }

    /// The difference from a number that is no larger.
    pub const fn minus(mut self, other: &Self) -> Self {
        limbs::subtract(self.grow_to(self.len), other.limbs(), 1);
        self.trimmed()
    }

    /// The product.
    pub const fn times(&self, other: &Self) -> Self {
        let mut product = Self::ZERO;
        limbs::multiply(product.grow_to(self.len + other.len), self.limbs(), other.limbs());
        product.trimmed()
    }

    /// `self * base^power`.
    pub const fn times_power(mut self, base: &Self, mut power: u32) -> Self {
        while power > 0 {
            self = self.times(base);
            power -= 1;
        }
        self
    }

    /// `self * 2^bits`.
    pub const fn shifted(&self, bits: u32) -> Self {
        let (mut result, len) = (Self::ZERO, limbs::shifted_len(self.limbs(), bits as u64));
        limbs::shift(result.grow_to(len), self.limbs(), bits as u64);
        result.trimmed()
    }

    /// The quotient and the remainder. `divisor` is not zero.
    pub const fn div_rem(mut self, divisor: &Self) -> (Self, Self) {
        let (mut quotient, room) = (Self::ZERO, self.len + 1);
        let places = room.saturating_sub(divisor.len);
        limbs::divide(quotient.grow_to(places), self.grow_to(room), divisor.limbs());
        (quotient.trimmed(), self.trimmed())
    }

    /// The quotient, rounded down.
    pub const fn over(self, divisor: &Self) -> Self {
        self.div_rem(divisor).0
    }

    /// The greatest common divisor.
    pub const fn gcd(mut self, mut other: Self) -> Self {
        while !other.is_zero() {
            (self, other) = (other, self.div_rem(&other).1);
        }
        self
    }
}
