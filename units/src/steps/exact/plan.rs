//! Applying a formula in the narrowest integer that cannot overflow.

use super::formula::Formula;
use crate::steps::integer::{Bounds, Count, Primitive};
use crate::steps::message::Misfit;
use crate::steps::{Rounding, Source, Target};
use core::marker::PhantomData;
use unit_exact::{Big, Fraction, Signed};

/// The counts of a value, which stands for `factors[0] * factors[1] / divisor` steps.
#[derive(Clone, Copy)]
pub struct Counts<T = Count> {
    pub(crate) factors: [T; 2],
    pub(crate) divisor: T,
}

impl Counts {
    #[inline(always)]
    pub(crate) fn one(count: Count) -> Self {
        Self { factors: [count, Count::ONE], divisor: Count::ONE }
    }

    /// The value that `formula` gives for these counts. The divisor is not zero.
    pub(super) fn through(self, formula: &Formula) -> Fraction {
        let [a, b] = self.factors;
        let is_negative = a.is_negative ^ b.is_negative ^ self.divisor.is_negative;
        let count = Signed::new(is_negative, a.size()).times(&Big::new(b.size()));
        let divisor = Big::new(self.divisor.size());
        Fraction {
            above: count.times(&formula.times).plus(formula.plus.times(&divisor)),
            below: formula.over.times(&divisor),
        }
    }
}

impl Counts<Bounds> {
    pub(crate) const fn within(bounds: Bounds) -> Self {
        Self { factors: [bounds, Bounds::ONE], divisor: Bounds::ONE }
    }

    /// The lowest and the highest product of the factors.
    const fn extremes(&self) -> (Signed, Signed) {
        const fn larger(a: (u128, u128), b: (u128, u128)) -> Big {
            let a = Big::new(a.0).times(&Big::new(a.1));
            let b = Big::new(b.0).times(&Big::new(b.1));
            if a.compare(&b).is_ge() { a } else { b }
        }
        let [a, b] = self.factors;
        (
            Signed { is_negative: true, size: larger((a.below, b.above), (a.above, b.below)) },
            Signed { is_negative: false, size: larger((a.above, b.above), (a.below, b.below)) },
        )
    }
}

/// What is known when compiling about one conversion. The factors are the formula's lowest 128 bits
/// in two's complement, and are for use only where `bits` is 128 or less.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub times: u128,
    pub plus: u128,
    pub over: u128,
    /// The width of the integer that holds every intermediate value.
    pub bits: u32,
    /// Whether that integer needs a sign.
    pub is_signed: bool,
    /// Whether every value comes to a whole count.
    pub is_whole: bool,
    /// Whether the target has room for every result, given that it is whole.
    pub always_fits: bool,
}

impl Plan {
    pub const fn new(formula: &Formula, from: &Counts<Bounds>, to: Bounds) -> Self {
        let (least, most) = from.extremes();
        let (lowest, highest) = (formula.apply(&least).above, formula.apply(&most).above);
        let is_signed = from.divisor.below > 0
            || least.is_below_zero()
            || lowest.is_below_zero()
            || formula.plus.is_below_zero();
        let divisor = Big::new(from.divisor.farthest());
        // A quotient's offset is multiplied by the divisor, and may then add to either extreme.
        let margin = if divisor.bits() > 1 { formula.plus.size.times(&divisor) } else { Big::ZERO };
        let intermediates = [
            least.times(&formula.times),
            most.times(&formula.times),
            formula.plus,
            lowest,
            highest,
            Signed { is_negative: false, size: divisor.times(&formula.over) },
        ];
        let (mut bits, mut at) = (0, 0);
        while at < intermediates.len() {
            let mut value = intermediates[at];
            // An integer reaches one further below zero than above, unless it is divided by -1.
            if value.is_below_zero() && from.divisor.below == 0 {
                value.size = value.size.minus(&Big::ONE);
            }
            let needed = value.size.plus(&margin).bits();
            if needed > bits {
                bits = needed;
            }
            at += 1;
        }
        let plus = formula.plus.size.low();
        Self {
            times: formula.times.low(),
            plus: if formula.plus.is_negative { plus.wrapping_neg() } else { plus },
            over: formula.over.low(),
            bits: bits + is_signed as u32,
            is_signed,
            is_whole: formula.over.bits() == 1 && from.divisor.farthest() == 1,
            always_fits: to.admit(&lowest).is_some() && to.admit(&highest).is_some(),
        }
    }

    /// The numerator and the denominator of the result. `L` must be as wide as the plan says.
    #[inline(always)]
    pub fn terms<L: Primitive>(self, counts: Counts) -> (L, L) {
        let [a, b] = counts.factors;
        // Nothing wraps here, but plain operators would bring checks into a debug build.
        let count = L::wrapping_mul(L::wrapped(a.bits), L::wrapped(b.bits));
        let divisor = L::wrapped(counts.divisor.bits);
        let offset = L::wrapping_mul(L::wrapped(self.plus), divisor);
        (
            L::wrapping_add(L::wrapping_mul(count, L::wrapped(self.times)), offset),
            L::wrapping_mul(L::wrapped(self.over), divisor),
        )
    }

    #[inline(always)]
    fn apply<L: Primitive>(self, counts: Counts, rounding: Option<Rounding>) -> Option<Count> {
        let (above, below) = self.terms::<L>(counts);
        divide(above, below, rounding).map(L::count)
    }
}

/// `above / below`, rounded. With no rounding it must be whole. It is `None` too for a zero `below`,
/// and for a result that is out of range.
#[inline(always)]
pub(crate) fn divide<L: Primitive>(above: L, below: L, rounding: Option<Rounding>) -> Option<L> {
    let quotient = L::checked_div(above, below)?;
    let rest = L::wrapping_sub(above, L::wrapping_mul(quotient, below));
    if rest == L::ZERO {
        return Some(quotient);
    }
    // The sizes are compared as numbers below zero, where there is room for the size of `MIN`.
    let is_half = if L::BOUNDS.below == 0 {
        rest >= L::wrapping_sub(below, rest)
    } else {
        let lowered = |x: L| if x < L::ZERO { x } else { L::wrapping_sub(L::ZERO, x) };
        lowered(rest) <= L::wrapping_sub(lowered(below), lowered(rest))
    };
    let is_negative = (above < L::ZERO) != (below < L::ZERO);
    // With a remainder the divisor is at least two, which leaves room for one more.
    Some(match (rounding?.goes_outward(is_negative, is_half), is_negative) {
        (false, _) => quotient,
        (true, false) => L::wrapping_add(quotient, L::wrapped(1)),
        (true, true) => L::wrapping_sub(quotient, L::wrapped(1)),
    })
}

/// The conversion from an `F` to a `T`.
pub(crate) struct Conversion<F, T>(PhantomData<(F, T)>);

impl<F: Source, T: Target> Conversion<F, T> {
    const FORMULA: Formula = Formula::between(&F::SCALE, &T::SCALE);
    pub const PLAN: Plan = Plan::new(&Self::FORMULA, &F::BOUNDS, T::BOUNDS.factors[0]);

    /// The conditions are constants, so only one branch is compiled.
    #[inline(always)]
    pub fn run(value: &F, rounding: Option<Rounding>) -> Option<T> {
        let counts = F::counts(value);
        let count = if const { Self::PLAN.bits <= 32 && !Self::PLAN.is_signed } {
            Self::PLAN.apply::<u32>(counts, rounding)
        } else if const { Self::PLAN.bits <= 32 } {
            Self::PLAN.apply::<i32>(counts, rounding)
        } else if const { Self::PLAN.bits <= 64 && !Self::PLAN.is_signed } {
            Self::PLAN.apply::<u64>(counts, rounding)
        } else if const { Self::PLAN.bits <= 64 } {
            Self::PLAN.apply::<i64>(counts, rounding)
        } else if const { Self::PLAN.bits <= 128 && !Self::PLAN.is_signed } {
            Self::PLAN.apply::<u128>(counts, rounding)
        } else if const { Self::PLAN.bits <= 128 } {
            Self::PLAN.apply::<i128>(counts, rounding)
        } else {
            in_big_numbers(&Self::FORMULA, counts, rounding)
        }?;
        let is_certain = const { Self::PLAN.is_whole && Self::PLAN.always_fits };
        (is_certain || T::BOUNDS.factors[0].hold(count)).then(|| T::from_count(count))
    }
}

fn in_big_numbers(formula: &Formula, counts: Counts, rounding: Option<Rounding>) -> Option<Count> {
    if counts.divisor.bits == 0 {
        return None;
    }
    let steps = counts.through(formula);
    match rounding {
        Some(rounding) => Bounds::ANY.admit(&rounding.whole(&steps)),
        None => Misfit::check(&steps, Bounds::ANY).ok(),
    }
}
