//! To and from the parts that are the parameters of a type.

use super::Exact;
use crate::number::{Natural, Rational};

/// The powers of π to try, the commonest first.
const PI_POWERS: [i8; 5] = [0, 1, -1, 2, -2];
/// The largest size of [`Rational::ten`].
const MAX_TEN: i16 = 100;

fn pi_to(power: i8) -> Exact {
    let size = power.unsigned_abs();
    let digits = Natural::from(Rational::PI_DIGITS).pow(size.into());
    let raised = Exact::decimal(digits, -Rational::PI_PLACES * i32::from(size));
    if power < 0 { raised.recip() } else { raised }
}

impl Exact {
    /// `None` for a number with too many digits. That takes in every irrational root or power,
    /// since those are held as fractions of more than 100 bits.
    pub fn to_rational(&self) -> Option<Rational> {
        let with_tens = |may_take_tens| {
            PI_POWERS.into_iter().find_map(|pi| {
                let rest = if pi == 0 { self.reduced() } else { self.mul(&pi_to(-pi)).reduced() };
                let (numerator, up) = shortened(rest.numerator, may_take_tens)?;
                let (denominator, down) = shortened(rest.denominator, may_take_tens)?;
                let is_approximate =
                    numerator.min(denominator) >> 64 != 0 && numerator.max(denominator) >> 100 != 0;
                let is_negative = self.is_negative();
                let parts = Rational { is_negative, numerator, denominator, ten: up - down, pi };
                (!is_approximate).then_some(parts)
            })
        };
        (self.bits() <= 2048).then(|| with_tens(false).or_else(|| with_tens(true)))?
    }

    pub fn from_rational(parts: Rational) -> Self {
        let above = Self::decimal(Natural::new(parts.numerator), parts.ten.into());
        let size = above.div(&Self::whole(Natural::new(parts.denominator)));
        size.mul(&pi_to(parts.pi)).negated_if(parts.is_negative)
    }
}

/// `number` in 128 bits, and how many zeros had to be taken off its end for that.
fn shortened(mut number: Natural, may_take_tens: bool) -> Option<(u128, i16)> {
    for tens in 0..=MAX_TEN {
        if let Some(short) = number.to_u128() {
            return Some((short, tens));
        }
        let (tenth, rest) = may_take_tens.then(|| number.div_rem(&Natural::new(10)))?;
        number = rest.is_zero().then_some(tenth)?;
    }
    None
}
