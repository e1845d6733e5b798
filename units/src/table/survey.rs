//! What can be said of a column's unit where nobody has asked for it, and there is no target.

use super::column::Column;
use super::doubt::by_name;
use super::heading::{Split, Style, loosely};
use super::lexicon::Lexicon;
use super::naming::{Found, settle};
use std::string::String;
use std::vec::Vec;
use std::{format, vec};
use unit_core::internal::{Quoted, ScaledUnit};

/// A column's unit, as far as it can be told with no target.
pub struct Survey {
    /// The header without the unit.
    pub name: String,
    /// The text that is, or may be, its unit.
    pub text: Option<String>,
    /// What that could mean. There is nothing here for text that is no unit.
    pub meanings: Vec<ScaledUnit>,
    /// Whether the unit was seen in its cells.
    pub is_in_cells: bool,
    /// Whether the caller has stated the unit.
    pub is_stated: bool,
    /// The column with its unit, or else why that is not sure.
    pub verdict: Result<Found, String>,
}

pub(super) fn survey(column: &Column, columns: &[Column], lexicon: &Lexicon) -> Survey {
    let is_stated = column.stated.is_some();
    let is_settled = is_stated || (column.unit_in_row().is_some() && !column.has_dash());
    let in_cells = column.unit_in_cells(lexicon).filter(|_| column.unit().is_none());
    let split = column.likeliest.as_ref().filter(|_| !is_settled && in_cells.is_none());
    let spelling = split.and_then(|split| split.units.iter().find(|unit| lexicon.is_unit(unit)));
    let in_brackets =
        column.splits.iter().find(|split| split.style <= Style::Round && !split.is_doubtful);
    let text = (in_cells.clone().or(spelling.cloned()).or(column.unit().map(String::from)))
        .or(in_brackets.map(|split| split.units[0].clone()));
    let meanings = text.as_ref().map_or(vec![], |text| meanings(column, text, lexicon));
    let quoted = Quoted(text.as_deref().unwrap_or_default());
    let verdict = match &meanings[..] {
        _ if text.is_none() => Err("it has no unit".into()),
        [] => Err(format!("{quoted} is no known unit")),
        [first, second, ..] => {
            let [first, second] = [first, second].map(|unit| unit.unit.dimension());
            Err(format!("{quoted} may be {first} or {second}"))
        }
        _ if split.is_some_and(|split| is_doubtful(split, columns, lexicon)) => {
            Err(format!("{quoted} may be part of its name"))
        }
        [_] if in_cells.is_some() => Ok(Found { index: column.index, unit: None, in_header: None }),
        [only] => {
            let fit = |text: &str| ScaledUnit::pair(&lexicon.registry, text, &format!("{only}"));
            let settled = settle(column, split, lexicon, &|text| fit(text).map(|[unit, _]| unit));
            settled.map_err(|error| error.message().into())
        }
    };
    let doubt = meanings.first().filter(|_| !is_stated);
    let doubt = doubt.and_then(|unit| by_name(column, split, unit, columns, lexicon));
    let verdict = verdict.and_then(|found| doubt.map_or(Ok(found), |doubt| Err(doubt.into())));
    let (name, is_in_cells) = (column.name().into(), in_cells.is_some());
    Survey { name, text, meanings, is_in_cells, is_stated, verdict }
}

/// Beside the language's own second readings, there are the loose ones that tables often mean: `g`
/// for an acceleration, `ms-1` for a speed, `M` for a length and `mS` for a time.
fn meanings(column: &Column, text: &str, lexicon: &Lexicon) -> Vec<ScaledUnit> {
    if column.stated.is_some() {
        return ScaledUnit::meanings(&lexicon.registry, text).unwrap_or_default();
    }
    let mut meanings = lexicon.meanings(text);
    let name = loosely(&column.header);
    let is_mass = ["mass", "weight"].iter().any(|word| name.contains(word));
    if let [only] = &meanings[..] {
        let targets = ["m/s^2", "m/s", "m", "s"].into_iter().skip(is_mass.into());
        let mut pairs = targets.filter_map(|to| ScaledUnit::pair(&lexicon.registry, text, to).ok());
        let other = pairs.find(|[other, _]| other != only);
        meanings.extend(other.map(|[other, _]| other));
    }
    meanings
}

fn is_doubtful(split: &Split, columns: &[Column], lexicon: &Lexicon) -> bool {
    // A slash means "per" in `requests/min`. It parts a name from its unit only in a table where
    // that is the habit, which shows in units of more than one dimension.
    let dimension = |split: &Split| {
        let meanings = ScaledUnit::meanings(&lexicon.registry, &split.units[0]).ok()?;
        Some(meanings.first()?.unit.dimension())
    };
    let is_habit = || {
        let own = dimension(split);
        let splits = columns.iter().filter_map(|column| column.likeliest.as_ref());
        splits
            .filter(|other| other.style == Style::Slash)
            .take(16)
            .any(|other| dimension(other) != own)
    };
    split.is_doubtful
        || split.style == Style::Suffix
        || (split.style == Style::Slash && !is_habit())
}
