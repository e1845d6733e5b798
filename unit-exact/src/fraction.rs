//! Signs and fractions, which work when compiling and with no allocator.

use crate::{Big, Rational};

/// A whole number with a sign.
#[derive(Clone, Copy)]
pub struct Signed {
    /// Zero may have either sign.
    pub is_negative: bool,
    /// Its distance from zero.
    pub size: Big,
}

impl Signed {
    /// The number with this sign and size.
    pub const fn new(is_negative: bool, size: u128) -> Self {
        Self { is_negative, size: Big::new(size) }
    }

    /// The product.
    pub const fn times(&self, factor: &Big) -> Self {
        Self { is_negative: self.is_negative, size: self.size.times(factor) }
    }

    /// The sum.
    pub const fn plus(self, other: Self) -> Self {
        let (larger, smaller) =
            if self.size.compare(&other.size).is_ge() { (self, other) } else { (other, self) };
        let size = match larger.is_negative == smaller.is_negative {
            true => larger.size.plus(&smaller.size),
            false => larger.size.minus(&smaller.size),
        };
        Self { size, ..larger }
    }

    /// Whether it is negative and not zero.
    pub const fn is_below_zero(&self) -> bool {
        self.is_negative && !self.size.is_zero()
    }
}

/// A fraction, which need not be in lowest terms.
#[derive(Clone, Copy)]
pub struct Fraction {
    /// The numerator.
    pub above: Signed,
    /// The denominator, which is not zero.
    pub below: Big,
}

impl Fraction {
    /// The product of `above` over that of `below`. Like powers of ten and of π cancel first, so
    /// that degrees become turns by a small fraction.
    pub const fn of(above: &[Rational], below: &[Rational]) -> Self {
        let mut result = Self { above: Signed::new(false, 1), below: Big::ONE };
        let (mut ten, mut pi, mut at) = (0, 0, 0);
        while at < above.len() + below.len() {
            let (number, sign) =
                if at < above.len() { (above[at], 1) } else { (below[at - above.len()], -1) };
            result.above.is_negative ^= number.is_negative;
            result.multiply(&Big::new(number.numerator), sign);
            result.multiply(&Big::new(number.denominator), -sign);
            ten += number.ten as i32 * sign;
            pi += number.pi as i32 * sign;
            at += 1;
        }
        result.multiply(&Big::new(10), ten - pi * Rational::PI_PLACES);
        // Reducing before π comes in spares the compiler a long search for common divisors.
        result = result.reduced();
        result.multiply(&Rational::PI_DIGITS, pi);
        result
    }

    /// Multiplies by `base^power`.
    const fn multiply(&mut self, base: &Big, power: i32) {
        let side = if power < 0 { &mut self.below } else { &mut self.above.size };
        *side = side.times_power(base, power.unsigned_abs());
    }

    pub(crate) const fn reduced(mut self) -> Self {
        let common = self.above.size.gcd(self.below);
        self.above.size = self.above.size.over(&common);
        self.below = self.below.over(&common);
        self
    }

    /// The difference, in lowest terms.
    pub const fn minus(&self, other: &Self) -> Self {
        let negated = Signed { is_negative: !other.above.is_negative, ..other.above };
        let above = self.above.times(&other.below).plus(negated.times(&self.below));
        Self { above, below: self.below.times(&other.below) }.reduced()
    }
}
