//! Finding the readings of a call's arguments that fit each other.
//!
//! Combinations are tried rank by rank. Adding up packed dimensions rules out most of them, so
//! exact arithmetic is spent on those that can fit, and a message is written only if none does.

use super::explanation::{self, Explanation};
use super::{Guessing, Reader, calls, parts, refusal};
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::catalog::{Catalog, UnitExpr};
use crate::guess::{Case, Choice, Rank, RateCheck, Reading, Shape, Word, letter_case, one_guess};
use crate::measure::{PACKED_TERMS, Signature};
use crate::names::{Declares, Name, When};
use crate::syntax::{Argument, Atom, Form, Part, Term, Terms, new_terms, unknown_name};
use std::borrow::Cow;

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

/// Each unit that `text` could be against some target, the first reading first.
///
/// Loose names count only where it has no other meaning, so `g` is no acceleration here.
pub(crate) fn meanings(catalog: &Catalog, text: &str) -> Result<Vec<UnitExpr>> {
    let arguments = &[Argument::unit(catalog, text, true)?];
    let search = Search { catalog, arguments, goal: Goal::Unknown, fit: &calls::in_base };
    let mut units: Vec<UnitExpr> = Vec::new();
    for rank in [Rank::First, Rank::Second, Rank::Last] {
        if rank == Rank::Last && !units.is_empty() {
            break;
        }
        let choices = search.choices(rank.max(Rank::Second));
        check_count(arguments, &choices)?;
        let solutions = search.fitting(&choices, rank, &mut None);
        let is_trusted = |solution: &Solution| solution.readings.iter().all(Reading::is_trusted);
        if !solutions.is_empty() && !solutions.iter().any(is_trusted) {
            return refusal::only_answer(catalog, arguments, &choices, solutions).map(|_| units);
        }
        for mut solution in solutions {
            let unit = solution.amounts.swap_remove(0).unit;
            let is_same = |other: &UnitExpr| {
                other.measure.signature == unit.measure.signature
                    && other.measure.factor.nearly_equals(&unit.measure.factor)
            };
            if !units.iter().any(is_same) {
                units.push(catalog.unit(&unit.text(catalog))?);
            }
        }
    }
    if units.is_empty() { Err(search.traced(search.misfit())) } else { Ok(units) }
}

#[derive(Clone, Copy)]
struct Search<'a> {
    catalog: &'a Catalog,
    arguments: &'a [Argument<'a>],
    goal: Goal<'a>,
    fit: Fit<'a>,
}

/// A reading for each choice.
type Picks<'a> = (&'a [Choice<'a>], &'a [Reading]);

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

    /// Refuses a solution that guesses more than the reader may, and explains it if that is asked.
    fn judge(
        &self,
        reader: Reader<'_>,
        choices: &[Choice<'_>],
        mut solution: Solution,
    ) -> Result<Solution> {
        let catalog = self.catalog;
        for (place, argument) in self.arguments.iter().enumerate() {
            let must_be_exact = match reader.guessing {
                Guessing::Freely => false,
                Guessing::Sparingly => {
                    solution.rank == Rank::Last
                        && explanation::exact_amount(catalog, argument).is_ok()
                }
                Guessing::Never => true,
            };
            let amount = &solution.amounts[place];
            let is_refused = must_be_exact && explanation::is_guess(catalog, argument, amount);
            if is_refused || reader.explains {
                let parts = self.parts(place, (choices, &solution.readings));
                let explanation = Explanation::new(catalog, argument, &parts, amount)?;
                if is_refused {
                    return Err(explanation.refusal(argument.original));
                }
                solution.explanations.push(explanation);
            }
        }
        Ok(solution)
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
    fn fitting(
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

    /// The words that do not simply mean the name that the parser found.
    fn choices(&self, worst: Rank) -> Vec<Choice<'a>> {
        let mut choices = Vec::new();
        for (place, argument) in self.arguments.iter().enumerate() {
            let (start, may_be_recased) = (choices.len(), argument.may_be_recased());
            self.add_choices(place, worst, may_be_recased, &mut choices);
            // A name can be a slip of case too, as the `H` of `ML/H` is.
            let mut readings = choices[start..].iter().flat_map(|choice| choice.readings.iter());
            if !may_be_recased
                && argument.terms().count() > 1
                && readings.any(|reading| reading.case == Case::Changed)
            {
                choices.truncate(start);
                self.add_choices(place, worst, true, &mut choices);
            }
        }
        choices
    }

    fn add_choices(
        &self,
        place: usize,
        worst: Rank,
        may_be_recased: bool,
        choices: &mut Vec<Choice<'a>>,
    ) {
        let (argument, start) = (&self.arguments[place], choices.len());
        for part in &argument.parts {
            for (index, term) in part.terms.iter().enumerate() {
                let (span, written) = (term.span(), &argument.text[term.span()]);
                if term.atom == Atom::Number
                    || choices[start..].iter().any(|choice| choice.written == written)
                {
                    continue;
                }
                let word = Word { catalog: self.catalog, argument, part, index, may_be_recased };
                let readings = word.readings(worst);
                if !matches!(readings[..], [only] if Some(only.name) == term.name()) {
                    choices.push(Choice { argument: place, written, span, readings });
                }
            }
        }
    }

    /// Keeps the readings that every part could share a dimension with, where each part is one
    /// name. The letters of `2w3d4h5m6s` would otherwise have too many combinations to try.
    fn narrow(&self, place: usize, choices: &mut [Choice<'_>]) {
        let argument = &self.arguments[place];
        let mut readings = choices.iter().flat_map(|choice| &choice.readings);
        if !argument.has_parts()
            || !argument
                .parts
                .iter()
                .all(|part| matches!(part.terms[..], [term] if term.exponent == 1))
            || readings.any(|reading| matches!(reading.shape, Shape::After(_)))
        {
            return;
        }
        let signature = |name: Name| &self.catalog.meaning(name.unit).measure.signature;
        for term in argument.terms() {
            let possible: Vec<_> = match self.choice_of(place, term, choices) {
                Some(own) => choices[own].readings.iter().map(|it| signature(it.name)).collect(),
                None => term.name().map(signature).into_iter().collect(),
            };
            for choice in choices.iter_mut().filter(|choice| choice.argument == place) {
                choice.readings.retain(|reading| possible.contains(&signature(reading.name)));
            }
        }
    }

    /// Which of the choices is that for a term of the argument at `place`.
    fn choice_of(&self, place: usize, term: &Term, choices: &[Choice<'_>]) -> Option<usize> {
        let written = &self.arguments[place].text[term.span()];
        choices.iter().position(|choice| choice.argument == place && choice.written == written)
    }

    /// The terms of a part of the argument at `place`, as they are read.
    fn terms(&self, place: usize, part: &Part, (choices, readings): Picks<'_>) -> Terms {
        let (text, mut terms) = (&*self.arguments[place].text, new_terms());
        for &term in part.terms.iter() {
            match self.choice_of(place, &term, choices) {
                Some(choice) => readings[choice].put(text, term, &mut terms),
                None => terms.push(term),
            }
        }
        terms
    }

    /// The parts of the argument at `place`, as they are read.
    fn parts(&self, place: usize, picks: Picks<'_>) -> Cow<'a, [Part]> {
        let parts = &self.arguments[place].parts[..];
        if picks.0.iter().all(|choice| choice.argument != place) {
            return parts.into();
        }
        let read = |part: &Part| Part {
            terms: self.terms(place, part, picks),
            span: part.span.clone(),
            number: part.number,
        };
        parts.iter().map(read).collect()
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

    fn attempt(&self, picks: Picks<'_>) -> Result<Solution> {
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

    fn amount(&self, place: usize, picks: Picks<'_>, rates: &mut RateCheck) -> Result<Amount> {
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

    /// Why nothing fits, told of the most literal reading of each word.
    #[cold]
    fn misfit(&self) -> Error {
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
            return error.unwrap_or_else(|| refusal::no_reading(&self.arguments[0]));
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
                refusal::with_cause(self.catalog, error, &self.arguments[0], &given, &wanted)
            }
            _ => error,
        }
    }

    fn traced(&self, error: Error) -> Error {
        self.arguments
            .iter()
            .fold(error, |error, argument| error.traced(&argument.text, argument.original))
    }
}

fn rank_of(readings: &[Reading]) -> Rank {
    readings.iter().map(|reading| reading.rank).max().unwrap_or(Rank::First)
}

fn check_count(arguments: &[Argument<'_>], choices: &[Choice<'_>]) -> Result<()> {
    let mut count = 1;
    for choice in choices {
        count *= choice.readings.len().max(1);
        if count > limits::READINGS {
            let message =
                format!("the names have more readings than the limit of {}", limits::READINGS);
            return Err(Error::new(ErrorKind::Limit, message)
                .at(&arguments[choice.argument].text, choice.span.clone())
                .with_help("spell them exactly"));
        }
    }
    Ok(())
}

/// Whether another reading could mend this.
fn is_misfit(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::DimensionMismatch | ErrorKind::Scale | ErrorKind::MissingUnit)
}
