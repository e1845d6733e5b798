//! Exponents as small exact fractions.

use crate::base::error::{Error, ErrorKind};
use crate::base::limits;
use std::fmt;

/// The power to which a unit or a base dimension is raised: a fraction in lowest terms. It needs the
/// feature `std`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Exponent {
    pub(crate) numerator: i32,
    pub(crate) denominator: i32,
}

impl Exponent {
    pub(crate) const ZERO: Self = Self::whole(0);
    pub(crate) const ONE: Self = Self::whole(1);
    pub(crate) const HALF: Self = Self { numerator: 1, denominator: 2 };

    pub(crate) const fn whole(numerator: i32) -> Self {
        Self { numerator, denominator: 1 }
    }

    /// `None` if the denominator is zero or the fraction is too large to hold.
    pub(crate) fn new(numerator: i64, denominator: i64) -> Option<Self> {
        if denominator == 0 {
            return None;
        }
        let (mut a, mut b) = (numerator.abs(), denominator.abs());
        while b != 0 {
            (a, b) = (b, a % b);
        }
        let (numerator, denominator) =
            (numerator / a * denominator.signum(), denominator.abs() / a);
        let fits = numerator.abs() <= i32::MAX as i64 && denominator <= i32::MAX as i64;
        fits.then_some(Self { numerator: numerator as i32, denominator: denominator as i32 })
    }

    /// The number above the line, which carries the sign.
    pub const fn numerator(self) -> i32 {
        self.numerator
    }

    /// The number below the line: 1 for a whole exponent, and never less.
    pub const fn denominator(self) -> i32 {
        self.denominator
    }

    pub(crate) fn add(self, other: Self) -> Option<Self> {
        let (a, b) = (self.denominator as i64, other.denominator as i64);
        Self::new(self.numerator as i64 * b + other.numerator as i64 * a, a * b)
    }

    pub(crate) fn mul(self, other: Self) -> Option<Self> {
        let numerator = self.numerator as i64 * other.numerator as i64;
        Self::new(numerator, self.denominator as i64 * other.denominator as i64)
    }

    pub(crate) const fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }

    /// Whether unit text may have this exponent.
    pub(crate) fn is_allowed(self) -> bool {
        let limit = limits::EXPONENT;
        self.denominator <= limit && self.numerator.abs() <= limit * self.denominator
    }

    /// Writes `base` to this power, as the unit language reads it.
    pub(crate) fn raise(self, base: &str) -> String {
        match (self.numerator, self.denominator) {
            (1, 1) => base.to_owned(),
            (_, 1) => format!("{base}^{self}"),
            _ => format!("{base}^({self})"),
        }
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            _ => write!(f, "{}/{}", self.numerator, self.denominator),
        }
    }
}

impl fmt::Debug for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl PartialEq<i32> for Exponent {
    fn eq(&self, whole: &i32) -> bool {
        self.denominator == 1 && self.numerator == *whole
    }
}

#[cold]
pub(crate) fn exponent_limit() -> Error {
    let limit = limits::EXPONENT;
    Error::new(
        ErrorKind::Limit,
        format!(
            "a unit's exponent is past the limit: within ±{limit}, with a denominator up to {limit}"
        ),
    )
}
