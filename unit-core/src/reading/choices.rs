//! The words of a call that have more than one reading, and the text under one pick for each.

use super::solve::{Picks, Search};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::guess::{Case, Choice, Rank, Shape, Word};
use crate::names::Name;
use crate::syntax::{Argument, Atom, Part, Term, Terms, new_terms};
use std::borrow::Cow;

impl<'a> Search<'a> {
    /// The words that do not simply mean the name that the parser found.
    pub(super) fn choices(&self, worst: Rank) -> Vec<Choice<'a>> {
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
    pub(super) fn narrow(&self, place: usize, choices: &mut [Choice<'_>]) {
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
    pub(super) fn terms(&self, place: usize, part: &Part, (choices, readings): Picks<'_>) -> Terms {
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
    pub(super) fn parts(&self, place: usize, picks: Picks<'_>) -> Cow<'a, [Part]> {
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
}

pub(super) fn check_count(arguments: &[Argument<'_>], choices: &[Choice<'_>]) -> Result<()> {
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
