//! Between counts and floats, with one rounding either way.

use super::formula::{Formula, Scale};
use super::plan::{Counts, Plan, divide};
use crate::steps::integer::{Bounds, Count, Primitive};
use crate::steps::{Rounding, Source, Target};
use core::marker::PhantomData;
use unit_exact::{Big, FloatFormat, Fraction, Signed};

/// The conversion from a float in base units to a `T`.
///
/// It counts in quarters. Rounding then turns only at even numbers, so an odd number can stand for
/// all that lies between its two neighbours.
pub(crate) struct FromFloat<T>(PhantomData<T>);

impl<T: Target> FromFloat<T> {
    const FORMULA: Formula = Formula::between(&Scale::BASE, &T::SCALE);
    const PLAN: Plan =
        Plan::new(&Self::FORMULA, &Counts::within(<i64 as Primitive>::BOUNDS), Bounds::ANY);

    pub fn run(value: f64, rounding: Rounding) -> Option<T> {
        let (mantissa, exponent) = value.is_finite().then(|| FloatFormat::split(value))?;
        // The value is `mantissa * 2^shift` quarters.
        let (mantissa, shift) = (u128::from(mantissa), exponent + 2);
        let count = if const { Self::PLAN.bits <= 124 } && shift < 0 {
            let (product, shift) = (mantissa * Self::PLAN.times, shift.unsigned_abs().min(127));
            let quarters = (product >> shift | u128::from(product % (1 << shift) != 0)) as i128;
            let quarters = if value.is_sign_negative() { -quarters } else { quarters };
            let (plus, over) = (Self::PLAN.plus as i128, Self::PLAN.over as i128);
            divide(quarters + 4 * plus, 4 * over, Some(rounding)).map(i128::count)
        } else {
            let mantissa = Signed::new(value.is_sign_negative(), mantissa);
            in_big_numbers(&Self::FORMULA, &mantissa, shift, rounding)
        }?;
        T::BOUNDS.factors[0].hold(count).then(|| T::from_count(count))
    }
}

fn in_big_numbers(
    formula: &Formula,
    mantissa: &Signed,
    shift: i32,
    rounding: Rounding,
) -> Option<Count> {
    let mut quarters = mantissa.times(&formula.times);
    let bits = quarters.size.bits();
    quarters.size = match u32::try_from(shift) {
        // No formula could bring this back within 128 bits.
        Ok(shift) if bits + shift > Formula::BITS + 200 => return None,
        Ok(shift) => quarters.size.shifted(shift),
        Err(_) => {
            let two_quarters = Big::ONE.shifted(shift.unsigned_abs().min(bits) + 1);
            let (halves, rest) = quarters.size.div_rem(&two_quarters);
            halves.shifted(1).plus(&Big::new((!rest.is_zero()).into()))
        }
    };
    let four = Big::new(4);
    let (above, below) = (quarters.plus(formula.plus.times(&four)), formula.over.times(&four));
    Bounds::ANY.admit(&rounding.whole(&Fraction { above, below }))
}

/// The conversion from an `F` to a float in base units.
pub(crate) struct ToFloat<F>(PhantomData<F>);

macro_rules! to_float {
    ($($name:ident $float:ident $Exact:ident $Bits:ident $format:ident;)*) => {$(
        #[inline]
        pub fn $name(value: &F) -> $float {
            let counts = F::counts(value);
            if counts.divisor.bits == 0 {
                let dividend = counts.factors[0];
                return match (dividend.bits, dividend.is_negative) {
                    (0, _) => $float::NAN,
                    (_, false) => $float::INFINITY,
                    (_, true) => $float::NEG_INFINITY,
                };
            }
            if const { Self::PLAN.bits <= $float::MANTISSA_DIGITS + Self::PLAN.is_signed as u32 } {
                // Both terms are exact as floats, so the division is the only rounding.
                let (above, below) = Self::PLAN.terms::<$Exact>(counts);
                above as $float / below as $float
            } else {
                $float::from_bits(FloatFormat::$format.nearest(&counts.through(&Self::FORMULA)) as $Bits)
            }
        }
    )*};
}

impl<F: Source> ToFloat<F> {
    const FORMULA: Formula = Formula::between(&F::SCALE, &Scale::BASE);
    const PLAN: Plan = Plan::new(&Self::FORMULA, &F::BOUNDS, Bounds::ANY);

    to_float! {
        double f64 i64 u64 DOUBLE;
        single f32 i32 u32 SINGLE;
    }
}
