//! Why a search among readings has no one answer.

use super::choices::check_count;
use super::solve::{Goal, Search, Solution};
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result, either};
use crate::catalog::{Catalog, UnitExpr};
use crate::guess::{Case, Choice, Rank, RateCheck, Reading, Shape};
use crate::measure::Signature;
use crate::names::{Declares, When};
use crate::number::Exponent;
use crate::syntax::{Argument, Form, unknown_name};

/// The answer on which all the solutions agree, unless it rests on a prefix that is not trusted.
pub(super) fn only_answer(
    catalog: &Catalog,
    arguments: &[Argument<'_>],
    choices: &[Choice<'_>],
    mut solutions: Vec<Solution>,
) -> Result<Solution> {
    let first = &solutions[0];
    let ambiguous = |word: usize, fault: String| {
        let Choice { argument, written, span, .. } = &choices[word];
        Error::new(ErrorKind::Ambiguous, format!("{} {fault}", Quoted(written)))
            .at(&arguments[*argument].text, span.clone())
    };
    let meant = |solution: &Solution, word: usize| described(catalog, solution.readings[word]);
    if let Some(rival) =
        solutions[1..].iter().find(|rival| !rival.result.value.nearly_equals(&first.result.value))
    {
        let word =
            (0..choices.len()).find(|&word| meant(first, word) != meant(rival, word)).unwrap_or(0);
        let mut names = Vec::new();
        for name in solutions.iter().map(|solution| meant(solution, word)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        let error = ambiguous(word, format!("could be {}", either(&names)));
        return Err(match rival.readings[word].case {
            Case::Doubted => {
                error.with_help("another name here is in the wrong case, so this one may be too")
            }
            _ => error,
        });
    }
    let doubt =
        |solution: &Solution| solution.readings.iter().position(|reading| !reading.is_trusted());
    match (solutions.iter().position(|solution| doubt(solution).is_none()), doubt(first)) {
        (None, Some(word)) => {
            let prefix = match first.readings[word].case {
                Case::Rare => "a prefix that is seldom put on it",
                _ => "another prefix",
            };
            let fault = format!("is no unit, and {} has {prefix}", meant(first, word));
            Err(ambiguous(word, fault).with_help("if that is meant, write it in that case"))
        }
        (sound, _) => Ok(solutions.swap_remove(sound.unwrap_or(0))),
    }
}

/// `` `mm` (millimeter) ``
fn described(catalog: &Catalog, reading: Reading) -> String {
    let (unit, names) = (UnitExpr::from_name(catalog, reading.name), &catalog.names);
    let (text, long) = (unit.text(catalog), names.spelled_out(reading.name));
    match reading.shape {
        Shape::Difference => Quoted(&unit.difference(catalog).text(catalog)).to_string(),
        Shape::After(first) => Quoted(&format!("{} {text}", names.written(first))).to_string(),
        _ if text == long || names.kind(reading.name).is_hidden() => Quoted(&text).to_string(),
        _ => format!("{} ({long})", Quoted(&text)),
    }
}

impl Search<'_> {
    /// Why nothing fits, told of the most literal reading of each word.
    #[cold]
    pub(super) fn misfit(&self) -> Error {
        let (names, choices) = (&self.catalog.names, self.choices(Rank::Last));
        let mut readings = Vec::new();
        for Choice { argument, written, span, readings: all } in &choices {
            let is_one_name = |reading: &&Reading| {
                !matches!(reading.shape, Shape::After(_) | Shape::WithPower(_))
            };
            let is_exact = |reading: &&Reading| {
                names.kind(reading.name) == Declares::Loose(When::Always)
                    && reading.case == Case::AsWritten
                    && written.len() > 1
            };
            let first = all.iter().find(is_one_name);
            let literal = match first {
                Some(first) if first.case != Case::AsWritten => {
                    all.iter().find(is_exact).or(Some(first))
                }
                first => first,
            };
            match literal {
                Some(&reading) => readings.push(reading),
                None => {
                    return unknown_name(
                        names,
                        &self.arguments[*argument].text,
                        span.start,
                        names.root(),
                    );
                }
            }
        }
        let picks = (&choices[..], &readings[..]);
        let Err(error) = self.attempt(picks) else {
            let error = check_count(self.arguments, &choices).err();
            return error.unwrap_or_else(|| no_reading(&self.arguments[0]));
        };
        let amount = |place| self.amount(place, picks, &mut RateCheck::default()).ok();
        let wanted = match self.goal {
            Goal::Dimension(signature) => Some(signature.clone()),
            Goal::Alike => {
                amount(self.arguments.len() - 1).map(|target| target.unit.measure.signature)
            }
            Goal::Unknown => None,
        };
        match (amount(0), wanted) {
            (Some(given), Some(wanted)) => {
                with_cause(self.catalog, error, &self.arguments[0], &given, &wanted)
            }
            _ => error,
        }
    }
}

/// Adds to a misfit what it would take to get from the amount to the dimension that is wanted.
fn with_cause(
    catalog: &Catalog,
    error: Error,
    argument: &Argument<'_>,
    given: &Amount,
    wanted: &Signature,
) -> Error {
    let given = &given.unit.measure.signature;
    if error.kind() != ErrorKind::DimensionMismatch || given.is_none() || given == wanted {
        return error;
    }
    let gaps = [(given, wanted), (wanted, given)].map(|(a, b)| a.times(b, Exponent::whole(-1)));
    let mut gaps = gaps.into_iter().flatten().filter(|_| !wanted.is_none());
    let cause = if given.times(wanted, Exponent::ONE).is_ok_and(|product| product.is_none()) {
        let text = argument.original.trim();
        match argument.form {
            Form::Unit => {
                "each is the reciprocal of the other, so divide 1 by the quantity".to_owned()
            }
            _ => format!(
                "each is the reciprocal of the other, so calculate {}",
                Quoted(&format!("1 / ({text})"))
            ),
        }
    } else if argument.form == Form::Code {
        "the letter is read as the point of a component's value, as in `4k7`; otherwise give each number its unit".to_owned()
    } else if let Some(gap) = gaps.find(|gap| catalog.lists_dimension("substance", gap, false)) {
        format!(
            "that depends on the substance: multiply or divide by its {}",
            catalog.words(&gap, false)
        )
    } else {
        return error;
    };
    let help = error.help().map_or(cause.clone(), |help| format!("{cause}; {help}"));
    error.with_help(help)
}

fn no_reading(argument: &Argument<'_>) -> Error {
    Error::new(ErrorKind::Ambiguous, "the names have no reading that can be trusted")
        .at(&argument.text, 0..argument.text.len())
        .with_help("spell them exactly")
}
