//! The state that the rules for words, units and quantities share.

use super::{Cursor, Found, Term, Terms};
use crate::base::error::Result;
use crate::names::{Name, Names, Scope};
use std::ops::ControlFlow;

/// The one question that the grammar asks about what names mean.
pub(crate) trait Parts {
    /// Whether two names could be parts of one quantity, as `ft` and `in` can.
    fn could_be_parts(&self, a: Name, b: Name) -> bool;
}

/// What the parser asks about text that the grammar has no place for, where a target will decide.
pub(crate) trait Guesses {
    /// What `key` could be, which is no name or keyword. A break with nothing refuses the word.
    fn word(&self, parser: &mut Parser<'_>, key: &str) -> ControlFlow<Option<Found>>;
    /// Whether `key` could be two symbols run together, or a prefix that stands apart.
    fn is_in_pieces(&self, key: &str) -> bool;
    /// Takes the name after the unknown word at `start`, if that word qualifies it.
    fn qualified(&self, parser: &mut Parser<'_>, start: usize) -> Option<Found>;
    /// Takes a word that qualifies `last`, if one is here.
    fn trailing_qualifier(&self, parser: &mut Parser<'_>, last: &mut Term) -> bool;
    /// Whether `cursor` is at the `10^9` of `7.2 10^9/L`.
    fn at_power_of_ten(&self, cursor: Cursor<'_>) -> bool;
    /// Takes a power of ten at the head of a unit, if one is here.
    fn power_of_ten(&self, cursor: &mut Cursor<'_>, terms: &mut Terms) -> Result<bool>;
}

pub(crate) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub names: &'a Names,
    pub(super) scope: Scope,
    /// Whether words are taken whatever else they resemble, so that a file keeps its meaning.
    pub(super) is_definition: bool,
    /// Set where there is a target. Without them, only the grammar is read.
    pub(super) guesses: Option<&'a dyn Guesses>,
    /// Whether a keyword or a qualified name was understood only by ignoring its case.
    pub has_recased: bool,
    /// Set where another part of a quantity may follow, as in `5ft2in`.
    pub(super) parts: Option<&'a dyn Parts>,
    /// Whether an error will be thrown away, so that it needs no advice.
    pub(super) is_trial: bool,
    /// Brackets open here.
    pub(super) depth: u32,
}

impl<'a> Parser<'a> {
    #[inline]
    pub fn new(names: &'a Names, text: &'a str) -> Result<Self> {
        Ok(Self { is_trial: false, ..Self::trial(names, Cursor::new(text)?) })
    }

    /// A parser for a caller that has no use for its errors.
    #[inline]
    pub fn trial(names: &'a Names, cursor: Cursor<'a>) -> Self {
        let scope = names.root();
        Self {
            cursor,
            names,
            scope,
            is_definition: false,
            guesses: None,
            has_recased: false,
            parts: None,
            is_trial: true,
            depth: 0,
        }
    }

    pub fn in_scope(self, scope: Scope) -> Self {
        Self { scope, is_definition: true, ..self }
    }

    pub fn with_guesses(self, guesses: Option<&'a dyn Guesses>) -> Self {
        Self { guesses, ..self }
    }

    /// Whether words that look like one name are refused as a product, as `us cup` is.
    pub(super) fn is_wary(&self) -> bool {
        !self.is_definition && self.guesses.is_none()
    }
}
