//! An exact number in parts that are small enough to be the parameters of a type.

use super::Exact;
use crate::number::Natural;

/// `numerator / denominator * 10^ten * π^pi`, with a sign. Equal numbers have equal parts.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Rational {
    /// Whether it is below zero.
    pub is_negative: bool,
    /// It has no factor in common with the denominator.
    pub numerator: u128,
    /// It is at least one.
    pub denominator: u128,
    /// It is zero unless the numerator or the denominator would not fit without it.
    pub ten: i16,
    /// The power of π, which stands for the 40 digits that the built-in definitions give it.
    pub pi: i8,
}

/// The powers of π to try, the commonest first.
const PI_POWERS: [i8; 5] = [0, 1, -1, 2, -2];
/// The largest size of [`Rational::ten`].
const MAX_TEN: i16 = 100;

fn pi_to(power: i8) -> Exact {
    let head = Natural::new(31_415_926_535_897_932_384_626_433_832_795_028_841);
    let digits = head.mul(&Natural::new(100)).add(&Natural::new(97));
    let size = power.unsigned_abs();
    let raised = Exact::decimal(digits.pow(size.into()), -39 * i32::from(size));
    if power < 0 { raised.recip() } else { raised }
}

impl Rational {
    /// `None` for a number with too many digits. That takes in every irrational root or power,
    /// since those are held as fractions of more than 100 bits.
    pub(crate) fn of(value: &Exact) -> Option<Self> {
        let with_tens = |may_take_tens| {
            PI_POWERS.into_iter().find_map(|pi| {
                let rest = if pi == 0 { value.reduced() } else { value.mul(&pi_to(-pi)).reduced() };
                let (numerator, up) = shortened(rest.numerator, may_take_tens)?;
                let (denominator, down) = shortened(rest.denominator, may_take_tens)?;
                let is_approximate =
                    numerator.min(denominator) >> 64 != 0 && numerator.max(denominator) >> 100 != 0;
                let is_negative = value.is_negative();
                let parts = Self { is_negative, numerator, denominator, ten: up - down, pi };
                (!is_approximate).then_some(parts)
            })
        };
        (value.bits() <= 2048).then(|| with_tens(false).or_else(|| with_tens(true)))?
    }

    pub(crate) fn exact(self) -> Exact {
        let above = Exact::decimal(Natural::new(self.numerator), self.ten.into());
        let size = above.div(&Exact::whole(Natural::new(self.denominator)));
        size.mul(&pi_to(self.pi)).negated_if(self.is_negative)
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

impl Exact {
    /// The whole part of `|self|`, and whether anything is left over.
    pub fn whole_part(&self) -> (Natural, bool) {
        let (whole, rest) = self.numerator.div_rem(&self.denominator);
        (whole, !rest.is_zero())
    }
}
