//! A short cut through the commonest unit text, for the fast path.
//!
//! ```text
//! plain = name [power] { ("*" | "/") name [power] }
//! power = "^" ["-"] digit
//! ```
//!
//! Each name is looked up just as it stands. Whatever else the text holds makes that fail, and
//! leaves the text to [`Parser`](crate::syntax::Parser), which reads all of these in the same way.

use crate::catalog::Catalog;
use crate::names::Name;

pub(crate) struct Plain<'a> {
    rest: &'a [u8],
    /// Of the next term, or zero once the text has ended after one.
    sign: i32,
}

impl<'a> Plain<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(text: &'a [u8]) -> Self {
        Self { rest: text, sign: 1 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_done(&self) -> bool {
        self.sign == 0
    }

    /// The next name and its power. `None` voids the terms before it too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn term(&mut self, catalog: &Catalog) -> Option<(Name, i32)> {
        let ends_name = |byte: &u8| matches!(byte, b'*' | b'/' | b'^' | b' ' | b'(' | b')');
        let len = self.rest.iter().position(ends_name).unwrap_or(self.rest.len());
        let (name, rest) = self.rest.split_at(len);
        let (power, rest) = match rest {
            [b'^', digit @ b'1'..=b'9', rest @ ..] => (self.sign * (digit - b'0') as i32, rest),
            [b'^', b'-', digit @ b'1'..=b'9', rest @ ..] => {
                (-self.sign * (digit - b'0') as i32, rest)
            }
            _ => (self.sign, rest),
        };
        (self.sign, self.rest) = match rest {
            [] => (0, rest),
            [b'*', rest @ ..] => (1, rest),
            [b'/', rest @ ..] => (-1, rest),
            _ => return None,
        };
        Some((catalog.names.find(name, catalog.names.root())?, power))
    }
}
