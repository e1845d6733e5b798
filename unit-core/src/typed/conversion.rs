//! Converting the many numbers of a table's column, each exactly and rounded once.

use super::shape::round;
use super::stored_count::in_full;
use super::{Float, Notation, ScaledUnit, Shape};
use crate::algebra::kinds::check_kinds;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::{Factor, Kind};
use crate::measure::Measure;
use crate::number::{Exact, Natural, Wide, shortest_text};
use unit_exact::Decimal;

/// A decimal number as a cell has it: `digits * 10^exponent`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CellNumber {
    /// Whether it has a minus sign.
    pub is_negative: bool,
    /// The digits, without their point.
    pub digits: u128,
    /// The power of ten of the last one.
    pub exponent: i32,
}

impl CellNumber {
    /// Exponents past this are far out of range, and would take long to work out.
    pub const LARGEST_EXPONENT: i32 = 999;

    fn new(is_negative: bool, Decimal { digits, exponent }: Decimal) -> Self {
        Self { is_negative, digits: digits.into(), exponent }
    }

    fn exact(self) -> Exact {
        Exact::decimal(Natural::new(self.digits), self.exponent).negated_if(self.is_negative)
    }

    /// The text of the quantity that is so many of `unit`.
    pub fn of(self, unit: &ScaledUnit) -> String {
        unit.times(&self.exact())
    }
}

/// The way from the numbers of one unit to those of another.
#[derive(Clone)]
pub struct Conversion {
    from: Side,
    to: Side,
    /// For a conversion with no level in it.
    line: Option<Line>,
}

#[derive(Clone)]
struct Side {
    multiple: Exact,
    measure: Measure,
}

/// `result = slope * number + intercept`, to 128 bits.
#[derive(Clone, Copy)]
struct Line {
    slope: Wide,
    /// Its size and whether it is negative, unless it is zero.
    intercept: Option<(Wide, bool)>,
}

impl Side {
    fn of(unit: &ScaledUnit) -> Self {
        Self { multiple: unit.multiple.clone(), measure: unit.unit.unit.measure.clone() }
    }

    fn base_of(unit: &ScaledUnit) -> Self {
        let signature = unit.unit.unit.measure.signature.clone();
        Self { multiple: Exact::ONE, measure: Measure::linear(Exact::ONE, signature) }
    }
}

impl Conversion {
    /// Between two units of one dimension.
    pub fn new(from: &ScaledUnit, to: &ScaledUnit) -> Self {
        Self::between(Side::of(from), Side::of(to))
    }

    /// From a unit to base units.
    pub fn to_base(from: &ScaledUnit) -> Self {
        Self::between(Side::of(from), Side::base_of(from))
    }

    /// The same way, backwards.
    pub fn reversed(&self) -> Self {
        Self::between(self.to.clone(), self.from.clone())
    }

    fn between(from: Side, to: Side) -> Self {
        let mut conversion = Self { from, to, line: None };
        let has_level = conversion.from.measure.is_level() || conversion.to.measure.is_level();
        if !has_level
            && let (Ok(zero), Ok(one)) =
                (conversion.exact(&Exact::ZERO), conversion.exact(&Exact::ONE))
        {
            let intercept = (!zero.is_zero()).then(|| (zero.to_wide(), zero.is_negative()));
            conversion.line = Some(Line { slope: one.sub(&zero).to_wide(), intercept });
        }
        conversion
    }

    fn exact(&self, number: &Exact) -> Result<Exact> {
        let reading = number.mul(&self.from.multiple);
        Ok(self.from.measure.convert(&reading, &self.to.measure)?.div(&self.to.multiple))
    }

    /// The float that is nearest to the converted number.
    #[inline]
    pub fn apply<T: Float>(&self, number: CellNumber) -> Result<T> {
        match self.line.as_ref().and_then(|line| line.apply(number)) {
            Some(wide) if T::IS_DOUBLE || narrows_safely(wide) => Ok(T::narrow(wide)),
            _ => self.apply_exactly(number),
        }
    }

    #[inline(never)]
    fn apply_exactly<T: Float>(&self, number: CellNumber) -> Result<T> {
        round(&self.exact(&number.exact())?)
    }

    /// What an infinity becomes. A level of minus infinity is that of zero.
    pub fn infinity(&self, is_negative: bool) -> Result<f64> {
        match (is_negative, self.from.measure.is_level(), self.to.measure.is_level()) {
            (false, ..) => Ok(f64::INFINITY),
            (true, true, false) => {
                self.to.measure.reading_of(&Exact::ZERO)?.div(&self.to.multiple).to_f64()
            }
            (true, false, true) => self.exact(&Exact::ONE.negated_if(true))?.to_f64(),
            (true, ..) => Ok(f64::NEG_INFINITY),
        }
    }

    /// Every digit of the converted number, if they end.
    pub fn in_full(&self, number: CellNumber) -> Option<String> {
        in_full(&self.exact(&number.exact()).ok()?)
    }

    /// Short text that `back`, which is this conversion reversed, turns into the very float `value`.
    pub fn text_of<T: Float>(&self, value: T, back: &Self) -> Result<String> {
        /// So many digits are tried in turn, which finds a measured value again in a few steps.
        const DIGITS: [usize; 6] = [6, 9, 12, 15, 16, 17];

        let wide: f64 = value.into();
        let is_same = |read: Result<T>| read.is_ok_and(|read| read.into() == wide);
        if wide.is_infinite() {
            return self.infinity(wide < 0.0).map(shortest_text);
        } else if wide == 0.0 && self.to.measure.is_level() {
            return Ok(shortest_text(f64::NEG_INFINITY));
        }
        let shortest =
            if T::IS_DOUBLE { Decimal::shortest(wide) } else { Decimal::shortest(wide as f32) };
        let Some(shortest) = shortest else { return Ok(shortest_text(wide)) };
        let rough: f64 = self.apply(CellNumber::new(wide.is_sign_negative(), shortest))?;
        let rounded = DIGITS.into_iter().filter_map(|count| Decimal::rounded(rough, count));
        // An offset leaves noise where the reading was zero.
        let zero = self.to.measure.has_offset().then(Decimal::default);
        for size in zero.into_iter().chain(rounded) {
            let is_negative = rough < 0.0 && size.digits != 0;
            if is_same(back.apply(CellNumber::new(is_negative, size))) {
                let mut text = String::from(if is_negative { "-" } else { "" });
                size.write(&mut text, false).expect("a string takes any text");
                return Ok(text);
            }
        }
        let reads_back = |number: &Exact| is_same(back.exact(number).and_then(|base| round(&base)));
        self.exact(&Exact::from_bits(wide))?.shortest_text_that(reads_back).ok_or_else(|| {
            Error::new(ErrorKind::OutOfRange, format!("no number reads back as {wide:e}"))
        })
    }
}

impl Line {
    /// The nearest `f64`, unless 128 bits leave it in doubt.
    #[inline]
    fn apply(&self, number: CellNumber) -> Option<f64> {
        let digits = u64::try_from(number.digits).ok()?;
        let product = (digits != 0)
            .then(|| (Wide::decimal(digits, number.exponent).mul(self.slope), number.is_negative));
        let (size, is_negative) = match (product, self.intercept) {
            (None, None) => return Some(0.0),
            (Some(term), None) | (None, Some(term)) => term,
            (Some((a, a_sign)), Some((b, b_sign))) if a_sign == b_sign => (a.add(b), a_sign),
            (Some((a, a_sign)), Some((b, _))) => {
                a.gap(b).map(|(gap, is_less)| (gap, a_sign != is_less))?
            }
        };
        size.to_f64().map(|size| if is_negative { -size } else { size })
    }
}

/// Whether rounding to an `f32` a second time gives what rounding once would. It may not halfway
/// between two of those, nor at the ends of their range.
#[inline]
fn narrows_safely(wide: f64) -> bool {
    const DROPPED_BITS: u32 = f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS;
    let is_halfway = wide.to_bits().trailing_zeros() == DROPPED_BITS - 1;
    wide == 0.0 || (!is_halfway && (1e-37..1e38).contains(&wide.abs()))
}

impl ScaledUnit {
    fn exact_reading(&self, text: &str, shape: Shape) -> Result<Exact> {
        let notation = Notation { registry: &self.unit.registry, shape, written: None, bare: None };
        let (amount, _) = notation.fit(text)?;
        Ok(amount.unit.measure.convert(&amount.value, &self.unit.unit.measure)?.div(&self.multiple))
    }

    /// How many of this unit a quantity's text is, and why that may be a mistake, as from `Gy`
    /// to `Sv`.
    pub fn reading(&self, text: &str) -> Result<(f64, Option<Error>)> {
        let (registry, unit) = (&self.unit.registry, &self.unit.unit);
        let shape = Shape::of(&self.unit)?;
        let (amount, _) = Notation { registry, shape, written: None, bare: None }.fit(text)?;
        let value = amount.to(registry.catalog(), unit)?.value.div(&self.multiple).to_f64()?;
        match check_kinds(registry.catalog(), &amount.unit, unit) {
            Err(error) if registry.is_strict() => Err(error),
            checked => Ok((value, checked.err())),
        }
    }

    /// That number with every digit, for a count or a duration, which must not be rounded.
    pub fn reading_in_full(&self, text: &str, shape: Shape) -> Result<String> {
        in_full(&self.exact_reading(text, shape)?).ok_or_else(|| {
            let unit = self.to_string();
            let message =
                format!("no decimal number of {} is exactly {}", Quoted(&unit), Quoted(text));
            Error::new(ErrorKind::OutOfRange, message)
                .with_help("choose a unit in which its digits end")
        })
    }

    /// What it measures, in words.
    pub fn dimension(&self) -> String {
        let words = |shape: Shape| shape.words(self.unit.registry.catalog());
        self.measured().map_or_else(|| self.unit.dimension(), words)
    }

    /// What it measures, so that a dose in `Sv` or a torque in `kN m` stays one in another unit.
    /// There is no such shape for a compound of a kind's unit, such as `kVAh`.
    pub fn measured(&self) -> Option<Shape> {
        let (catalog, unit) = (self.unit.registry.catalog(), &self.unit.unit);
        let names = || {
            unit.factors.iter().filter_map(|(factor, _)| match factor {
                Factor::Name(name) => Some(*name),
                Factor::Number(_) => None,
            })
        };
        let is_force = |name| catalog.words(&catalog.measure(name).signature, false) == "force";
        let is_its_own = |kind: &&Kind| {
            let is_arm = kind.names[0] == "Torque" && names().any(is_force);
            kind.signature == unit.measure.signature
                && (is_arm || names().any(|name| catalog.is_unit_of(name, kind)))
        };
        let shape = Shape::of(&self.unit).ok()?;
        match catalog.kinds().iter().find(is_its_own) {
            Some(kind) => Some(Shape { key: kind.key, is_point: false, ..shape }),
            None if names()
                .any(|name| catalog.kinds().iter().any(|kind| catalog.comes_from(name, kind))) =>
            {
                None
            }
            None => Some(shape),
        }
    }
}
