//! Printing a quantity in several units, as in `5 ft 11 in`.

use super::number::shows_as_zero;
use super::{Style, after_number, in_unit};
use crate::number::Float;
use crate::quantity::{Quantity, Unit};
use crate::typelevel::dimension::AnyDimension;
use core::fmt;
use unit_exact::{Decimal, pad, write_zeros};

/// A quantity that prints in several units, as in `5 ft 11 in`.
///
/// [`Quantity::display_parts`] makes one. A precision applies to the last part, and a width to the
/// whole.
#[must_use]
pub struct InParts<D, T, const N: usize> {
    quantity: Quantity<D, T>,
    units: [Unit<D>; N],
}

impl<D: AnyDimension, T: Float> Quantity<D, T> {
    /// The quantity in several units, to print. It needs neither `std` nor an allocator.
    ///
    /// Every unit gets a part, from the largest to the smallest, and all but the last are whole.
    /// Rounding the last part carries into the others, and one sign leads them all.
    ///
    /// Readings of a level such as `dBm`, or of a unit with an offset such as `psig`, do not add up.
    /// If one of those is among the units, the quantity prints in the first unit alone.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{qty, unit};
    ///
    /// let height = qty!(71.9 in).display_parts([unit!(ft), unit!(in)]);
    /// assert_eq!(height.to_string(), "5 ft 11.9 in");
    /// assert_eq!(format!("{height:.0}"), "6 ft 0 in");
    /// assert_eq!(qty!(-83 min).display_parts([unit!(h), unit!(min)]).to_string(), "-1 h 23 min");
    /// ```
    pub fn display_parts<const N: usize>(&self, units: [Unit<D>; N]) -> InParts<D, T, N> {
        const { assert!(N > 0, "`display_parts` needs at least one unit") };
        InParts { quantity: *self, units }
    }
}

impl<D: AnyDimension, T: Float, const N: usize> fmt::Display for InParts<D, T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (style, first) = (Style::of(f, false), self.units[0]);
        let mut sorted = self.units;
        sorted.sort_unstable_by(|a, b| b.scale().total_cmp(&a.scale()));
        // A unit that is given twice gets one part, since a text that repeats a unit is no sum.
        let (mut units, mut count) = (sorted, 0);
        for unit in sorted {
            if count == 0 || units[count - 1] != unit {
                (units[count], count) = (unit, count + 1);
            }
        }
        let (larger, last) = (&units[..count - 1], units[count - 1]);
        let total: f64 = last.raw.reading(self.quantity.base.into());
        if larger.is_empty() || !total.is_finite() || !units.iter().all(adds_up) {
            return in_unit(f, style, &self.quantity.get(first), first.raw);
        }

        let places = match style.precision {
            Some(places) => Some(i32::try_from(places).unwrap_or(i32::MAX)),
            None => (!style.every_digit).then(|| sure_places::<T>(total.abs())),
        };
        let (mut wholes, mut rest) = ([0.0; N], total.abs());
        for (whole, unit) in wholes.iter_mut().zip(larger) {
            (*whole, rest) = divide(rest, ratio(unit.scale(), last.scale()), places);
        }
        let is_zero = wholes.iter().all(|&whole| whole == 0.0) && vanishes(rest, places);
        let is_negative = total.is_sign_negative() && (style.every_digit || !is_zero);
        let plain = Style { precision: None, plus: false, ..style };
        pad(f, fmt::Alignment::Right, true, &|out, zeros| {
            if is_negative || style.plus {
                out.write_char(if is_negative { '-' } else { '+' })?;
            }
            write_zeros(out, zeros)?;
            for (&whole, unit) in wholes.iter().zip(larger) {
                plain.write(whole, out)?;
                write!(out, " {} ", after_number(unit.raw))?;
            }
            match (style.precision, places) {
                (None, Some(places)) => to_places(rest, places).write(out, false)?,
                _ => Style { plus: false, ..style }.write(rest, out)?,
            }
            write!(out, " {}", after_number(last.raw))
        })
    }
}

/// As `Display`.
impl<D: AnyDimension, T: Float, const N: usize> fmt::Debug for InParts<D, T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<D, T: Copy, const N: usize> Clone for InParts<D, T, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, T: Copy, const N: usize> Copy for InParts<D, T, N> {}

/// Whether a unit can be one of several parts. A plain number cannot, having no text to end its part.
fn adds_up<D>(unit: &Unit<D>) -> bool {
    unit.offset() == 0.0 && !unit.is_level() && !after_number(unit.raw).is_empty()
}

/// How many of one unit another is. A foot is 12 inches, though their floats do not quite say so.
fn ratio(larger: f64, smaller: f64) -> f64 {
    let (ratio, whole) = (larger / smaller, nearest_whole(larger / smaller));
    if (ratio - whole).abs() <= 4.0 * f64::EPSILON * ratio { whole } else { ratio }
}

/// `f64::round` of a number that is not negative, without `std`.
fn nearest_whole(number: f64) -> f64 {
    let fraction = number % 1.0;
    number - fraction + if fraction < 0.5 { 0.0 } else { 1.0 }
}

/// How many times `size` goes into `total`, and what is left. A rest that would show as nothing, or
/// as a whole `size`, goes into the count, which is how rounding carries.
fn divide(total: f64, size: f64, places: Option<i32>) -> (f64, f64) {
    let rest = total % size;
    let (whole, lack) = (nearest_whole((total - rest) / size), size - rest);
    match vanishes(rest.min(lack), places) {
        true if lack <= rest => (whole + 1.0, 0.0),
        true => (whole, 0.0),
        false => (whole, rest),
    }
}

/// The places after the point that a `T` of this size is sure of. They are below zero where even
/// digits before the point are noise.
fn sure_places<T: Float>(size: f64) -> i32 {
    let places = T::SURE_DIGITS as i32 - 1 - Decimal::shortest(size).map_or(0, Decimal::magnitude);
    if size <= 2.0 / T::ULP_OF_ONE { places.max(0) } else { places }
}

/// Whether a number is zero to so many places. With none, every digit shows.
fn vanishes(size: f64, places: Option<i32>) -> bool {
    size == 0.0
        || places.is_some_and(|places| match usize::try_from(places) {
            Ok(places) => shows_as_zero(size, places),
            Err(_) => to_places(size, places).digits == 0,
        })
}

/// A finite number, rounded to so many places. It has no more digits there than a float is sure of.
fn to_places(size: f64, places: i32) -> Decimal {
    let digits = |size| Decimal::shortest(size).map_or(0, Decimal::magnitude) + 1 + places;
    match usize::try_from(digits(size)) {
        _ if size == 0.0 => Decimal::default(),
        Ok(count @ 1..) => Decimal::rounded(size, count).unwrap_or_default(),
        // It is below the last place, and rounds up to that from a half on.
        _ => Decimal { digits: u64::from(digits(2.0 * size) > 0), exponent: -places },
    }
}
