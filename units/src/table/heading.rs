//! The ways in which a header can be a name and a unit.
//!
//! ```text
//! Speed [km/h]   Speed (km/h)   Speed / (km/h)   Speed, km/h   time/s   Speed in km/h   speed_km_h
//! ```
//!
//! This goes by punctuation alone. Whether the text is a unit, and one that fits, is asked later.

use core::ops::Range;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

/// No unit is longer, so no time is spent on text that is.
const UNIT_BYTES: usize = 64;
/// How many places of each kind are tried, counted from the end.
const PLACES: usize = 5;

/// How a unit is set off from the name. The surer ways come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Style {
    Square,
    Round,
    /// After ` / ` or a comma.
    Apart,
    /// After a slash with no spaces, which may as well mean "per".
    Slash,
    /// After a space, an underscore or `in`, where it may as well be part of the name.
    Suffix,
}

#[derive(Clone, Debug)]
pub(super) struct Split {
    pub style: Style,
    /// The header up to the unit.
    pub name: String,
    /// The name with whatever follows the unit, as `(TimeStep)` does in `Heat [W](TimeStep)`.
    pub long_name: String,
    /// Where the unit is in the header.
    pub place: Range<usize>,
    /// The unit's text, and other things that it may stand for.
    pub units: Vec<String>,
    /// Whether it may be something else even if it reads as a unit, as in `x(t)` and `Wind (10 m)`.
    pub is_doubtful: bool,
}

/// Each way to split `header`, the likeliest first.
pub(super) fn splits(header: &str) -> Vec<Split> {
    let groups = groups(header);
    let mut splits = in_brackets(header, &groups);
    splits.extend(after_marks(header, &groups));
    // A note in brackets may follow the unit, as in `Temp, °F (serial 123)`.
    if let Some(note) = groups.last().filter(|note| note.whole.end == header.len())
        && !changes_unit(&header[note.whole.clone()])
    {
        let before = after_marks(&header[..note.whole.start], &groups);
        splits.extend(before.into_iter().filter(|split| split.style == Style::Apart));
    }
    splits.retain(|split| (1..=UNIT_BYTES).contains(&split.place.len()));
    // After a bare mark the longest unit comes first, so that `speed_km/h` is not in `h`.
    splits.sort_by_key(|split| match split.style {
        Style::Square | Style::Round => (split.style, 0),
        // An `in` is more often the word than the inch.
        _ if ["in ", "in_"].iter().any(|word| split.units[0].starts_with(word)) => {
            (Style::Slash, split.place.start + 4)
        }
        style => (style.min(Style::Slash), split.place.start),
    });
    splits
}

/// A pair of brackets that is inside no other.
struct Group {
    whole: Range<usize>,
    inside: Range<usize>,
    is_square: bool,
}

fn groups(text: &str) -> Vec<Group> {
    let (mut groups, mut depth, mut open) = (Vec::new(), 0_usize, (0, '('));
    for (at, c) in text.char_indices() {
        if matches!(c, '(' | '[' | '{' | '（' | '［') {
            open = if depth == 0 { (at, c) } else { open };
            depth += 1;
        } else if matches!(c, ')' | ']' | '}' | '）' | '］') && depth > 0 {
            depth -= 1;
            if depth == 0 {
                let inside = trim(text, open.0 + open.1.len_utf8()..at);
                let is_square = matches!(open.1, '[' | '［');
                groups.push(Group { whole: open.0..at + c.len_utf8(), inside, is_square });
            }
        }
    }
    groups
}

fn trim(text: &str, range: Range<usize>) -> Range<usize> {
    let part = &text[range.clone()];
    let start = range.start + part.len() - part.trim_start().len();
    start..start + part.trim().len()
}

/// Where the unit is in a cell of a row of units, which may have brackets around it.
pub fn unit_in_row(cell: &str) -> Range<usize> {
    let all = trim(cell, cell.len() - cell.trim_start_matches('#').len()..cell.len());
    match &groups(cell)[..] {
        [only] if only.whole == all => only.inside.clone(),
        _ => all,
    }
}

/// Tables write a dash for the unit of a plain number.
pub(super) fn unit_text(written: &str) -> &str {
    if written == "-" { "1" } else { written }
}

/// A header without the `#` that makes its line a comment.
pub(super) fn bare(header: &str) -> &str {
    header.strip_prefix('#').map(str::trim).filter(|name| !name.is_empty()).unwrap_or(header)
}

fn name_before(header: &str, end: usize) -> String {
    bare(&header[..end]).trim_end_matches([' ', '_', ',', '/', '\u{a0}', '\n', '\r']).into()
}

/// Whether the text after a unit makes it another, as `/s`, `per day` and `(x1000)` do.
fn changes_unit(after: &str) -> bool {
    let after = after.trim_start_matches([' ', '_', '(', '[']);
    let is_factor = |rest: &str| rest.trim_start().starts_with(|c: char| c.is_ascii_digit());
    after.starts_with(['/', '^', '²', '³'])
        || ["per ", "per_", "thousand", "million", "in thousand", "in million"]
            .iter()
            .any(|word| after.starts_with(word))
        || after.strip_prefix(['x', 'X', '×', '*']).is_some_and(is_factor)
}

fn in_brackets(header: &str, groups: &[Group]) -> Vec<Split> {
    let split = |(from_end, group): (usize, &Group)| {
        let (before, unit) = (&header[..group.whole.start], &header[group.inside.clone()]);
        let (name, after) = (name_before(header, before.len()), &header[group.whole.end..]);
        // Brackets that are part of a longer unit or name, as in `m^(1/2)` and `Re(Y)/S`.
        let is_inside = before.ends_with(['*', '·', '^']) || changes_unit(after);
        let is_tight = !before.ends_with(char::is_whitespace);
        // An index or a year, as in `WS(1)` and `Load (2020)`.
        let is_index = unit.bytes().all(|byte| byte.is_ascii_digit())
            && (is_tight || !group.is_square || unit.trim_end_matches('0') != "1");
        // The height of a sensor, as in `Wind (10 m) [m/s]`.
        let is_amount = !group.is_square
            && unit.starts_with(|c: char| c.is_ascii_digit())
            && !unit.starts_with("1/");
        let is_argument =
            !group.is_square && is_tight && unit.chars().count() == 1 && name.chars().count() <= 2;
        let is_unit = !(name.is_empty() || is_inside || is_index || (is_amount && from_end > 0));
        // `(in mm)` is millimeters, and `(in lbf)` may be a torque.
        let after_in = unit.strip_prefix("in ");
        is_unit.then(|| Split {
            style: match group.is_square {
                true => Style::Square,
                false if before.ends_with('/') && !before.ends_with(" /") => Style::Slash,
                false => Style::Round,
            },
            long_name: format!("{name}{after}"),
            name,
            place: group.inside.clone(),
            units: [Some(unit_text(unit)), after_in]
                .into_iter()
                .flatten()
                .map(String::from)
                .collect(),
            is_doubtful: is_amount || is_argument || after_in.is_some(),
        })
    };
    groups.iter().rev().take(PLACES).enumerate().filter_map(split).collect()
}

fn after_marks(header: &str, groups: &[Group]) -> Vec<Split> {
    let is_outside = |at: &usize| !groups.iter().any(|group| group.whole.contains(at));
    let mut splits = Vec::new();
    for (mark, style) in [
        (" / ", Style::Apart),
        (",", Style::Apart),
        (" in ", Style::Suffix),
        ("_in_", Style::Suffix),
        ("/", Style::Slash),
        (" ", Style::Suffix),
        ("_", Style::Suffix),
    ] {
        for at in header.rmatch_indices(mark).map(|(at, _)| at).take(PLACES).filter(is_outside) {
            let (name, place) =
                (name_before(header, at), trim(header, at + mark.len()..header.len()));
            let unit = &header[place.clone()];
            let is_taken = splits.iter().any(|other: &Split| other.place == place);
            // The `h` of `rate_mm_per_h` and the `ft` of `area sq ft` are only the end of a unit.
            let is_cut = name.rsplit_once([' ', '_']).is_some_and(|(_, word)| {
                style == Style::Suffix && ["per", "sq", "square", "cubic"].contains(&word)
            });
            if name.is_empty() || is_taken || is_cut || unit.starts_with(['(', '[', '/']) {
                continue;
            }
            // A number after a name counts the columns, as in `temperature_1_C`.
            if style != Style::Apart
                && unit.starts_with(|c: char| c.is_ascii_digit())
                && !unit.starts_with("1/")
            {
                continue;
            }
            // `dQ/dV` is a derivative, and no charge in decivolts.
            let is_doubtful = style == Style::Slash && name.starts_with('d') && name.len() == 2;
            let (long_name, units) = (name.clone(), spellings(unit, mark));
            splits.push(Split { style, name, long_name, place, units, is_doubtful });
        }
    }
    splits
}

/// In a name of one word, an underscore may stand for a slash or for a product.
fn spellings(unit: &str, mark: &str) -> Vec<String> {
    let mut spellings = vec![String::from(unit)];
    if mark.starts_with('_') && unit.contains('_') && !unit.contains("per_") {
        spellings.extend(["/", "*"].map(|sign| unit.replace('_', sign)));
    }
    spellings
}

/// A name without its case, spaces and punctuation.
pub(super) fn loosely(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
