//! The state that the rules for words, units and quantities share.

use super::Cursor;
use crate::base::error::Result;
use crate::names::{Name, Names, Scope};

/// The one question that the grammar asks about what names mean.
pub(crate) trait Parts {
    /// Whether two names could be parts of one quantity, as `ft` and `in` can.
    fn could_be_parts(&self, a: Name, b: Name) -> bool;
}

/// How strictly words are read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    /// By exact spellings, whatever else they resemble, so that a file keeps its meaning.
    Definition,
    /// By exact spellings, but words that look like one name are refused as a product: `us cup`.
    Exact,
    /// A target will decide, so any word that has some reading is taken.
    Loose,
}

pub(crate) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub(super) names: &'a Names,
    pub(super) scope: Scope,
    pub(super) mode: Mode,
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
            mode: Mode::Exact,
            has_recased: false,
            parts: None,
            is_trial: true,
            depth: 0,
        }
    }

    pub fn in_scope(self, scope: Scope) -> Self {
        Self { scope, mode: Mode::Definition, ..self }
    }

    pub fn with_target(self, has_target: bool) -> Self {
        Self { mode: if has_target { Mode::Loose } else { Mode::Exact }, ..self }
    }
}
