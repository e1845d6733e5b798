//! Between counts and floats, with one rounding either way.

use super::big::{Big, Signed};
use super::formula::{Formula, Fraction, Scale};
use super::plan::{Counts, Plan, divide};
use crate::steps::integer::{Bounds, Count, Primitive};
use crate::steps::{Rounding, Source, Target};
use core::marker::PhantomData;

/// The layout of `f64` or `f32`.
#[derive(Clone, Copy)]
struct Format {
    /// The bits of the mantissa, with the one that is not stored.
    precision: u32,
    /// The bits of the whole number.
    width: u32,
}

impl Format {
    const DOUBLE: Self = Self { precision: f64::MANTISSA_DIGITS, width: 64 };
    const SINGLE: Self = Self { precision: f32::MANTISSA_DIGITS, width: 32 };

    /// The bits of infinity.
    const fn infinity(self) -> u64 {
        (1 << (self.width - 1)) - (1 << (self.precision - 1))
    }

    /// The power of two that the smallest float is.
    const fn least(self) -> i32 {
        3 - (1 << (self.width - self.precision - 1)) - self.precision as i32
    }

    /// The bits of the float that is nearest to `value`. A tie goes to the even one.
    fn nearest(self, value: &Fraction) -> u64 {
        let (above, below) = (&value.above.size, &value.below);
        if above.is_zero() {
            return 0;
        }
        // The last bit of `whole` is worth `2^last`. It has one or two bits more than are kept.
        let magnitude = above.bits() as i32 - below.bits() as i32;
        let last = (magnitude - self.precision as i32 - 1).max(self.least() - 1);
        let (whole, rest) = above
            .shifted(last.min(0).unsigned_abs())
            .div_rem(&below.shifted(last.max(0).unsigned_abs()));
        let extra = whole.bits().saturating_sub(self.precision).max(1);
        let (kept, half) = (whole.low() as u64 >> extra, 1 << (extra - 1));
        let dropped = whole.low() as u64 & (2 * half - 1);
        let is_up = dropped > half || (dropped == half && (!rest.is_zero() || kept % 2 == 1));
        // The leading one of the mantissa, and any carry from rounding, add to the exponent.
        let exponent = (last + extra as i32 - self.least()) as u64;
        let size = (exponent << (self.precision - 1)) + kept + u64::from(is_up);
        size.min(self.infinity()) | u64::from(value.above.is_negative) << (self.width - 1)
    }
}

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
        let Format { precision, .. } = Format::DOUBLE;
        let size = Some(value.abs().to_bits()).filter(|&size| size < Format::DOUBLE.infinity())?;
        let above_least = (size >> (precision - 1)).saturating_sub(1);
        let mantissa = u128::from(size - (above_least << (precision - 1)));
        // The value is `mantissa * 2^shift` quarters.
        let shift = above_least as i32 + Format::DOUBLE.least() + 2;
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
    Bounds::ANY.admit(&Fraction { above, below }.whole(Some(rounding))?)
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
                $float::from_bits(Format::$format.nearest(&counts.through(&Self::FORMULA)) as $Bits)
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
