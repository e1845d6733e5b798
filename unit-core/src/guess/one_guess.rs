//! One guess: a loose name that displaces a proper one must be the only guess, and never undo a ratio.
//!
//! With `g` as an acceleration and `oz` as a force, `12 oz / 340 g` could be made to fit almost
//! any target.

use super::{Case, Choice, Rank, Reading, Shape, Word};
use crate::names::{Declares, Name, Names, When};

/// Whether no second reading, and no other meaning of the word, stands beside such a name.
pub(crate) fn is_modest(names: &Names, choices: &[Choice<'_>], readings: &[Reading]) -> bool {
    let picks = || choices.iter().zip(readings);
    let displaces = |&(choice, reading): &(&Choice<'_>, &Reading)| {
        let first = choice.readings[0];
        names.kind(reading.name) == Declares::Loose(When::Always)
            && (first.rank, first.case, reading.case)
                == (Rank::First, Case::AsWritten, Case::AsWritten)
    };
    picks().filter(displaces).all(|(guess, guessed)| {
        picks().all(|(choice, reading)| {
            (reading.rank != Rank::Second || reading.shape == Shape::Difference)
                && (choice.written != guess.written || reading.name == guessed.name)
        })
    })
}

impl Word<'_> {
    /// `12 oz / 340 g` is a ratio, and never a force over a mass or over an acceleration. A long
    /// name such as `pound` can make one by its second reading.
    pub(super) fn keep_ratio(&self, name: Name, readings: &mut Vec<Reading>) {
        let is_in_ratio = |reading: &Reading| self.is_in_ratio(reading.name);
        let is_long = !self.catalog.names.spelling(name.spelling).is_symbol;
        if self.is_in_ratio(name) || (is_long && readings.iter().any(is_in_ratio)) {
            readings.retain(is_in_ratio);
        }
    }

    /// Whether the word, read as `name`, is over or under another of that dimension.
    fn is_in_ratio(&self, name: Name) -> bool {
        let (own, opposite) = (self.signature(name), self.term().exponent.neg());
        self.others().any(|other| {
            other.exponent == opposite && self.has_signature(other, |other| other == own)
        })
    }
}
