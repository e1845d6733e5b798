//! Finding the readings of a call's arguments that fit each other.
//!
//! Combinations are tried rank by rank. Adding up packed dimensions rules out most of them, so
//! exact arithmetic is spent on those that can fit, and a message is written only if none does.

use super::choices::check_count;
use super::{Explanation, Reader, parts, refusal};
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::{Catalog, UnitExpr};
use crate::guess::{Choice, Rank, RateCheck, Reading, Shape, letter_case, one_guess};
use crate::measure::{PACKED_TERMS, Signature};
use crate::names::Name;
use crate::syntax::{Argument, Atom, Form, Part, Terms};

/// Combines the arguments' amounts into the result, or says why they do not fit.
pub(crate) type Fit<'a> = &'a dyn Fn(&[Amount]) -> Result<Amount>;

/// What a [`Fit`] is known to ask of the arguments' dimensions.
#[derive(Clone, Copy)]
pub(crate) enum Goal<'a> {
    Alike,
    Dimension(&'a Signature),
    Unknown,
}

/// A combination of readings that fits.
pub(crate) struct Solution {
    pub amounts: Vec<Amount>,
    pub result: Amount,
    pub rank: Rank,
    /// One for each argument, if the reader asked for them.
    pub explanations: Vec<Explanation>,
    /// The name of each part of the first argument, if the numbers had no say in which fitted.
    pub lone_names: Vec<Name>,
    pub(super) readings: Vec<Reading>,
}

/// Finds the readings that `fit` accepts.
pub(crate) fn solve(
    reader: Reader<'_>,
    arguments: &[Argument<'_>],
    goal: Goal<'_>,
    fit: Fit<'_>,
) -> Result<Solution> {
    let catalog = reader.catalog;
    let search = Search { catalog, arguments, goal, fit };
    if let Some((solution, choices)) = search.run().map_err(|error| search.traced(error))? {
        return search.judge(reader, &choices, solution);
    }
    let others: Vec<_> = arguments.iter().map(|argument| argument.fallback(catalog)).collect();
    if others.iter().any(Option::is_some) {
        let others = others.into_iter().zip(arguments);
        let arguments: Vec<_> =
            others.map(|(other, own)| other.unwrap_or_else(|| own.clone())).collect();
        let search = Search { arguments: &arguments, ..search };
        if let Some((solution, choices)) = search.run().map_err(|error| search.traced(error))? {
            return search.judge(reader, &choices, Solution { rank: Rank::Last, ..solution });
        }
    }
    Err(search.traced(search.misfit()))
}

#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    pub catalog: &'a Catalog,
    pub arguments: &'a [Argument<'a>],
    pub goal: Goal<'a>,
    pub fit: Fit<'a>,
}

/// A reading for each choice.
pub(super) type Picks<'a> = (&'a [Choice<'a>], &'a [Reading]);

impl<'a> Search<'a> {
    /// The one answer of the best rank that has any. An error means that some readings had the
    /// right dimensions and still failed, which says more than any misfit.
    fn run(&self) -> Result<Option<(Solution, Vec<Choice<'a>>)>> {
        if self.arguments.iter().all(|argument| self.is_plain(argument)) && self.may_fit((&[], &[]))
        {
            match self.attempt((&[], &[])) {
                Err(error) if is_misfit(&error) => {}
                settled => {
                    return settled.map(|only| Some((self.with_names(&[], only), Vec::new())));
                }
            }
        }
        let choices = self.choices(Rank::Second);
        check_count(self.arguments, &choices)?;
        if let Some(solution) = self.best(&choices, &[Rank::First, Rank::Second])? {
            return Ok(Some((solution, choices)));
        }
        let mut choices = self.choices(Rank::Last);
        (0..self.arguments.len()).for_each(|place| self.narrow(place, &mut choices));
        match check_count(self.arguments, &choices) {
            Ok(()) => Ok(self.best(&choices, &[Rank::Last])?.map(|solution| (solution, choices))),
            Err(_) => Ok(None),
        }
    }

    /// Whether each word has one first reading, which is the name that the parser found.
    fn is_plain(&self, argument: &Argument<'_>) -> bool {
        let is_plain = |part: &Part| {
            part.terms.iter().all(|term| match term.atom {
                Atom::Name(name) => {
                    self.catalog.meaning(name.unit).fast.as_ref().is_some_and(|fast| {
                        !fast.has_offset || (part.terms.len() == 1 && term.exponent == 1)
                    })
                }
                atom => atom == Atom::Number,
            })
        };
        !argument.has_recased && argument.form != Form::Code && argument.parts.iter().all(is_plain)
    }

    fn best(&self, choices: &[Choice<'_>], ranks: &[Rank]) -> Result<Option<Solution>> {
        let mut failure = None;
        for &rank in ranks {
            let solutions = self.fitting(choices, rank, &mut failure);
            if !solutions.is_empty() {
                let is_only = solutions.len() == 1 && failure.is_none();
                let solution =
                    refusal::only_answer(self.catalog, self.arguments, choices, solutions)?;
                let solution = if is_only { self.with_names(choices, solution) } else { solution };
                return Ok(Some(solution));
            }
        }
        failure.map_or(Ok(None), Err)
    }

    fn with_names(&self, choices: &[Choice<'_>], solution: Solution) -> Solution {
        let parts = self.parts(0, (choices, &solution.readings));
        let names: Option<_> = parts.iter().map(Part::lone_name).collect();
        Solution { lone_names: names.unwrap_or_default(), ..solution }
    }

    /// The combinations of one rank that fit. `failure` keeps the first error that is no misfit.
    pub(super) fn fitting(
        &self,
        choices: &[Choice<'_>],
        rank: Rank,
        failure: &mut Option<Error>,
    ) -> Vec<Solution> {
        let count: usize = choices.iter().map(|choice| choice.readings.len()).product();
        let (mut solutions, mut readings) = (Vec::new(), Vec::with_capacity(choices.len()));
        for mut number in 0..count {
            readings.clear();
            for choice in choices {
                readings.push(choice.readings[number % choice.readings.len()]);
                number /= choice.readings.len();
            }
            let picks = (choices, &readings[..]);
            if rank_of(&readings) == rank
                && self.may_fit(picks)
                && letter_case::is_consistent(self.arguments, choices, &readings)
                && one_guess::is_modest(&self.catalog.names, choices, &readings)
            {
                match self.attempt(picks) {
                    Ok(solution) => solutions.push(solution),
                    Err(error) if !is_misfit(&error) => _ = failure.get_or_insert(error),
                    Err(_) => {}
                }
            }
        }
        solutions
    }

    /// False only if the dimensions surely do not fit.
    fn may_fit(&self, picks: Picks<'_>) -> bool {
        let mut wanted = match self.goal {
            Goal::Dimension(signature) => signature.packed(),
            _ => None,
        };
        for (place, argument) in self.arguments.iter().enumerate() {
            if let Goal::Unknown = self.goal {
                wanted = None;
            }
            for part in &argument.parts {
                let packed = match picks.0.iter().any(|choice| choice.argument == place) {
                    true => self.packed(&self.terms(place, part, picks)),
                    false => self.packed(&part.terms),
                };
                let Some(packed) = packed else { return true };
                if *wanted.get_or_insert(packed) != packed {
                    return false;
                }
            }
        }
        true
    }

    fn packed(&self, terms: &Terms) -> Option<i128> {
        let (mut packed, mut weight) = (0, 0);
        for term in terms.iter() {
            let Some(name) = term.name() else { continue };
            let power = (term.exponent.denominator == 1).then_some(term.exponent.numerator)?;
            packed += self.catalog.meaning(name.unit).fast.as_ref()?.packed * i128::from(power);
            weight += power.unsigned_abs();
            if weight > PACKED_TERMS {
                return None;
            }
        }
        Some(packed)
    }

    pub(super) fn attempt(&self, picks: Picks<'_>) -> Result<Solution> {
        let mut amounts = Vec::with_capacity(self.arguments.len());
        // Names that cancel count too: a speed over a radius is no frequency.
        let mut rates = RateCheck::default();
        for place in 0..self.arguments.len() {
            amounts.push(self.amount(place, picks, &mut rates)?);
        }
        let first = &self.arguments[0].text;
        let result = (self.fit)(&amounts).map_err(|error| error.at(first, 0..first.len()))?;
        rates.check(&result.unit.measure.signature)?;
        Ok(Solution {
            amounts,
            result,
            rank: rank_of(picks.1),
            explanations: Vec::new(),
            lone_names: Vec::new(),
            readings: picks.1.to_vec(),
        })
    }

    pub(super) fn amount(
        &self,
        place: usize,
        picks: Picks<'_>,
        rates: &mut RateCheck,
    ) -> Result<Amount> {
        let (catalog, argument) = (self.catalog, &self.arguments[place]);
        let own = || picks.0.iter().zip(picks.1).filter(|(choice, _)| choice.argument == place);
        let parts = &self.parts(place, picks);
        let as_difference = own().any(|(_, reading)| reading.shape == Shape::Difference);
        let amount = parts::sum(catalog, argument, parts, as_difference)?;
        for (choice, reading) in own() {
            // `2 million °C` is still a temperature, so its degree is no step.
            if let Shape::StepsOf(scale) = reading.shape
                && catalog.meaning(scale.unit).measure.signature == amount.unit.measure.signature
            {
                let error = UnitExpr::from_name(catalog, scale).point_in_product(catalog);
                return Err(error.at(&argument.text, choice.span.clone()));
            }
        }
        parts
            .iter()
            .flat_map(|part| part.terms.iter())
            .filter_map(|term| term.name())
            .for_each(|name| rates.see(catalog, name));
        Ok(amount)
    }

    pub(super) fn traced(&self, error: Error) -> Error {
        self.arguments
            .iter()
            .fold(error, |error, argument| error.traced(&argument.text, argument.original))
    }
}

fn rank_of(readings: &[Reading]) -> Rank {
    readings.iter().map(|reading| reading.rank).max().unwrap_or(Rank::First)
}

/// Whether another reading could mend this.
fn is_misfit(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::DimensionMismatch | ErrorKind::Scale | ErrorKind::MissingUnit)
}
