//! Text in, exact amount out: what each of the registry's calls does before rounding.

use super::solve::Solution;
use super::{Argument, Explanation, Goal, Guessing, Reader, solve};
use crate::algebra::mismatch::Verb;
use crate::algebra::{Amount, Operation, Wanted, check_convertible, kinds};
use crate::base::error::Result;
use crate::catalog::{Catalog, UnitExpr, key};
use crate::measure::{Measure, Signature};
use crate::names::Name;
use crate::number::Exact;

/// A quantity with no target. Only its parts can settle a second reading, as in `12°30'`.
pub(crate) fn quantity(catalog: &Catalog, text: &str) -> Result<Amount> {
    alone(catalog, Argument::quantity(catalog, text, false)?)
}

/// The same for a literal of `qty!`.
pub(crate) fn literal(catalog: &Catalog, text: &str) -> Result<Amount> {
    alone(catalog, Argument::literal(catalog, text)?)
}

fn alone(catalog: &Catalog, argument: Argument<'_>) -> Result<Amount> {
    if !argument.has_parts() {
        return argument.amount(catalog);
    }
    Ok(solve(Reader::new(catalog), &[argument], Goal::Unknown, &in_base)?.amounts.swap_remove(0))
}

pub(crate) fn convert(reader: Reader<'_>, quantity: &str, target: &str) -> Result<Solution> {
    let catalog = reader.catalog;
    let arguments =
        [Argument::quantity(catalog, quantity, true)?, Argument::unit(catalog, target, true)?];
    let solution = solve(reader, &arguments, Goal::Alike, &|amounts| {
        amounts[0].to(catalog, &amounts[1].unit)
    })?;
    kept_apart(reader, &solution.amounts[0].unit, &solution.result.unit)?;
    Ok(solution)
}

/// `value` of one unit in another. The solution's amounts are the two units as they fit each other.
pub(crate) fn convert_value(
    reader: Reader<'_>,
    value: &Exact,
    from: &str,
    target: &str,
) -> Result<Solution> {
    let catalog = reader.catalog;
    let arguments = [Argument::unit(catalog, from, true)?, Argument::unit(catalog, target, true)?];
    let solution = solve(reader, &arguments, Goal::Alike, &|units| {
        Amount { value: value.clone(), unit: units[0].unit.clone() }.to(catalog, &units[1].unit)
    })?;
    kept_apart(reader, &solution.amounts[0].unit, &solution.result.unit)?;
    Ok(solution)
}

pub(crate) fn convert_amount(
    reader: Reader<'_>,
    amount: &Amount,
    target: &str,
) -> Result<Solution> {
    let catalog = reader.catalog;
    let (target, goal) =
        (Argument::unit(catalog, target, true)?, Goal::Dimension(&amount.unit.measure.signature));
    let solution = solve(reader, &[target], goal, &|units| amount.to(catalog, &units[0].unit))?;
    kept_apart(reader, &amount.unit, &solution.result.unit)?;
    Ok(solution)
}

pub(crate) fn calculate(
    reader: Reader<'_>,
    operation: Operation,
    a: &str,
    b: &str,
    target: &str,
) -> Result<Amount> {
    let catalog = reader.catalog;
    let arguments = [
        Argument::quantity(catalog, a, true)?,
        Argument::quantity(catalog, b, true)?,
        Argument::unit(catalog, target, true)?,
    ];
    let fit = |amounts: &[Amount]| {
        let is_product = matches!(operation, Operation::Multiply | Operation::Divide);
        let culprit = if is_product && amounts[0].unit.measure.is_point() { a } else { b };
        let result = operation
            .apply(catalog, &amounts[0], &amounts[1])
            .map_err(|error| error.at(culprit, 0..culprit.len()))?;
        check_convertible(catalog, &result.unit, &amounts[2].unit, Verb::Deliver)
            .map_err(|error| error.at(target, 0..target.len()))?;
        result.to(catalog, &amounts[2].unit)
    };
    let Solution { amounts, result, .. } = solve(reader, &arguments, Goal::Unknown, &fit)?;
    if matches!(operation, Operation::Add | Operation::Subtract) {
        kept_apart(reader, &amounts[0].unit, &amounts[1].unit)?;
    }
    amounts[..2].iter().try_for_each(|operand| kept_apart(reader, &operand.unit, &result.unit))?;
    Ok(result)
}

/// An argument as it fits a type: the amount as written, and its value in base units.
pub(crate) fn fit_dimension(
    reader: Reader<'_>,
    argument: Argument<'_>,
    wanted: &Wanted,
) -> Result<(Amount, Exact)> {
    let mut solution = fit(reader, argument, wanted)?;
    Ok((solution.amounts.swap_remove(0), solution.result.value))
}

fn fit(reader: Reader<'_>, argument: Argument<'_>, wanted: &Wanted) -> Result<Solution> {
    let (catalog, text) = (reader.catalog, argument.original);
    if wanted.key > key::POINT && argument.has_parts() {
        return Err(kinds::in_parts(catalog, wanted.key).at(text, 0..text.len()));
    }
    let mut solution = solve(reader, &[argument], Goal::Dimension(&wanted.signature), &|amounts| {
        amounts[0].check_fits(catalog, wanted)?;
        let measure = Measure::linear(Exact::ONE, wanted.signature.clone());
        Ok(Amount {
            value: amounts[0].base_value()?,
            unit: UnitExpr { factors: Vec::new(), measure },
        })
    })
    .map_err(|error| kinds::with_example(catalog, wanted.key, error))?;
    // The kind is checked last, so that a wrong one is refused and not mended by a looser reading.
    let amount = solution.amounts.swap_remove(0).admitted(catalog, wanted);
    let amount = amount.map_err(|error| error.at(text, 0..text.len()))?;
    if wanted.key > key::POINT {
        solution.result.value = amount.base_value()?;
    }
    solution.amounts.push(amount);
    Ok(solution)
}

/// Strict reading refuses to convert a unit of one kind to that of another, as `Gy` to `Sv`.
pub(crate) fn kept_apart(reader: Reader<'_>, from: &UnitExpr, to: &UnitExpr) -> Result<()> {
    match reader.guessing {
        Guessing::Never => kinds::check_kinds(reader.catalog, from, to),
        _ => Ok(()),
    }
}

/// A time for a `Duration`, in base units, and [the names](Solution::lone_names) that it had. Zero
/// needs no unit here, as in Go and Prometheus.
pub(crate) fn duration(
    reader: Reader<'_>,
    text: &str,
    time: &Signature,
) -> Result<(Exact, Vec<Name>)> {
    let argument = Argument::duration(reader.catalog, text)?;
    if argument.is_bare() && argument.amount(reader.catalog)?.value.is_zero() {
        return Ok((Exact::ZERO, Vec::new()));
    }
    let wanted = Wanted { signature: time.clone(), is_point: false, key: key::PLAIN };
    fit(reader, argument, &wanted).map(|solution| (solution.result.value, solution.lone_names))
}

/// How an argument is read where there is no target.
pub(crate) fn explain(catalog: &Catalog, argument: Argument<'_>) -> Result<Explanation> {
    let reader = Reader::new(catalog).explaining();
    Ok(solve(reader, &[argument], Goal::Unknown, &in_base)?.explanations.swap_remove(0))
}

pub(super) fn in_base(amounts: &[Amount]) -> Result<Amount> {
    Ok(Amount { value: amounts[0].base_value()?, unit: UnitExpr::ONE })
}
