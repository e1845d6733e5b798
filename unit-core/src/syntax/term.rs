//! What unit text is read into.

use crate::base::small_vec::SmallVec;
use crate::names::Name;
use crate::number::Exponent;
use std::ops::Range;

/// What a term raises to a power.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Atom {
    Name(Name),
    /// The 100 of `L/100km`. Its value is in the text.
    Number,
    /// A word that is no exact name, but has readings among which a target can decide.
    Loose,
}

/// One factor of a unit.
#[derive(Clone, Copy)]
pub(crate) struct Term {
    pub atom: Atom,
    pub exponent: Exponent,
    pub start: u16,
    pub end: u16,
}

impl Term {
    pub fn name(&self) -> Option<Name> {
        if let Atom::Name(name) = self.atom { Some(name) } else { None }
    }

    /// Where the name or number is, without its power.
    pub fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

pub(crate) type Terms = SmallVec<Term, 6>;

#[inline]
pub(crate) fn new_terms() -> Terms {
    Terms::filled(Term { atom: Atom::Number, exponent: Exponent::ZERO, start: 0, end: 0 }, 0)
}
