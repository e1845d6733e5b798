//! The state that the rules for words, units and quantities share.

use super::Cursor;
use crate::catalog::{Catalog, Scope};
use crate::error::Result;

pub(crate) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub(super) catalog: &'a Catalog,
    pub(super) scope: Scope,
    /// Whether a spelling that names no unit may match without case.
    pub(super) caseless: bool,
    /// Whether another part of a quantity may follow, as in `5ft2in`.
    pub(super) in_quantity: bool,
    /// Whether an error will be thrown away, so that it needs no advice.
    pub(super) is_trial: bool,
    /// Brackets open here.
    pub(super) depth: u32,
}

impl<'a> Parser<'a> {
    #[inline]
    pub fn new(catalog: &'a Catalog, text: &'a str) -> Result<Self> {
        Ok(Self { is_trial: false, ..Self::trial(catalog, Cursor::new(text)?) })
    }

    /// A parser for a caller that has no use for its errors.
    #[inline]
    pub fn trial(catalog: &'a Catalog, cursor: Cursor<'a>) -> Self {
        let scope = catalog.root();
        Self {
            cursor,
            catalog,
            scope,
            caseless: false,
            in_quantity: false,
            is_trial: true,
            depth: 0,
        }
    }

    pub fn in_scope(self, scope: Scope) -> Self {
        Self { scope, ..self }
    }

    pub fn caseless(self, caseless: bool) -> Self {
        Self { caseless, ..self }
    }
}
