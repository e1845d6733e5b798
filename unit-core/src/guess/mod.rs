//! Every guess about loose text. Each rule is one file, which gives its reason and its threshold,
//! and `docs/reference/real-text.md` states it under the same name.
//!
//! Most rules offer a reading, and count only against a target. Strict reading leaves those out.
//! `two_values` and `not_a_sum` only refuse, and always count. The names of units and dimensions that
//! a rule goes by are in `definitions/guesses.txt`, and a field's spellings are `@loose` lines.
//!
//! It may use `catalog` and the layers below it.

// What the rules share.
pub(crate) mod notation;
mod reading;
mod word;

// The rules.
mod component_code;
mod degree_in_compound;
mod full_width;
mod hemisphere;
pub(crate) mod letter_case;
mod loose_name;
pub(crate) mod not_a_sum;
pub(crate) mod one_guess;
mod packed_parts;
mod power_of_ten;
mod prefix_apart;
mod qualifier;
mod run_together;
mod second_reading;
mod signed_power;
mod turn_as_count;
pub(crate) mod two_values;

pub(crate) use reading::{Case, Choice, Rank, Reading, Shape};
pub(crate) use turn_as_count::RateCheck;
pub(crate) use word::Word;

use crate::base::error::Result;
use crate::catalog::Catalog;
use crate::syntax::{Cursor, Found, Guesses, Parser, Term, Terms};
use std::ops::ControlFlow;

impl Guesses for Catalog {
    fn word(&self, parser: &mut Parser<'_>, key: &str) -> ControlFlow<Option<Found>> {
        if let Some(keyword) = letter_case::keyword(parser, key) {
            return ControlFlow::Break(Some(Found::Keyword(keyword)));
        }
        loose_name::word(self, parser, key)
    }

    fn is_in_pieces(&self, key: &str) -> bool {
        let names = &self.names;
        names.splits(key, names.root()).next().is_some() || names.find_prefix(key).is_some()
    }

    fn qualified(&self, parser: &mut Parser<'_>, start: usize) -> Option<Found> {
        qualifier::leading(self, parser, start).map(Found::Name)
    }

    fn trailing_qualifier(&self, parser: &mut Parser<'_>, last: &mut Term) -> bool {
        qualifier::trailing(self, parser, last)
    }

    fn at_power_of_ten(&self, cursor: Cursor<'_>) -> bool {
        power_of_ten::raised_ten(cursor).is_some()
    }

    fn power_of_ten(&self, cursor: &mut Cursor<'_>, terms: &mut Terms) -> Result<bool> {
        power_of_ten::take(cursor, terms)
    }
}
