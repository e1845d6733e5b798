//! A quantity in several units, as `convert 1.8 m to ft+in` prints it.

use super::DynQuantity;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::number::{Exact, Natural, shortest_text};
use std::cmp::Ordering;

/// The text of one quantity in parts, given its reading in each of two or more units.
///
/// Every unit gets a part, from the largest to the smallest. All but the last are whole, and that is
/// rounded once.
pub fn in_parts(mut readings: Vec<DynQuantity>) -> Result<String> {
    readings.iter().try_for_each(|reading| check_unit(reading, &readings[0]))?;
    readings.sort_by(|a, b| compare(factor(b), factor(a)));
    if let Some([a, b]) = readings.windows(2).find(|pair| is_one_size(&pair[0], &pair[1])) {
        let (a, b) = (a.unit.to_string(), b.unit.to_string());
        let message = format!("{} and {} are of one size", Quoted(&a), Quoted(&b));
        return Err(Error::new(ErrorKind::Scale, message).with_help("give each unit once"));
    }
    let (last, larger) = readings.split_last().expect("there are two or more");
    let is_negative = last.exact.is_negative();
    let mut text = String::from(if is_negative { "-" } else { "" });
    let mut rest = last.exact.clone().negated_if(is_negative);
    for reading in larger {
        let whole;
        (whole, rest) = divide(&rest, &factor(reading).div(factor(last)));
        text += &format!("{whole} {} ", reading.unit);
    }
    Ok(format!("{text}{} {}", shortest_text(rest.to_f64()?.abs()), last.unit))
}

fn factor(reading: &DynQuantity) -> &Exact {
    &reading.unit.unit.measure.factor
}

fn is_one_size(a: &DynQuantity, b: &DynQuantity) -> bool {
    factor(a).nearly_equals(factor(b))
}

fn compare(a: &Exact, b: &Exact) -> Ordering {
    match a.sub(b) {
        gap if gap.is_zero() => Ordering::Equal,
        gap if gap.is_negative() => Ordering::Less,
        _ => Ordering::Greater,
    }
}

/// Refuses a unit whose readings do not add up, or that made the quantity another one than `first`.
fn check_unit(reading: &DynQuantity, first: &DynQuantity) -> Result<()> {
    let (unit, catalog) = (&reading.unit.unit, reading.unit.registry.catalog());
    let name = reading.unit.to_string();
    let in_base = |reading: &DynQuantity| reading.exact.mul(factor(reading));
    let (kind, fault) = if unit.measure.is_point() {
        (ErrorKind::Scale, "its zero is a point on a scale")
    } else if unit.measure.is_level() || catalog.is_gain(&unit.measure.signature) {
        (ErrorKind::Scale, "it is in decibels")
    } else if unit.factors.is_empty() {
        (ErrorKind::MissingUnit, "it has no name to print")
    } else if unit.measure.signature != first.unit.unit.measure.signature
        || !in_base(reading).nearly_equals(&in_base(first))
    {
        (ErrorKind::DimensionMismatch, "it does not measure what the first unit does")
    } else {
        return Ok(());
    };
    Err(Error::new(kind, format!("{} cannot be one of several parts: {fault}", Quoted(&name))))
}

/// How many times `size` goes into `total`, and what is left.
fn divide(total: &Exact, size: &Exact) -> (Natural, Exact) {
    let whole = total.div(size).whole_part().0;
    let taken = Exact::whole(whole.clone()).mul(size);
    let rest = total.sub(&taken).compact();
    if total.nearly_equals(&taken) {
        // What is left is only the error of a root.
        (whole, Exact::ZERO)
    } else if rest.to_f64_saturating() >= size.to_f64_saturating() {
        // It would print as `12 in`.
        (whole.add(&Natural::ONE), Exact::ZERO)
    } else {
        (whole, rest)
    }
}
