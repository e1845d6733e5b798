//! What in a column's name speaks against converting it by a unit that is otherwise clear.
//!
//! These rules never choose a reading. They only lead to a warning or a refusal, which stating the
//! column's unit settles.

use super::column::Column;
use super::heading::{Split, Style, loosely};
use super::lexicon::Lexicon;
use std::string::String;
use std::vec::Vec;
use unit_core::internal::ScaledUnit;

/// Words for a difference or a spread, to which the zero of a scale must not be added.
const DIFFERENCES: &str = "d delta diff difference rise drop change gain loss range span spread \
    amplitude offset anomaly bias error err residual rmse std stddev stdev sd sigma dev deviation \
    uncertainty tolerance accuracy superheat subcooling depression";
const FUNCTIONS: &str = "log log10 log2 ln lg sqrt";
const RATIOS: &str = "pct percent percentage permille ppm ppb";
const COORDINATES: &str = "lat latitude lon lng longitude";
const PARTS_OF_DATES: &str = "year yy yyyy month mm dd hh";

/// Why a column in `unit` is better left alone. `split` is given if the unit is from the header.
pub(super) fn by_name(
    column: &Column,
    split: Option<&Split>,
    unit: &ScaledUnit,
    columns: &[Column],
    lexicon: &Lexicon,
) -> Option<&'static str> {
    let (name, dimension) = (column.name(), unit.unit.dimension());
    let words = words(name);
    let starts_with = |list| words.first().is_some_and(|word| is_in(list, word));
    let is_reciprocal = name.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('/');
    let after = split.map_or("", |split| &column.header[split.place.end..]);
    let is_time = dimension == "time";

    if unit.unit.is_dimensionless() {
        None
    } else if may_be_difference(name, unit) {
        Some("it may hold differences, and not readings on the scale")
    } else if starts_with(FUNCTIONS) || is_reciprocal {
        Some("it may hold a function of a quantity in that unit")
    } else if matches!(after.trim_start_matches([')', ']']), "2" | "3") {
        Some("the number after its unit may be a power")
    } else if is_in(COORDINATES, &loosely(name)) && dimension != "angle" {
        Some("a latitude or a longitude is an angle")
    } else if is_time && is_in(PARTS_OF_DATES, &loosely(name)) {
        Some("it may be part of a date")
    } else if is_time && split.is_some_and(|split| may_be_rate(column, split)) {
        Some("the slash may mean \"per\"")
    } else if split.is_some_and(|split| may_be_minimum(split, columns, lexicon)) {
        Some("`min` may mean the minimum")
    } else {
        None
    }
}

/// As for `ΔT [K]` and `Temp rise (°C)`. A gauge pressure stays one, and so is in no danger.
pub(super) fn may_be_difference(name: &str, unit: &ScaledUnit) -> bool {
    unit.measured().is_some_and(|shape| shape.is_point)
        && (name.contains(['Δ', '∆', 'δ', 'σ', '±'])
            || words(name).iter().any(|word| is_in(DIFFERENCES, word)))
}

/// As for `RH%` and `pct_clay`, whose numbers are not the plain ratios that they look like.
pub(super) fn names_a_ratio(header: &str) -> bool {
    header.contains(['%', '‰', '％']) || words(header).iter().any(|word| is_in(RATIOS, word))
}

/// As for `cycles/min` and `Rain (mm) / day`.
fn may_be_rate(column: &Column, split: &Split) -> bool {
    column.header[..split.place.start].trim_end().ends_with('/')
        && split.name.ends_with(['s', ')', ']'])
}

/// As for `Temp °F (min)`, and for `Temp (min)` beside `Temp (max)`.
fn may_be_minimum(split: &Split, columns: &[Column], lexicon: &Lexicon) -> bool {
    let is_maximum = |other: &Split| other.name == split.name && loosely(&other.units[0]) == "max";
    let is_unit = |other: Split| other.style != Style::Suffix || other.units[0].len() > 1;
    loosely(&split.units[0]) == "min"
        && (lexicon.likeliest(&split.name).is_some_and(is_unit)
            || columns.iter().flat_map(|column| &column.splits).any(is_maximum))
}

/// The words of a name in lower case. A capital after a small letter starts one, as in `dT`. A
/// lone `D` is left out, since it more often names a channel.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut follows_small) = (String::new(), false);
    for c in name.chars() {
        if follows_small && c.is_uppercase() {
            spaced.push(' ');
        }
        spaced.push(c);
        follows_small = c.is_lowercase();
    }
    let words = spaced.split(|c: char| !c.is_alphanumeric());
    words.filter(|word| !matches!(*word, "" | "D")).map(str::to_lowercase).collect()
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
