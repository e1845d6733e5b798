//! Whole numbers of up to 1,024 bits, with no allocator.
//!
//! The factors between steps are worked out when compiling, so these are all `const fn`. No
//! big-number crate offers that together with a division that costs little for small numbers.

use core::cmp::Ordering;

const LIMBS: usize = 32;

/// A whole number that is not negative.
#[derive(Clone, Copy)]
pub(crate) struct Big {
    /// Digits in base 2³², the lowest first. Those from `len` on are zero.
    limbs: [u32; LIMBS],
    /// The number of digits, without zeros in front.
    len: usize,
}

impl Big {
    pub const ZERO: Self = Self { limbs: [0; LIMBS], len: 0 };
    pub const ONE: Self = Self::new(1);

    pub const fn new(mut value: u128) -> Self {
        let mut big = Self::ZERO;
        while value != 0 {
            big.push(value as u32);
            value >>= 32;
        }
        big
    }

    /// Adds a highest digit. Every operation grows a number through here, so none loses a digit.
    const fn push(&mut self, limb: u32) {
        assert!(self.len < LIMBS, "these steps are too far apart in size to be converted");
        self.limbs[self.len] = limb;
        self.len += 1;
    }

    const fn trim(&mut self) {
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }

    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    pub const fn bits(&self) -> u32 {
        match self.len {
            0 => 0,
            len => len as u32 * 32 - self.limbs[len - 1].leading_zeros(),
        }
    }

    /// The lowest 128 bits.
    pub const fn low(&self) -> u128 {
        let [a, b, c, d, ..] = self.limbs;
        a as u128 | (b as u128) << 32 | (c as u128) << 64 | (d as u128) << 96
    }

    pub const fn to_u128(self) -> Option<u128> {
        if self.len <= 4 { Some(self.low()) } else { None }
    }

    pub const fn compare(&self, other: &Self) -> Ordering {
        let mut at = if self.len > other.len { self.len } else { other.len };
        while at > 0 {
            at -= 1;
            if self.limbs[at] < other.limbs[at] {
                return Ordering::Less;
            } else if self.limbs[at] > other.limbs[at] {
                return Ordering::Greater;
            }
        }
        Ordering::Equal
    }

    pub const fn plus(&self, other: &Self) -> Self {
        let (mut sum, mut carry) = (Self::ZERO, 0);
        while sum.len < self.len || sum.len < other.len {
            carry += self.limbs[sum.len] as u64 + other.limbs[sum.len] as u64;
            sum.push(carry as u32);
            carry >>= 32;
        }
        if carry != 0 {
            sum.push(carry as u32);
        }
        sum
    }

    /// Subtracts a number that is no larger.
    pub const fn take(&mut self, other: &Self) {
        let (mut at, mut borrow) = (0, 0);
        while at < self.len {
            borrow += self.limbs[at] as i64 - other.limbs[at] as i64;
            self.limbs[at] = borrow as u32;
            borrow >>= 32;
            at += 1;
        }
        self.trim();
    }

    pub const fn times(&self, other: &Self) -> Self {
        let (mut product, mut row) = (Self::ZERO, 0);
        while product.len < other.len {
            product.push(0);
        }
        while row < self.len {
            let (mut column, mut carry) = (0, 0);
            while column < other.len {
                carry += self.limbs[row] as u64 * other.limbs[column] as u64;
                carry += product.limbs[row + column] as u64;
                product.limbs[row + column] = carry as u32;
                carry >>= 32;
                column += 1;
            }
            product.push(carry as u32);
            row += 1;
        }
        product.trim();
        product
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
        let (mut result, mut at, mut carry) = (Self::ZERO, 0, 0);
        while result.len < bits as usize / 32 {
            result.push(0);
        }
        while at < self.len {
            carry |= (self.limbs[at] as u64) << (bits % 32);
            result.push(carry as u32);
            carry >>= 32;
            at += 1;
        }
        result.push(carry as u32);
        result.trim();
        result
    }

    const fn halve(&mut self) {
        let (mut at, mut carry) = (self.len, 0);
        while at > 0 {
            at -= 1;
            (self.limbs[at], carry) = (self.limbs[at] >> 1 | carry, self.limbs[at] << 31);
        }
        self.trim();
    }

    /// The quotient and the remainder, by long division in base two. `divisor` is not zero.
    pub const fn div_rem(mut self, divisor: &Self) -> (Self, Self) {
        let mut quotient = Self::ZERO;
        let Some(mut place) = self.bits().checked_sub(divisor.bits()) else {
            return (quotient, self);
        };
        let mut part = divisor.shifted(place);
        quotient.len = place as usize / 32 + 1;
        loop {
            if self.compare(&part).is_ge() {
                self.take(&part);
                quotient.limbs[place as usize / 32] |= 1 << (place % 32);
            }
            if place == 0 {
                quotient.trim();
                return (quotient, self);
            }
            part.halve();
            place -= 1;
        }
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

/// A whole number with a sign. Zero may have either.
#[derive(Clone, Copy)]
pub(crate) struct Signed {
    pub is_negative: bool,
    pub size: Big,
}

impl Signed {
    pub const fn new(is_negative: bool, size: u128) -> Self {
        Self { is_negative, size: Big::new(size) }
    }

    pub const fn negated(self) -> Self {
        Self { is_negative: !self.is_negative, ..self }
    }

    pub const fn times(&self, factor: &Big) -> Self {
        Self { is_negative: self.is_negative, size: self.size.times(factor) }
    }

    pub const fn plus(self, other: Self) -> Self {
        let (mut larger, smaller) =
            if self.size.compare(&other.size).is_ge() { (self, other) } else { (other, self) };
        if larger.is_negative == smaller.is_negative {
            larger.size = larger.size.plus(&smaller.size);
        } else {
            larger.size.take(&smaller.size);
        }
        larger
    }

    pub const fn is_below_zero(&self) -> bool {
        self.is_negative && !self.size.is_zero()
    }
}
