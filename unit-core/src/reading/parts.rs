//! Adding up the parts of a quantity, and refusing those that are no sum.

use super::argument::{Argument, Form};
use super::fraction;
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::catalog::{Catalog, UnitExpr};
use crate::measure::Signature;
use crate::names::{Declares, When};
use crate::syntax::{Number, Part};

/// How far apart two amounts may be and still be one, rounded: `1.33 h 80 min`.
const ROUNDING: f64 = 0.01;
/// The same between two systems of units, where labels round boldly: `1 lb 500 g`.
const LABELLING: f64 = 0.15;

/// How many times larger the unit before a guessed one can be: a month passes before the `m` that
/// is a minute, but after a year it is as likely a month.
const NEIGHBOUR: f64 = 1e5;

const ONE_VALUE: &str = "a quantity is one value, not a list or a range";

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
            fraction::check(catalog, text, part, &unit.measure)?;
        }
        let value = Number { negative: parts[0].number.negative, ..part.number }.exact(text);
        Ok(Amount { value, unit: if as_difference { unit.difference(catalog) } else { unit } })
    };
    let mut sum = amount_of(&parts[0])?;
    if parts.len() == 1 {
        return Ok(sum);
    }
    let mut sizes = Vec::with_capacity(parts.len());
    sizes.push(Size::of(&sum));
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
        sizes.push(Size::of(&next));
    }
    if argument.form != Form::Sum {
        check_guesses(catalog, text, parts, &sizes)?;
        check_is_sum(catalog, text, parts, &sizes, &sum.unit.measure.signature)?;
    }
    Ok(sum)
}

fn is_in_decibels(catalog: &Catalog, amount: &Amount) -> bool {
    amount.unit.measure.is_level() || catalog.is_gain(&amount.unit.measure.signature)
}

/// One part, roughly.
struct Size {
    number: f64,
    unit: f64,
}

impl Size {
    fn of(amount: &Amount) -> Self {
        Self {
            number: amount.value.to_f64_saturating().abs(),
            unit: amount.unit.measure.factor.to_f64_saturating(),
        }
    }
}

/// A name that only parts have must stand where its size puts it: the `m` of `2y3m4d` is no minute.
fn check_guesses(catalog: &Catalog, text: &str, parts: &[Part], sizes: &[Size]) -> Result<()> {
    for (index, part) in parts.iter().enumerate() {
        let [term] = part.terms[..] else { continue };
        let Some(name) = term.name() else { continue };
        let own = sizes[index].unit;
        let is_in_place = sizes[index + 1..].iter().all(|after| after.unit <= own)
            && (sizes[..index].last())
                .is_none_or(|before| (own..own * NEIGHBOUR).contains(&before.unit));
        if !is_in_place && catalog.names.kind(name) == Declares::Loose(When::Parts) {
            let (word, unit) = (Quoted(&text[term.span()]), Quoted(catalog.body(name.unit)));
            let message = format!("{word} does not stand where a {unit} would among the parts");
            let error = Error::new(ErrorKind::Ambiguous, message).at(text, term.span());
            return Err(error.with_help("write the name of its unit in full"));
        }
    }
    Ok(())
}

/// Refuses a list or a range, which repeats a unit, and one amount that is said twice.
fn check_is_sum(
    catalog: &Catalog,
    text: &str,
    parts: &[Part],
    sizes: &[Size],
    signature: &Signature,
) -> Result<()> {
    let is_time = catalog.is_power_of(signature, "Time");
    let refuse = |last: usize, fault: &str, help| {
        let span = parts[last].span.clone();
        let message =
            format!("{} {fault}, so the parts are no sum", Quoted(text[span.clone()].trim_end()));
        Err(Error::new(ErrorKind::Ambiguous, message).at(text, span).with_help(help))
    };
    let mut head = 0.0;
    for (cut, pair) in sizes.windows(2).enumerate() {
        let [before, after] = [&pair[0], &pair[1]];
        if sizes[..=cut].iter().any(|earlier| earlier.unit == after.unit) {
            return refuse(cut + 1, "repeats a unit", ONE_VALUE);
        }
        if after.unit > before.unit && text[..parts[cut + 1].span.start].trim_end().ends_with(',') {
            return refuse(cut + 1, "has a larger unit after a comma", ONE_VALUE);
        }
        // In `2 hundred 50 thousand`, the last word multiplies all that comes before it.
        if after.unit > before.unit && signature.is_none() {
            return refuse(cut + 1, "has a larger unit than the part before", "write one number");
        }
        // Weeks go unevenly into months and years, but all units of time are one system.
        let ratio = (before.unit / after.unit).max(after.unit / before.unit);
        let is_one_system = is_time || (ratio / ratio.round() - 1.0).abs() < 1e-12;
        let tolerance = if is_one_system { ROUNDING } else { LABELLING };
        head += before.number * before.unit;
        let mut tail = 0.0;
        for (last, size) in sizes.iter().enumerate().skip(cut + 1) {
            tail += size.number * size.unit;
            // `1 min 59.9 s` is nearly one amount twice, but it is the ordinary way to count.
            let is_remainder =
                is_one_system && before.number.fract() == 0.0 && tail < before.unit * (1.0 - 1e-12);
            if head > 0.0 && !is_remainder && (tail / head - 1.0).abs() <= tolerance {
                return refuse(last, "says the same amount again", "give the amount once");
            }
        }
    }
    Ok(())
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
