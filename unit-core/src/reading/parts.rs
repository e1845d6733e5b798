//! Adding up the parts of a quantity.

use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::catalog::{Catalog, UnitExpr};
use crate::guess::not_a_sum::{Size, Sum};
use crate::guess::two_values;
use crate::syntax::{Argument, Form, Number, Part};

/// The sum of `parts`, which are those of `argument` under some reading, in the first one's unit.
/// With `as_difference`, a scale without an offset is taken for its differences.
pub(super) fn sum(
    catalog: &Catalog,
    argument: &Argument<'_>,
    parts: &[Part],
    as_difference: bool,
) -> Result<Amount> {
    let text = &*argument.text;
    let amount_of = |part: &Part| {
        let unit = UnitExpr::from_terms(catalog, text, &part.terms, limits::CALCULATION_BITS)?;
        if !argument.is_rust {
            two_values::check(catalog, text, part, &unit.measure)?;
        }
        let value = Number { negative: parts[0].number.negative, ..part.number }.exact(text);
        Ok(Amount { value, unit: if as_difference { unit.difference(catalog) } else { unit } })
    };
    let mut sum = amount_of(&parts[0])?;
    if parts.len() == 1 {
        return Ok(sum);
    }
    let mut sizes = Vec::with_capacity(parts.len());
    let size_of = |part, amount: &Amount| {
        let (number, unit) = (amount.value.to_f64_saturating().abs(), &amount.unit.measure.factor);
        Size::of(catalog, text, part, number, unit.to_f64_saturating())
    };
    sizes.push(size_of(&parts[0], &sum));
    for part in &parts[1..] {
        let (next, place) = (amount_of(part)?, |error: Error| error.at(text, part.span.clone()));
        if next.unit.measure.signature != sum.unit.measure.signature
            && text[..part.span.end].trim_end().ends_with('%')
        {
            let error = Error::new(
                ErrorKind::DimensionMismatch,
                "a quantity is one value, with no tolerance",
            );
            return Err(place(error.with_help("give the nominal value alone")));
        }
        if is_in_decibels(catalog, &sum) || is_in_decibels(catalog, &next) {
            let error = Error::new(ErrorKind::Scale, "decibels cannot be written in several parts");
            return Err(place(error));
        }
        let Amount { value, unit } = sum.add(catalog, &next).map_err(place)?;
        check_last_part(catalog, text, part, &unit)?;
        if unit.measure.is_point() {
            let message = "a point on a scale cannot be written in several parts";
            return Err(place(Error::new(ErrorKind::Scale, message)));
        }
        sum = Amount { value: value.within(limits::CALCULATION_BITS).map_err(place)?, unit };
        sizes.push(size_of(part, &next));
    }
    if argument.form != Form::Sum {
        let (signature, is_rust) = (&sum.unit.measure.signature, argument.is_rust);
        Sum { catalog, sizes: &sizes, signature, is_rust }.check(text, parts)?;
    }
    Ok(sum)
}

fn is_in_decibels(catalog: &Catalog, amount: &Amount) -> bool {
    amount.unit.measure.is_level() || catalog.is_gain(&amount.unit.measure.signature)
}

/// In `5 ft 2 in / 2`, the division could be of the last part or of them all.
fn check_last_part(catalog: &Catalog, text: &str, part: &Part, sum: &UnitExpr) -> Result<()> {
    let [first, second, ..] = &part.terms[..] else { return Ok(()) };
    let head = UnitExpr::from_terms(catalog, text, &[*first], limits::CALCULATION_BITS)?;
    if head.measure.signature != sum.measure.signature {
        return Ok(());
    }
    let rest = second.span().start..part.span.end;
    let message = format!(
        "{} could apply to the last part or to the whole",
        Quoted(text[rest.clone()].trim_end())
    );
    Err(Error::new(ErrorKind::Ambiguous, message)
        .at(text, rest)
        .with_help("write the quantity in one unit"))
}
