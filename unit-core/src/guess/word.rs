//! A word in its place, and the order in which the rules give it readings.

use super::{Rank, Reading, letter_case};
use crate::catalog::Catalog;
use crate::measure::Signature;
use crate::names::Name;
use crate::syntax::{Argument, Atom, Form, Part, Term, key_of_word};

/// A word in its place.
pub(crate) struct Word<'a> {
    pub catalog: &'a Catalog,
    pub argument: &'a Argument<'a>,
    pub part: &'a Part,
    /// Which of the part's terms it is.
    pub index: usize,
    /// Whether some word of the argument may be in the wrong case.
    pub may_be_recased: bool,
}

impl Word<'_> {
    /// Every reading up to a rank, the best first.
    pub fn readings(&self, worst: Rank) -> Vec<Reading> {
        let (names, key) = (&self.catalog.names, key_of_word(self.written()));
        let exact = self.term().name();
        let wants_last = worst == Rank::Last && self.argument.has_target;
        let matches = match exact {
            Some(_) if !wants_last => Vec::new(),
            Some(_) if !self.may_be_recased => names.find_hidden(&key),
            _ => names.matches(&key),
        };
        let mut readings = Vec::with_capacity(4);
        let is_code = self.argument.form == Form::Code;
        if !is_code {
            match exact {
                Some(name) => {
                    readings.push(Reading::new(name, Rank::First));
                    readings.extend(self.twin(&key, name));
                }
                None => readings = letter_case::recased(self.catalog, &key, &matches),
            }
            self.add_second(&mut readings);
        }
        if wants_last {
            self.add_loose(&key, &matches, &mut readings);
        }
        if wants_last && !is_code {
            self.add_taken_apart(&key, &mut readings);
            readings.extend(self.prefix_apart(&key).map(|prefix| Reading::new(prefix, Rank::Last)));
            if let Some(name) = exact.filter(|_| self.may_be_recased) {
                self.add_doubted(name, &matches, &mut readings);
            }
        }
        if let (true, Some(name), [_, _, ..]) = (wants_last, exact, &readings[..]) {
            self.keep_ratio(name, &mut readings);
        }
        if self.argument.has_target && !self.is_alone() {
            readings.iter_mut().for_each(|reading| self.take_steps(reading));
        }
        readings
    }

    pub fn is_scale(&self, name: Name) -> bool {
        self.catalog.meaning(name.unit).measure.is_point()
    }

    pub fn has_signature(&self, term: &Term, test: impl Fn(&Signature) -> bool) -> bool {
        self.could_be(term, |name| test(self.signature(name)))
    }

    /// Whether a term passes a test, in some case if it is no exact name.
    pub fn could_be(&self, term: &Term, test: impl Fn(Name) -> bool) -> bool {
        let names = &self.catalog.names;
        match term.atom {
            Atom::Name(name) => test(name),
            Atom::Number => false,
            Atom::Loose => names
                .any_match(&key_of_word(&self.argument.text[term.span()]), |name| {
                    !names.kind(name).is_hidden() && test(name)
                }),
        }
    }

    pub fn term(&self) -> &Term {
        &self.part.terms[self.index]
    }

    pub fn others(&self) -> impl Iterator<Item = &Term> {
        self.part.terms[..self.index].iter().chain(&self.part.terms[self.index + 1..])
    }

    pub fn written(&self) -> &str {
        &self.argument.text[self.term().span()]
    }

    pub fn is_alone(&self) -> bool {
        self.part.terms.len() == 1 && self.term().exponent == 1
    }

    pub fn signature(&self, name: Name) -> &Signature {
        &self.catalog.meaning(name.unit).measure.signature
    }
}
