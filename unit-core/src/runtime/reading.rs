//! Choosing among second readings and letter cases, by what fits the target.

use super::{Amount, Unit, rates};
use crate::catalog::{Catalog, Name, Use};
use crate::error::{Error, ErrorKind, Quoted, Result, either};
use crate::limits;
use crate::text::{Atom, Decimal, Number, Parser, Part, key_of, new_terms};
use std::ops::Range;

/// One argument of a call, parsed.
pub(crate) struct Phrase<'a> {
    text: &'a str,
    parts: Vec<Part>,
    /// Whether a scale without an offset is taken for its differences.
    as_difference: bool,
}

/// One spelling in one phrase, and what it could mean. Every use of it gets the same reading.
struct Choice<'a> {
    phrase: usize,
    written: &'a str,
    span: Range<usize>,
    readings: Vec<Reading>,
}

#[derive(Clone, Copy)]
struct Reading {
    name: Name,
    is_second: bool,
    as_difference: bool,
}

/// Combines the phrases' amounts into the result, or says why they do not fit.
pub(crate) type Fit<'a> = &'a dyn Fn(&[Amount]) -> Result<Amount>;

impl<'a> Phrase<'a> {
    /// With `caseless`, a spelling that names no unit may match without case.
    pub fn quantity(catalog: &Catalog, text: &'a str, caseless: bool) -> Result<Self> {
        let parts = Parser::new(catalog, text)?.caseless(caseless).quantity()?;
        Ok(Self { text, parts, as_difference: false })
    }

    /// A unit, as one of itself.
    pub fn unit(catalog: &Catalog, text: &'a str, caseless: bool) -> Result<Self> {
        let mut terms = new_terms();
        Parser::new(catalog, text)?.caseless(caseless).whole_unit(&mut terms)?;
        let number = Number { negative: false, value: Decimal::whole(1), fraction: None };
        Ok(Self {
            text,
            parts: vec![Part { number, terms, span: 0..text.len() }],
            as_difference: false,
        })
    }

    /// Whether it is a number with no unit written.
    pub fn is_bare(&self) -> bool {
        self.parts[0].terms.is_empty()
    }

    fn each_name(&self, visit: &mut dyn FnMut(Name)) {
        for part in &self.parts {
            for term in part.terms.iter() {
                if let Atom::Name(name) = term.atom {
                    visit(name);
                }
            }
        }
    }

    fn has_caseless(&self) -> bool {
        self.parts.iter().any(|part| part.terms.iter().any(|term| term.atom == Atom::Caseless))
    }

    pub fn has_parts(&self) -> bool {
        self.parts.len() > 1
    }

    /// The sum of the parts as they are now read, in the first one's unit.
    pub fn amount(&self, catalog: &Catalog) -> Result<Amount> {
        let amount_of = |part: &Part| {
            let unit = Unit::from_terms(catalog, self.text, &part.terms, limits::CALCULATION_BITS)?;
            let value =
                Number { negative: self.parts[0].number.negative, ..part.number }.exact(self.text);
            Ok(Amount {
                value,
                unit: if self.as_difference { unit.difference(catalog) } else { unit },
            })
        };
        self.parts[1..].iter().try_fold(amount_of(&self.parts[0])?, |sum, part| {
            let (next, place) =
                (amount_of(part)?, |error: Error| error.at(self.text, part.span.clone()));
            let Amount { value, unit } = sum.add(catalog, &next).map_err(place)?;
            super::arithmetic::check_last_part(catalog, self.text, part, &unit)?;
            if unit.measure.is_point() {
                return Err(place(Error::new(
                    ErrorKind::Scale,
                    "a point on a scale cannot be written in several parts",
                )));
            }
            Ok(Amount { value: value.within(limits::CALCULATION_BITS).map_err(place)?, unit })
        })
    }

    fn read_as(&mut self, written: &str, reading: Reading) {
        for part in &mut self.parts {
            for term in &mut *part.terms {
                if self.text[term.span()] == *written {
                    term.atom = Atom::Name(reading.name);
                }
            }
        }
        self.as_difference |= reading.as_difference;
    }
}

/// A combination of readings that fits.
struct Solution {
    readings: Vec<Reading>,
    amounts: Vec<Amount>,
    result: Amount,
}

impl Catalog {
    /// Finds the readings that `fit` accepts, and gives the phrases' amounts and the result.
    pub fn solve(&self, phrases: &mut [Phrase<'_>], fit: Fit<'_>) -> Result<(Vec<Amount>, Amount)> {
        let attempt = |phrases: &[Phrase<'_>]| {
            let mut amounts = Vec::with_capacity(phrases.len());
            for phrase in phrases {
                amounts.push(phrase.amount(self)?);
            }
            let result = fit(&amounts)
                .map_err(|error| error.at(phrases[0].text, 0..phrases[0].text.len()))?;
            // Names that cancel count too: a speed over a radius is no frequency.
            let mut names = rates::Names::default();
            for phrase in phrases {
                phrase.each_name(&mut |name| names.see(self, name));
            }
            names.check(&result.unit.measure.signature)?;
            Ok((amounts, result))
        };
        let mut refusal: Option<Error> = None;
        if !phrases.iter().any(Phrase::has_caseless) {
            match attempt(phrases) {
                Err(error) if is_misfit(&error) => refusal = Some(error),
                settled => return settled,
            }
        }
        let choices = self.choices(phrases)?;
        // Those with first readings only, and the others.
        let (mut firsts, mut seconds) = (Vec::new(), Vec::new());
        let mut count = 1;
        for choice in &choices {
            count *= choice.readings.len();
        }
        for mut number in usize::from(refusal.is_some())..count {
            for phrase in &mut *phrases {
                phrase.as_difference = false;
            }
            let (mut readings, mut has_second) = (Vec::new(), false);
            for choice in &choices {
                let reading = choice.readings[number % choice.readings.len()];
                number /= choice.readings.len();
                phrases[choice.phrase].read_as(choice.written, reading);
                readings.push(reading);
                has_second |= reading.is_second;
            }
            let solutions = if has_second { &mut seconds } else { &mut firsts };
            match attempt(phrases) {
                Ok((amounts, result)) => solutions.push(Solution { readings, amounts, result }),
                // A reading that fits but then fails says more than one that never fitted.
                Err(error)
                    if refusal
                        .as_ref()
                        .is_none_or(|first| is_misfit(first) && !is_misfit(&error)) =>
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
                return Err(self.several_fit(phrases, &choices, &solutions, rival));
            }
        }
        let Solution { amounts, result, .. } = solutions.swap_remove(0);
        Ok((amounts, result))
    }

    fn choices<'a>(&self, phrases: &[Phrase<'a>]) -> Result<Vec<Choice<'a>>> {
        let (mut choices, mut count) = (Vec::<Choice<'a>>::new(), 1usize);
        for (index, phrase) in phrases.iter().enumerate() {
            for (part, term) in
                phrase.parts.iter().flat_map(|part| part.terms.iter().map(move |term| (part, term)))
            {
                let written = &phrase.text[term.span()];
                if choices.iter().any(|choice| choice.phrase == index && choice.written == written)
                {
                    continue;
                }
                let names = match term.atom {
                    Atom::Name(name) => vec![name],
                    Atom::Caseless => self.find_caseless(key_of(written).0.as_bytes()),
                    Atom::Number => continue,
                };
                let is_alone = part.terms.len() == 1 && term.exponent == 1;
                let readings = self.readings(&names, is_alone, part.span != phrase.parts[0].span);
                count *= readings.len();
                if count > limits::READINGS {
                    let message = format!(
                        "the names have more readings than the limit of {}",
                        limits::READINGS
                    );
                    return Err(Error::new(ErrorKind::Limit, message)
                        .at(phrase.text, term.span())
                        .with_help("spell them exactly"));
                }
                if readings.len() > 1 || term.atom == Atom::Caseless {
                    choices.push(Choice { phrase: index, written, span: term.span(), readings });
                }
            }
        }
        Ok(choices)
    }

    /// The first readings of `names`, and then their second readings.
    fn readings(&self, names: &[Name], is_alone: bool, is_later_part: bool) -> Vec<Reading> {
        let second = |name| Reading { name, is_second: true, as_difference: false };
        let mut readings = Vec::new();
        for &name in names {
            readings.push(Reading { is_second: false, ..second(name) });
        }
        for &name in names {
            for other in self.alternatives_of(name) {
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
            let measure = &self.meaning(readings[i].name.unit).measure;
            if is_alone && measure.is_point() && !measure.has_offset() {
                readings.push(Reading { as_difference: true, ..second(readings[i].name) });
            }
        }
        readings
    }

    #[cold]
    fn several_fit(
        &self,
        phrases: &[Phrase<'_>],
        choices: &[Choice<'_>],
        solutions: &[Solution],
        rival: &Solution,
    ) -> Error {
        let described = |reading: Reading| {
            let mut unit = Unit::from_name(self, reading.name);
            if reading.as_difference {
                unit = unit.difference(self);
            }
            match (unit.text(self), self.spelled_out(reading.name)) {
                (text, long) if text == long || reading.as_difference => Quoted(&text).to_string(),
                (text, long) => format!("{} ({long})", Quoted(&text)),
            }
        };
        let differs =
            |&i: &usize| described(solutions[0].readings[i]) != described(rival.readings[i]);
        let i = (0..choices.len()).find(differs).unwrap_or(0);
        let mut names = Vec::new();
        for name in solutions.iter().map(|solution| described(solution.readings[i])) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        let Choice { phrase, written, span, .. } = &choices[i];
        Error::new(ErrorKind::Ambiguous, format!("{} could be {}", Quoted(written), either(&names)))
            .at(phrases[*phrase].text, span.clone())
    }
}

/// Whether another reading could mend this.
fn is_misfit(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::DimensionMismatch | ErrorKind::Scale | ErrorKind::MissingUnit)
}
