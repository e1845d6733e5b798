//! Choosing among second readings and letter cases, by what fits the target.

use super::argument::{Argument, Reading};
use crate::algebra::{Amount, RateCheck};
use crate::base::error::{Error, ErrorKind, Quoted, Result, either};
use crate::base::limits;
use crate::catalog::{Catalog, UnitExpr};
use crate::names::{Name, Use};
use crate::syntax::{Atom, key_of};
use std::ops::Range;

/// One spelling in one argument, and what it could mean. Every use of it gets the same reading.
struct Choice<'a> {
    argument: usize,
    written: &'a str,
    span: Range<usize>,
    readings: Vec<Reading>,
}

/// Combines the arguments' amounts into the result, or says why they do not fit.
pub(crate) type Fit<'a> = &'a dyn Fn(&[Amount]) -> Result<Amount>;

/// A combination of readings that fits.
struct Solution {
    readings: Vec<Reading>,
    amounts: Vec<Amount>,
    result: Amount,
}

/// Finds the readings that `fit` accepts, and gives the arguments' amounts and the result.
pub(crate) fn solve(
    catalog: &Catalog,
    arguments: &mut [Argument<'_>],
    fit: Fit<'_>,
) -> Result<(Vec<Amount>, Amount)> {
    let attempt = |arguments: &[Argument<'_>]| {
        let amounts = arguments
            .iter()
            .map(|argument| argument.amount(catalog))
            .collect::<Result<Vec<_>>>()?;
        let result = fit(&amounts)
            .map_err(|error| error.at(arguments[0].text, 0..arguments[0].text.len()))?;
        // Names that cancel count too: a speed over a radius is no frequency.
        let mut names = RateCheck::default();
        arguments.iter().flat_map(Argument::names).for_each(|name| names.see(catalog, name));
        names.check(&result.unit.measure.signature)?;
        Ok((amounts, result))
    };
    let mut refusal: Option<Error> = None;
    if !arguments.iter().any(Argument::has_caseless) {
        match attempt(arguments) {
            Err(error) if is_misfit(&error) => refusal = Some(error),
            settled => return settled,
        }
    }
    let choices = choices(catalog, arguments)?;
    // Those with first readings only, and the others.
    let (mut firsts, mut seconds) = (Vec::new(), Vec::new());
    let count: usize = choices.iter().map(|choice| choice.readings.len()).product();
    for mut number in usize::from(refusal.is_some())..count {
        for argument in &mut *arguments {
            argument.as_difference = false;
        }
        let (mut readings, mut has_second) = (Vec::new(), false);
        for choice in &choices {
            let reading = choice.readings[number % choice.readings.len()];
            number /= choice.readings.len();
            arguments[choice.argument].read_as(choice.written, reading);
            readings.push(reading);
            has_second |= reading.is_second;
        }
        let solutions = if has_second { &mut seconds } else { &mut firsts };
        match attempt(arguments) {
            Ok((amounts, result)) => solutions.push(Solution { readings, amounts, result }),
            // A reading that fits but then fails says more than one that never fitted.
            Err(error)
                if refusal.as_ref().is_none_or(|first| is_misfit(first) && !is_misfit(&error)) =>
            {
                refusal = Some(error)
            }
            Err(_) => {}
        }
    }
    let mut solutions = if firsts.is_empty() { seconds } else { firsts };
    if solutions.is_empty() {
        return Err(refusal.expect("a combination was tried, and none fitted"));
    }
    for rival in &solutions[1..] {
        if !rival.result.value.nearly_equals(&solutions[0].result.value) {
            return Err(several_fit(catalog, arguments, &choices, &solutions, rival));
        }
    }
    let Solution { amounts, result, .. } = solutions.swap_remove(0);
    Ok((amounts, result))
}

fn choices<'a>(catalog: &Catalog, arguments: &[Argument<'a>]) -> Result<Vec<Choice<'a>>> {
    let (mut choices, mut count) = (Vec::<Choice<'a>>::new(), 1usize);
    for (index, argument) in arguments.iter().enumerate() {
        for (part, term) in
            argument.parts.iter().flat_map(|part| part.terms.iter().map(move |term| (part, term)))
        {
            let written = &argument.text[term.span()];
            if choices.iter().any(|choice| choice.argument == index && choice.written == written) {
                continue;
            }
            let names = match term.atom {
                Atom::Name(name) => vec![name],
                Atom::Caseless => catalog.names.find_caseless(key_of(written).0.as_bytes()),
                Atom::Number => continue,
            };
            let is_alone = part.terms.len() == 1 && term.exponent == 1;
            let readings =
                readings_of(catalog, &names, is_alone, part.span != argument.parts[0].span);
            count *= readings.len();
            if count > limits::READINGS {
                let message =
                    format!("the names have more readings than the limit of {}", limits::READINGS);
                return Err(Error::new(ErrorKind::Limit, message)
                    .at(argument.text, term.span())
                    .with_help("spell them exactly"));
            }
            if readings.len() > 1 || term.atom == Atom::Caseless {
                choices.push(Choice { argument: index, written, span: term.span(), readings });
            }
        }
    }
    Ok(choices)
}

/// The first readings of `names`, and then their second readings.
fn readings_of(
    catalog: &Catalog,
    names: &[Name],
    is_alone: bool,
    is_later_part: bool,
) -> Vec<Reading> {
    let second = |name| Reading { name, is_second: true, as_difference: false };
    let first = |&name| Reading { is_second: false, ..second(name) };
    let mut readings: Vec<_> = names.iter().map(first).collect();
    for &name in names {
        for other in catalog.names.alternatives_of(name) {
            let counts = match other.usage {
                Use::SecondReading | Use::InRates => true,
                Use::InCompounds => !is_alone,
                Use::InParts => is_later_part,
                Use::Hint => false,
            };
            if counts {
                readings.push(second(other.reading));
            }
        }
    }
    for i in 0..readings.len() {
        let measure = &catalog.meaning(readings[i].name.unit).measure;
        if is_alone && measure.is_point() && !measure.has_offset() {
            readings.push(Reading { as_difference: true, ..second(readings[i].name) });
        }
    }
    readings
}

#[cold]
fn several_fit(
    catalog: &Catalog,
    arguments: &[Argument<'_>],
    choices: &[Choice<'_>],
    solutions: &[Solution],
    rival: &Solution,
) -> Error {
    let described = |reading: Reading| {
        let mut unit = UnitExpr::from_name(catalog, reading.name);
        if reading.as_difference {
            unit = unit.difference(catalog);
        }
        match (unit.text(catalog), catalog.names.spelled_out(reading.name)) {
            (text, long) if text == long || reading.as_difference => Quoted(&text).to_string(),
            (text, long) => format!("{} ({long})", Quoted(&text)),
        }
    };
    let differs = |&i: &usize| described(solutions[0].readings[i]) != described(rival.readings[i]);
    let i = (0..choices.len()).find(differs).unwrap_or(0);
    let mut names = Vec::new();
    for name in solutions.iter().map(|solution| described(solution.readings[i])) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let Choice { argument, written, span, .. } = &choices[i];
    Error::new(ErrorKind::Ambiguous, format!("{} could be {}", Quoted(written), either(&names)))
        .at(arguments[*argument].text, span.clone())
}

/// Whether another reading could mend this.
fn is_misfit(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::DimensionMismatch | ErrorKind::Scale | ErrorKind::MissingUnit)
}
