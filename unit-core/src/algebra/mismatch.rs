//! The messages for things that do not go together.

use crate::base::error::{Error, ErrorKind, Quoted, either};
use crate::catalog::{Catalog, Factor, UnitExpr, difference_name};
use crate::names::{Name, Use};
use crate::number::Exponent;

/// What was asked of two units.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Verb {
    Convert,
    /// Convert to a type, which has a dimension but no unit.
    Expect,
    /// Convert the result of a calculation.
    Deliver,
    Add,
    Subtract,
    /// Find the gain between the two.
    Compare,
}

fn refusal(catalog: &Catalog, a: &UnitExpr, b: &UnitExpr, verb: Verb) -> String {
    let (a, b) = (a.described(catalog), b.described(catalog));
    match verb {
        Verb::Convert => format!("cannot convert {a} to {b}"),
        Verb::Expect => format!("expected {b}, found {a}"),
        Verb::Deliver => format!("the result is {a}, which does not convert to {b}"),
        Verb::Add => format!("cannot add {b} to {a}"),
        Verb::Subtract => format!("cannot subtract {b} from {a}"),
        Verb::Compare => format!("there is no gain from {b} to {a}"),
    }
}

/// The text of a unit, or for a type the unit that it prints in.
fn example_unit(catalog: &Catalog, unit: &UnitExpr) -> String {
    match catalog.usual_unit(&unit.measure.signature, unit.measure.is_point()) {
        Ok(usual) if unit.factors.is_empty() => usual.text(catalog),
        _ => unit.text(catalog),
    }
}

#[cold]
pub(super) fn dimensions(catalog: &Catalog, a: &UnitExpr, b: &UnitExpr, verb: Verb) -> Error {
    let example = || Quoted(&format!("5 {}", example_unit(catalog, b))).to_string();
    if a.factors.is_empty() && matches!(verb, Verb::Convert | Verb::Expect) {
        let message = format!(
            "expected {}, found a number with no unit",
            catalog.words(&b.measure.signature, b.measure.is_point())
        );
        return Error::new(ErrorKind::MissingUnit, message)
            .with_help(format!("add a unit, as in {}", example()));
    }
    let error = Error::new(ErrorKind::DimensionMismatch, refusal(catalog, a, b, verb));
    if let Some(advice) = super::decibels::advice(catalog, a, b) {
        return error.with_help(advice);
    }
    let is_base = |unit: &UnitExpr| {
        unit.measure.signature.exponents().iter().filter(|&&exponent| exponent != 0).count() == 1
    };
    let gap = catalog
        .gap_in_words(&a.measure.signature, &b.measure.signature)
        .filter(|_| !is_base(a) || !is_base(b))
        .map(|gap| format!("they differ by a factor of {gap}"));
    let advice = |unit, wanted| {
        other_reading(catalog, unit, wanted).or_else(|| other_spelling(catalog, unit, wanted))
    };
    let help = match (gap, advice(a, b).or_else(|| advice(b, a))) {
        (Some(gap), Some(advice)) => Some(format!("{gap}; {advice}")),
        (gap, advice) => gap.or(advice),
    };
    match (help, verb == Verb::Expect && !b.measure.signature.is_none()) {
        (Some(help), true) => error.with_help(format!("{help}; an example is {}", example())),
        (None, true) => error.with_help(format!("write, for example, {}", example())),
        (Some(help), false) => error.with_help(help),
        (None, false) => error,
    }
}

/// Advice where one name in `unit`, read another way, would give the dimension of `wanted`.
fn other_reading(catalog: &Catalog, unit: &UnitExpr, wanted: &UnitExpr) -> Option<String> {
    let signature = |name: Name| &catalog.meaning(name.unit).measure.signature;
    unit.factors.iter().find_map(|(factor, exponent)| {
        let Factor::Name(name) = *factor else { return None };
        let fits = |reading: &Name| {
            let without = unit.measure.signature.times(signature(name), exponent.neg());
            without
                .and_then(|rest| rest.times(signature(*reading), *exponent))
                .is_ok_and(|swapped| swapped == wanted.measure.signature)
        };
        let in_compound = unit.factors.len() > 1 || *exponent != Exponent::ONE;
        let wants_steps = in_compound || !wanted.measure.is_point();
        let words = |name: Name, as_steps: bool| {
            catalog
                .words(signature(name), catalog.meaning(name.unit).measure.is_point() && !as_steps)
        };
        let (mut meant, mut dimension) = (Vec::new(), String::new());
        for other in catalog.names.alternatives_of(name) {
            // In a product, a turn as a plain count is just what would give the wrong answer.
            if !fits(&other.reading)
                || (other.usage == Use::InRates && (in_compound || wanted.factors.len() > 1))
            {
                continue;
            }
            let is_point = catalog.meaning(other.reading.unit).measure.is_point();
            let text = match difference_name(catalog, other.reading, false) {
                Some(steps) if wants_steps && is_point => catalog.names.written(steps),
                _ => catalog.body(other.reading.unit).to_owned(),
            };
            meant.push(Quoted(&text).to_string());
            dimension = words(other.reading, wants_steps);
        }
        (!meant.is_empty()).then(|| {
            let (written, first) = (catalog.names.written(name), words(name, in_compound));
            format!(
                "{} is read as {first}; for {dimension} write {}",
                Quoted(&written),
                either(&meant)
            )
        })
    })
}

/// Advice where a name and its power in `unit` look like something else that would give the
/// dimension of `wanted`: two symbols run together, as in `W/mK`, or `Nm^3` for `Nm3`.
fn other_spelling(catalog: &Catalog, unit: &UnitExpr, wanted: &UnitExpr) -> Option<String> {
    let signature = |name: Name| &catalog.meaning(name.unit).measure.signature;
    unit.factors.iter().find_map(|(factor, exponent)| {
        let Factor::Name(name) = *factor else { return None };
        let (written, sign) =
            (catalog.names.written(name), Exponent::whole(exponent.numerator.signum()));
        let size = exponent.mul(sign)?;
        let rest = unit.measure.signature.times(signature(name), exponent.neg()).ok()?;
        let fits = |powers: &[(Name, Exponent)]| {
            let mut product = rest.clone();
            for &(name, power) in powers {
                let Ok(next) = product.times(signature(name), power) else { return false };
                product = next;
            }
            product == wanted.measure.signature
        };
        let text =
            match catalog.names.find(format!("{written}{size}").as_bytes(), catalog.names.root()) {
                Some(joined) if fits(&[(joined, sign)]) => catalog.names.written(joined),
                _ => {
                    let [first, second] =
                        catalog.names.two_symbols(&written, catalog.names.root())?;
                    let fits = |power| fits(&[(first, power), (second, *exponent)]);
                    if !fits(sign) && !fits(Exponent::ONE) {
                        return None;
                    }
                    format!("{} {}", catalog.names.written(first), catalog.names.written(second))
                }
            };
        Some(format!("{} is read as one unit; did you mean {}?", Quoted(&written), Quoted(&text)))
    })
}

#[cold]
pub(super) fn point_and_difference(
    catalog: &Catalog,
    from: &UnitExpr,
    to: &UnitExpr,
    verb: Verb,
) -> Error {
    let point = if from.measure.is_point() { from } else { to };
    point.scale_error(catalog, refusal(catalog, from, to, verb))
}

#[cold]
pub(super) fn difference_as_reading(catalog: &Catalog, target: &UnitExpr) -> Error {
    target.scale_error(catalog, "the result is a difference between two readings".to_owned())
}

#[cold]
pub(super) fn reading_as_difference(catalog: &Catalog, from: &UnitExpr, to: &UnitExpr) -> Error {
    let target = Quoted(&to.text(catalog)).to_string();
    from.scale_error(catalog, format!("{target} is for a difference between two readings"))
}

#[cold]
pub(super) fn sum_of_points(catalog: &Catalog, a: &UnitExpr, b: &UnitExpr) -> Error {
    b.scale_error(catalog, refusal(catalog, a, b, Verb::Add))
}

#[cold]
pub(super) fn point_from_difference(catalog: &Catalog, a: &UnitExpr, b: &UnitExpr) -> Error {
    b.scale_error(catalog, refusal(catalog, a, b, Verb::Subtract))
}
