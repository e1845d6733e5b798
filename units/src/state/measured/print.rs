//! Printing a value to the digits that its uncertainty supports.

use super::{Measurand, Measured};
use crate::number::Float;
use crate::print::{Style, after_number, base_units};
use crate::quantity::{Quantity, Unit};
use crate::raw_unit::RawUnit;
use crate::typelevel::dimension::Measurable;
use core::fmt::{self, Write};
use unit_exact::{Decimal, pad};

/// A measurement and the unit to print it in, if not base units.
struct Shown<Q: Measurand>(Measured<Q>, Option<RawUnit>);

impl<D: Measurable, T: Float> Measured<Quantity<D, T>> {
    /// The measurement in a unit, to print. A level such as `dBm` has no one uncertainty, so for that
    /// it is printed in base units.
    ///
    /// # Example
    ///
    /// ```
    /// use units::state::Measured;
    /// use units::{Resistance, unit};
    ///
    /// let resistor: Measured<Resistance> = "10 kΩ ±5%".parse()?;
    /// assert_eq!(resistor.display(unit!(kΩ)).to_string(), "10.0 ± 0.5 kΩ");
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn display(&self, unit: Unit<D>) -> impl fmt::Display + use<D, T> {
        Shown(*self, Some(unit.raw))
    }
}

/// The value, its uncertainty and the usual unit, as in `9.81 ± 0.02 m/s^2`.
///
/// The uncertainty has two significant digits, or one if it has no more, and the value ends at the same
/// place. A precision sets the places of both, `{:#}` shows every digit, and a width applies to the whole.
impl<Q: Measurand> fmt::Display for Measured<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Shown(*self, Q::Dimension::UNIT).fmt(f)
    }
}

/// As `Display`, with the digits that a quantity prints, so that two which differ look different.
impl<Q: Measurand> fmt::Debug for Measured<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Shown(*self, Q::Dimension::UNIT).print(f, false)
    }
}

impl<Q: Measurand> fmt::Display for Shown<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.print(f, f.precision().is_none() && !f.alternate())
    }
}

impl<Q: Measurand> Shown<Q> {
    fn print(&self, f: &mut fmt::Formatter<'_>, rounds: bool) -> fmt::Result {
        let unit = self.1.filter(|unit| unit.level.is_none());
        let [value, uncertainty] = Q::numbers(&self.0);
        let (value, uncertainty) = match unit {
            Some(unit) => {
                let mut step = unit;
                step.offset = 0.0;
                (unit.reading(value), step.reading(uncertainty))
            }
            None => (value, uncertainty),
        };
        let symbol = unit.map(after_number);
        let style = Style::of(f, false);
        let rounded = Rounded::of(value, uncertainty).filter(|_| rounds);
        pad(f, fmt::Alignment::Right, false, &|out, _| {
            // Without brackets, `45 ± 2 %` could mean a share of the value.
            let power = rounded.as_ref().map_or(0, |rounded| rounded.power);
            let has_brackets = power != 0 || symbol.is_some_and(|symbol| symbol.starts_with('%'));
            out.write_str(if has_brackets { "(" } else { "" })?;
            match &rounded {
                Some(rounded) => rounded.write(style.plus, out)?,
                None => {
                    Style { offset: unit.map_or(0.0, RawUnit::noise_floor), ..style }
                        .write(value, out)?;
                    out.write_str(" ± ")?;
                    Style { plus: false, ..style }.write(uncertainty, out)?;
                }
            }
            out.write_str(if has_brackets { ")" } else { "" })?;
            if power != 0 {
                write!(out, "e{power}")?;
            }
            match symbol {
                Some("") => Ok(()),
                Some(symbol) => write!(out, " {symbol}"),
                None => base_units::<Q::Dimension>(out),
            }
        })
    }
}

/// A value and its uncertainty as whole numbers of the last place that is shown.
struct Rounded {
    is_negative: bool,
    value: u128,
    uncertainty: u128,
    /// The power of ten of that place.
    place: i32,
    /// The power of ten that is written after both, for very large or small numbers.
    power: i32,
}

impl Rounded {
    /// It is `None` if the uncertainty is no positive number, or is finer than the value's own digits.
    fn of<T: Float>(value: T, uncertainty: T) -> Option<Self> {
        /// Digits of the uncertainty past these are the noise of arithmetic.
        const MEANT_DIGITS: usize = 6;

        (uncertainty.into() > 0.0).then_some(())?;
        let meant = Decimal::rounded(uncertainty, MEANT_DIGITS)?;
        let has_one_digit = meant.digits % 10u64.pow(meant.digits.ilog10()) == 0;
        let carries = in_places(meant, meant.magnitude() - 1) == 100;
        let place = meant.magnitude() - if has_one_digit || carries { 0 } else { 1 };
        let size = Decimal::shortest(T::abs_of(value))?;
        let magnitude = match size.digits {
            0 => meant.magnitude(),
            _ => size.magnitude().max(meant.magnitude()),
        };
        (magnitude - place <= T::SURE_DIGITS as i32).then(|| Self {
            is_negative: value.into() < 0.0,
            value: in_places(size, place),
            uncertainty: in_places(meant, place),
            place,
            power: if (-5..16).contains(&magnitude) { 0 } else { magnitude },
        })
    }

    fn write(&self, plus: bool, out: &mut dyn Write) -> fmt::Result {
        let sign = match (self.is_negative && self.value != 0, plus) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        };
        out.write_str(sign)?;
        self.write_number(self.value, out)?;
        out.write_str(" ± ")?;
        self.write_number(self.uncertainty, out)
    }

    fn write_number(&self, count: u128, out: &mut dyn Write) -> fmt::Result {
        let place = self.place - self.power;
        let (ten, places) = (10u128.pow(place.unsigned_abs()), place.unsigned_abs() as usize);
        match place < 0 {
            true => write!(out, "{}.{:0places$}", count / ten, count % ten),
            false => write!(out, "{}", count * ten),
        }
    }
}

/// The nearest whole number of `10^place`, with a half rounded up.
fn in_places(number: Decimal, place: i32) -> u128 {
    let (digits, shift) = (u128::from(number.digits), number.exponent - place);
    match 10u128.checked_pow(shift.unsigned_abs()) {
        Some(ten) if shift >= 0 => digits * ten,
        Some(ten) => (digits + ten / 2) / ten,
        None => 0,
    }
}
