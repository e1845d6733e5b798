//! The decimals of rust_decimal inside a quantity: every conversion is exact, and rounded once.

use crate::generated::literal::{Draft, Literal, literal};
use crate::number::Number;
use crate::number::exact::ExactScale;
use crate::number::value::ConstZero;
use crate::quantity::{Quantity, scaling};
use crate::typelevel::dimension::Measurable;
use core::fmt;
use rust_decimal::Decimal;
use unit_exact::{Fraction, Rational};

const TOO_LARGE: &str = "the quantity is too large for a `Decimal`, which holds up to 7.9e28";

pub(crate) fn to_rational(decimal: Decimal) -> Rational {
    let decimal = decimal.normalize();
    let size = Rational::ratio(decimal.mantissa().unsigned_abs(), 10u128.pow(decimal.scale()));
    Rational { is_negative: decimal.is_sign_negative(), ..size }
}

/// The decimal whose parts `Fraction::nearest_decimal` gave.
pub(crate) const fn from_rational(parts: Rational) -> Decimal {
    let (digits, places) = (parts.numerator, parts.denominator.ilog10());
    let [low, middle, high] = [digits as u32, (digits >> 32) as u32, (digits >> 64) as u32];
    Decimal::from_parts(low, middle, high, parts.is_negative, places)
}

const fn nearest(value: &Fraction) -> Option<Decimal> {
    match value.nearest_decimal() {
        Some(parts) => Some(from_rational(parts)),
        None => None,
    }
}

fn base(reading: Decimal, ExactScale { size, offset }: &ExactScale) -> Option<Decimal> {
    let below_zero = Rational { is_negative: !offset.is_negative, ..*offset };
    let steps = Fraction::of(&[to_rational(reading), *size], &[]);
    match offset.numerator {
        0 => nearest(&steps),
        _ => nearest(&steps.minus(&Fraction::of(&[below_zero, *size], &[]))),
    }
}

/// This needs the feature `rust_decimal`.
#[diagnostic::do_not_recommend]
impl Number for Decimal {
    const EXACT_FACTORS: bool = true;

    /// The decimal with the shortest digits of `value`, so that `0.1` is a tenth.
    ///
    /// # Panics
    ///
    /// If `value` is NaN or too large for a `Decimal`, as the arithmetic of that type does.
    fn constant(value: f64) -> Self {
        assert!(value.abs() < 1e29, "a `Decimal` cannot hold {value:e}");
        let digits = unit_exact::Decimal::shortest(value.abs()).filter(|_| value.abs() > 1e-30);
        let Some(digits) = digits else { return Self::ZERO };
        let size = Rational::ratio(digits.digits.into(), 1);
        Self::from_exact(&Rational {
            is_negative: value < 0.0,
            ten: digits.exponent as i16,
            ..size
        })
    }

    fn from_exact(value: &Rational) -> Self {
        nearest(&Fraction::of(&[*value], &[])).expect(TOO_LARGE)
    }

    fn exact_base(reading: Self, unit: &ExactScale) -> Self {
        base(reading, unit).expect(TOO_LARGE)
    }

    /// A value such as 1 km/h has no end in base units. So that it reads back as 1, and not with the
    /// rounding in its last digits, the reading is the shortest that stands for the same value.
    fn exact_reading(value: Self, unit: &ExactScale) -> Self {
        let mut exact = Fraction::of(&[to_rational(value)], &[unit.size]);
        if unit.offset.numerator != 0 {
            exact = exact.minus(&Fraction::of(&[unit.offset], &[]));
        }
        let reading = nearest(&exact).expect(TOO_LARGE);
        let stands_for_value = |places: u32| base(reading.round_dp(places), unit) == Some(value);
        // Once some places are enough, more are too. Most readings need all that they have.
        let (mut too_few, mut enough) = (0, reading.scale());
        if enough == 0 || !stands_for_value(enough - 1) {
            return reading;
        }
        while too_few < enough {
            let places = too_few.midpoint(enough);
            (too_few, enough) =
                if stands_for_value(places) { (too_few, places) } else { (places + 1, enough) };
        }
        reading.round_dp(enough).normalize()
    }

    /// A `Decimal` keeps the zeros at the end of a product, and cuts off the digits past a precision.
    fn write_before_unit(this: &Self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = f.precision().map_or(Self::MAX_SCALE, |places| places.min(28) as u32);
        let shown = this.round_dp(places).normalize();
        // Its own `Display` has room for 32 characters, and panics for a precision that needs more.
        let zeros = f.precision().map_or(0, |places| places - shown.scale() as usize);
        let write = |out: &mut dyn fmt::Write| {
            write!(
                out,
                "{}{}",
                shown.abs(),
                if zeros > 0 && shown.scale() == 0 { "." } else { "" }
            )?;
            unit_exact::write_zeros(out, zeros)
        };
        let sign = if shown.is_sign_negative() {
            "-"
        } else if f.sign_plus() {
            "+"
        } else {
            ""
        };
        let spare = f.width().unwrap_or(0).saturating_sub(sign.len() + unit_exact::length(&write)?);
        f.write_str(sign)?;
        unit_exact::write_zeros(f, spare)?;
        write(f)
    }
}

impl ConstZero for Decimal {
    const ZERO: Self = Self::ZERO;
}

scaling!(@left [] Decimal, Decimal);

/// A literal is worked out when compiling, so that it can be a `const`.
impl<X, V: Literal> Draft<X, Decimal, V, f64> {
    const VALUE: Decimal = {
        let Some(value) = V::VALUE else {
            panic!(
                "this literal is irrational, or has too many digits; to round it, write `.cast()` after it"
            )
        };
        match nearest(&Fraction::of(&[value], &[])) {
            Some(decimal) if !decimal.is_zero() || value.numerator == 0 => decimal,
            Some(_) => panic!(
                "this literal is too small for a `Decimal`, which has 28 places in base units"
            ),
            None => panic!(
                "this literal is too large for a `Decimal`, which holds up to 7.9e28 in base units"
            ),
        }
    };

    #[doc(hidden)]
    #[inline]
    pub const fn typed(&self) -> Quantity<X, Decimal> {
        literal(Self::VALUE)
    }
}

/// This needs the feature `rust_decimal`.
impl<D: Measurable> Quantity<D, Decimal> {
    /// The same quantity in the nearest `f64`.
    pub fn to_f64(self) -> Quantity<D, f64> {
        let exact = Fraction::of(&[to_rational(self.base)], &[]);
        Quantity::from_base(f64::from_bits(unit_exact::FloatFormat::DOUBLE.nearest(&exact)))
    }
}

#[cfg(feature = "std")]
mod text {
    use super::{Decimal, Measurable, Quantity, from_rational};
    use crate::text::{FromText, Strict, shape};
    use crate::typelevel::rules::Within;
    use core::str::FromStr;
    use unit_core::internal::Notation;
    use unit_core::{Error, Registry};

    impl<S, D: Measurable<System: Within<S>>> FromText<S> for Quantity<D, Decimal> {
        fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
            let notation = Notation { registry, shape: shape::<D>(), written: None, bare: None };
            notation.read_decimal(text, false).map(from_rational).map(Self::from_base)
        }
    }

    /// Reads a quantity in any unit of this dimension, exactly. A value that has no end in base units is
    /// rounded once. This needs the features `rust_decimal` and `std`.
    impl<D: Measurable> FromStr for Quantity<D, Decimal> {
        type Err = Error;

        fn from_str(text: &str) -> Result<Self, Error> {
            <Self as FromText<D::System>>::from_text(D::registry(), text)
        }
    }

    impl<D: Measurable> FromStr for Strict<Quantity<D, Decimal>> {
        type Err = Error;

        fn from_str(text: &str) -> Result<Self, Error> {
            <Self as FromText<D::System>>::from_text(D::registry(), text)
        }
    }
}
