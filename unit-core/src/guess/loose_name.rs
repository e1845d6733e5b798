//! Loose name: a word has the meaning of a `@loose` line where nothing else fits.
//!
//! This is how a field's own spellings are data. The line's `@only` says where it counts, and it
//! gives way to any proper name of the same dimension.

use super::{Case, Rank, Reading, Word, letter_case};
use crate::catalog::Catalog;
use crate::measure::Signature;
use crate::names::{Declares, Name, When};
use crate::number::Exponent;
use crate::syntax::{Atom, Form, Found, Parser, Term};
use std::ops::ControlFlow;

/// Takes a word that is a loose name or is in the wrong case, unless a `@refuse` line has it as it
/// is written. The line for the countries only gives advice, and `100 US` is still a time.
pub(super) fn word(
    catalog: &Catalog,
    parser: &Parser<'_>,
    key: &str,
) -> ControlFlow<Option<Found>> {
    if !parser.is_nearly_a_name(key) {
        return ControlFlow::Continue(());
    }
    let is_refusal = |&name: &Name| parser.names.kind(name) == Declares::Refused;
    let is_refused =
        parser.names.find_hidden(key).iter().any(is_refusal) && !catalog.lists("countries", key);
    ControlFlow::Break((!is_refused).then_some(Found::Loose))
}

impl Word<'_> {
    pub(super) fn add_loose(&self, key: &str, matches: &[Name], readings: &mut Vec<Reading>) {
        let (names, exact, earlier) = (&self.catalog.names, self.term().name(), readings.len());
        for &name in matches {
            let Declares::Loose(when) = names.kind(name) else { continue };
            if !self.is_at(when) {
                continue;
            }
            let is_exact_rival = |&other: &Name| {
                names.is_written(other, key) && self.signature(other) == self.signature(name)
            };
            let needs_own_case = || {
                exact.is_some()
                    || key.ends_with(|c: char| c.is_ascii_digit())
                    || matches!(when, When::Codes | When::Parts | When::Durations)
                    || matches.iter().any(is_exact_rival)
            };
            if (!names.is_written(name, key) && needs_own_case())
                || exact.is_some_and(|exact| names.scope(exact) > names.scope(name))
            {
                continue;
            }
            let is_alike = |other: &Reading| self.signature(other.name) == self.signature(name);
            // A body that only parts the word, as `m s` does `ms`, is two symbols run together.
            let body = self.catalog.body(name.unit);
            let pair = (body.len() == key.len() + 1).then(|| body.split_once(' ')).flatten();
            let pair = pair.filter(|(a, b)| key.strip_prefix(a) == Some(b));
            let find = |half: &str| names.find(half.as_bytes(), names.scope(name));
            match pair.and_then(|(a, b)| find(a).zip(find(b))) {
                Some((first, second)) => self.add_run_together(first, second, readings),
                None if readings[..earlier].iter().any(is_alike) => {}
                None if body.eq_ignore_ascii_case(key) => {
                    readings.push(Reading { case: Case::Changed, ..Reading::new(name, Rank::Last) })
                }
                None => readings.push(letter_case::spelled(self.catalog, key, name, Rank::Last)),
            }
        }
    }

    /// Whether the word stands where an `@only` option asks.
    fn is_at(&self, when: When) -> bool {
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
                        && self.catalog.lists_base("length", signature)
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
}
