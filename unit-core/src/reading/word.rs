//! A word of an argument, and what stands around it.

use super::argument::{Argument, Form};
use crate::catalog::Catalog;
use crate::measure::Signature;
use crate::names::{Name, When};
use crate::number::Exponent;
use crate::syntax::{Atom, Part, Term, key_of_word};

/// A word in its place.
pub(super) struct Word<'a> {
    pub catalog: &'a Catalog,
    pub argument: &'a Argument<'a>,
    pub part: &'a Part,
    /// Which of the part's terms it is.
    pub index: usize,
    /// Whether some word of the argument may be in the wrong case.
    pub may_be_recased: bool,
}

impl Word<'_> {
    /// Whether the word stands where an `@only` option asks.
    pub fn is_at(&self, when: When) -> bool {
        let (argument, term) = (self.argument, self.term());
        let is_whole_unit = self.is_alone() && argument.form != Form::Unit;
        match when {
            When::Codes => {
                let is_tight =
                    argument.text[..term.span().start].ends_with(|c: char| c.is_ascii_digit());
                is_whole_unit && !argument.has_parts() && (is_tight || term.atom == Atom::Loose)
            }
            _ if argument.form == Form::Code => false,
            When::Always => true,
            When::Compounds => !self.is_alone(),
            When::Divisors => term.exponent.numerator < 0,
            When::Loads => {
                let is_length = |signature: &Signature| {
                    signature.exponents().last() == Some(&Exponent::ONE)
                        && self.catalog.is_power_of(signature, "Length")
                };
                let is_arm = |other: &Term| {
                    [1, -1, -2].iter().any(|power| other.exponent == *power)
                        && self.has_signature(other, is_length)
                };
                term.exponent == 1 && self.part.terms.len() == 2 && self.others().all(is_arm)
            }
            When::Parts => is_whole_unit && argument.has_parts(),
            When::Durations => is_whole_unit && argument.is_duration && !argument.has_parts(),
        }
    }

    /// Whether the word is divided by a unit of the metric system, other than one of time.
    pub fn is_over_metric(&self) -> bool {
        let is_metric = |name: Name| {
            let measure = &self.catalog.meaning(name.unit).measure;
            let is_decimal =
                || !measure.signature.is_none() && measure.factor.scientific().0.is_one();
            (self.catalog.names.entry(name.unit).groups != 0 || is_decimal())
                && !self.catalog.is_power_of(self.signature(name), "Time")
        };
        self.term().exponent.numerator > 0
            && self
                .others()
                .any(|other| other.exponent.numerator < 0 && self.could_be(other, is_metric))
    }

    /// Whether the word, read as `name`, is over or under another of that dimension.
    pub fn is_in_ratio(&self, name: Name) -> bool {
        let (own, opposite) = (self.signature(name), self.term().exponent.neg());
        self.others().any(|other| {
            other.exponent == opposite && self.has_signature(other, |other| other == own)
        })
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
