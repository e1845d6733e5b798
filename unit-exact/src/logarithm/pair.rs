//! Numbers of about 32 digits, by Dekker's method of two floats.

/// The number `high + low`, where `high` is the `f64` nearest to it.
///
/// The arithmetic holds for sizes from 1e-290 to 1e290.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    /// The nearest `f64`.
    pub high: f64,
    /// What that leaves out.
    pub low: f64,
}

impl Pair {
    pub(crate) const ONE: Self = Self::of(1.0);

    #[inline]
    pub(crate) const fn of(value: f64) -> Self {
        Self { high: value, low: 0.0 }
    }

    /// The exact sum of two floats.
    #[inline]
    const fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    /// The exact product of two floats. Each is cut into halves, whose products are exact.
    #[inline]
    const fn product(a: f64, b: f64) -> Self {
        const fn halves(value: f64) -> (f64, f64) {
            let spread = value * ((1 << 27) + 1) as f64;
            let upper = spread - (spread - value);
            (upper, value - upper)
        }
        let (high, (a1, a2), (b1, b2)) = (a * b, halves(a), halves(b));
        Self { high, low: a1 * b1 - high + a1 * b2 + a2 * b1 + a2 * b2 }
    }

    #[inline]
    pub(crate) const fn plus(self, other: Self) -> Self {
        let sum = Self::sum(self.high, other.high);
        Self::sum(sum.high, sum.low + (self.low + other.low))
    }

    #[inline]
    pub(crate) const fn minus(self, other: Self) -> Self {
        self.plus(Self { high: -other.high, low: -other.low })
    }

    #[inline]
    pub(crate) const fn times(self, other: Self) -> Self {
        let product = Self::product(self.high, other.high);
        Self::sum(product.high, product.low + (self.high * other.low + self.low * other.high))
    }

    #[inline]
    pub(crate) const fn over(self, other: Self) -> Self {
        let first = self.high / other.high;
        let rest = self.minus(other.times(Self::of(first)));
        Self::sum(first, rest.high / other.high)
    }
}
