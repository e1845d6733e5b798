//! Asking whether the text in a header is a unit, with no target to go by.

use super::heading::{Split, Style, splits};
use core::cell::RefCell;
use std::collections::HashMap;
use std::string::String;
use std::vec::Vec;
use unit_core::Registry;
use unit_core::internal::ScaledUnit;

/// Prefixes that are in use only for a few dimensions.
const VAST_PREFIXES: [&str; 7] = ["tera", "peta", "exa", "zetta", "yotta", "ronna", "quetta"];
const VAST_DIMENSIONS: [&str; 5] = ["information", "data rate", "energy", "power", "frequency"];

/// Whether a unit's dimension is one that is measured in millions and more.
pub(super) fn may_be_vast(unit: &ScaledUnit) -> bool {
    VAST_DIMENSIONS.contains(&unit.unit.dimension().as_str())
}

/// Remembers its answers, since a word that is no unit takes long to refuse.
pub(super) struct Lexicon {
    pub registry: Registry,
    known: RefCell<HashMap<String, Answer>>,
}

#[derive(Clone, Copy)]
struct Answer {
    reads: bool,
    is_unit: bool,
}

impl Lexicon {
    pub fn new(registry: &Registry) -> Self {
        Self { registry: registry.clone(), known: RefCell::default() }
    }

    /// What a text could mean, apart from the readings that a header seldom intends.
    pub fn meanings(&self, text: &str) -> Vec<ScaledUnit> {
        let mut meanings = ScaledUnit::meanings(&self.registry, text).unwrap_or_default();
        meanings.retain(|unit| !text.is_empty() && !self.is_accident(text, unit));
        meanings
    }

    /// Many an abbreviation reads as a unit by chance: `RN` as ronnanewtons, and `ft msl`, if its
    /// letters are taken apart, as foot millisecond liters.
    fn is_accident(&self, text: &str, unit: &ScaledUnit) -> bool {
        let ([name, _], dimension) = (unit.words(), unit.unit.dimension());
        let is_vast = VAST_PREFIXES.iter().any(|prefix| name.starts_with(prefix));
        let has_name = !dimension.contains(['*', '/', '^']);
        let is_taken_apart = || {
            let is_unknown = |word: &str| !word.is_empty() && self.registry.unit(word).is_err();
            !has_name
                && self.registry.unit(text).is_err()
                && text.split(|c: char| !c.is_alphabetic()).any(is_unknown)
        };
        // The letter in `°W` and `deg M` says where the angle counts from, and is no factor.
        let is_bearing = text
            .strip_prefix('°')
            .or(text.strip_prefix("deg"))
            .is_some_and(|rest| !has_name && rest.trim_start().chars().all(char::is_alphabetic));
        (is_vast && !may_be_vast(unit)) || is_bearing || is_taken_apart()
    }

    pub fn is_unit(&self, text: &str) -> bool {
        self.answer(text).is_unit
    }

    /// Whether a text reads as a unit at all, if only by accident.
    pub fn reads(&self, text: &str) -> bool {
        self.answer(text).reads
    }

    fn answer(&self, text: &str) -> Answer {
        if let Some(&answer) = self.known.borrow().get(text) {
            return answer;
        }
        let reads = !text.is_empty() && ScaledUnit::meanings(&self.registry, text).is_ok();
        let answer = Answer { reads, is_unit: reads && !self.meanings(text).is_empty() };
        self.known.borrow_mut().insert(text.into(), answer);
        answer
    }

    /// The ways to split a header that are worth trying. Once brackets hold a unit, the rest of
    /// the header is a name.
    pub fn splits(&self, header: &str) -> Vec<Split> {
        let mut splits = splits(header);
        let is_sure = |split: &Split| split.style <= Style::Round && self.has_unit(split);
        if let Some(sure) = splits.iter().position(is_sure) {
            splits.truncate(sure + 1);
        }
        splits
    }

    pub fn has_unit(&self, split: &Split) -> bool {
        split.units.iter().any(|unit| self.is_unit(unit))
    }

    /// The likeliest split of a header whose unit is one.
    pub fn likeliest(&self, header: &str) -> Option<Split> {
        splits(header).into_iter().find(|split| self.has_unit(split))
    }
}
