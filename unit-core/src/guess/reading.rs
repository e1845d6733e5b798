//! One reading of a word, and the list of them from which a target chooses.

use crate::names::Name;
use crate::number::Exponent;
use crate::syntax::{Atom, Cursor, Term, Terms};
use std::ops::Range;

/// One spelling in one argument, and what it could mean. Every use of it gets the same reading.
pub(crate) struct Choice<'a> {
    pub argument: usize,
    pub written: &'a str,
    pub span: Range<usize>,
    pub readings: Vec<Reading>,
}

/// A combination of readings counts only if none of a better rank fits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    /// The name as it is written, or in another case if that is no name.
    First,
    /// An `@also` line, or a scale's differences.
    Second,
    /// A `@loose` line, or the word taken apart.
    Last,
}

#[derive(Clone, Copy)]
pub(crate) struct Reading {
    pub name: Name,
    pub rank: Rank,
    pub shape: Shape,
    pub case: Case,
}

/// How a reading takes the place of its word.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    Name,
    /// A scale without an offset stands for its differences.
    Difference,
    /// This scale, which has an offset, stands for its steps in a compound: `°C/W`.
    StepsOf(Name),
    /// This symbol comes before the name, and a power is of the name alone: `Wm-2`.
    After(Name),
    /// The name takes in the power: `Nm^3` is `Nm3`.
    WithPower(i32),
}

/// What a reading assumes about letter case.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Case {
    AsWritten,
    /// The word is no name, so its case is wrong.
    Changed,
    /// As `Changed`, and a prefix becomes another. That makes a rival, but never an answer.
    Flipped,
    /// As `Flipped`, for a prefix that nobody puts on that unit.
    Rare,
    /// The word is a name, whose case is in doubt only if another word's is wrong.
    Doubted,
}

impl Reading {
    pub fn new(name: Name, rank: Rank) -> Self {
        Self { name, rank, shape: Shape::Name, case: Case::AsWritten }
    }

    /// Whether it may be the answer, and is not only a rival to one.
    pub fn is_trusted(&self) -> bool {
        !matches!(self.case, Case::Flipped | Case::Rare)
    }

    /// Adds what `term` of `text` becomes to `terms`.
    pub fn put(self, text: &str, mut term: Term, terms: &mut Terms) {
        let exponent = term.exponent;
        let over = |power: Exponent| {
            Exponent::new(power.denominator.into(), power.numerator.into())
                .and_then(|inverse| exponent.mul(inverse))
                .unwrap_or(exponent)
        };
        match self.shape {
            Shape::After(first) => {
                let own = Cursor { text, at: term.span().end }.power(true).ok().flatten();
                let mut before = term;
                (before.atom, before.exponent) = (Atom::Name(first), own.map_or(exponent, over));
                terms.push(before);
            }
            Shape::WithPower(power) => term.exponent = over(Exponent::whole(power)),
            _ => {}
        }
        term.atom = Atom::Name(self.name);
        terms.push(term);
    }
}
