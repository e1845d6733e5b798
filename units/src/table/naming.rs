//! Finding the column that a name asks for, and the unit of it that fits a target.

use super::column::Column;
use super::doubt::names_a_ratio;
use super::error::{Error, ErrorKind, Remedy, Result};
use super::heading::{Split, Style, bare, loosely};
use super::lexicon::{Lexicon, may_be_vast};
use core::ops::Range;
use std::format;
use std::string::String;
use std::vec::Vec;
use unit_core::internal::{Quoted, ScaledUnit, slips};

/// Reads a unit's text against the target of whoever asks.
pub type Fit<'a> = &'a dyn Fn(&str) -> core::result::Result<ScaledUnit, unit_core::Error>;

/// A column that was asked for.
#[derive(Clone)]
pub struct Found {
    /// Its place in a row.
    pub index: usize,
    /// The text of its unit, and what that is. Without one its cells need their own.
    pub unit: Option<(String, ScaledUnit)>,
    /// Where its header has the unit.
    pub in_header: Option<Range<usize>>,
}

/// A column that has the name.
pub(super) struct Named<'a> {
    pub column: &'a Column,
    /// The split that gives the name, unless that is the whole header.
    pub split: Option<&'a Split>,
    /// Whether the name is the same only apart from case, spaces and punctuation.
    is_loose: bool,
}

impl Named<'_> {
    pub fn is_by_suffix(&self) -> bool {
        self.split.is_some_and(|split| split.style == Style::Suffix)
    }

    /// Of several that fit, the lowest wins.
    fn rank(&self) -> (bool, bool) {
        (self.is_by_suffix(), self.is_loose)
    }
}

/// The columns that have a name. What follows a bare mark is left off only if `is_unit` says so.
fn named<'a>(columns: &'a [Column], name: &str, is_unit: &dyn Fn(&str) -> bool) -> Vec<Named<'a>> {
    let (name, loose) = (name.trim(), loosely(name));
    let mut all = Vec::new();
    for column in columns {
        let by_split = column.splits.iter().flat_map(|split| {
            [(split.name.as_str(), Some(split)), (split.long_name.as_str(), Some(split))]
        });
        let same = by_split.chain([(bare(&column.header), None)]).filter(|(own, split)| {
            let has_unit = |split: &Split| {
                split.style <= Style::Round || split.units.iter().any(|unit| is_unit(unit))
            };
            (*own == name || (!loose.is_empty() && loosely(own) == loose))
                && split.is_none_or(has_unit)
        });
        let same = same.map(|(own, split)| Named { column, split, is_loose: own != name });
        let mut same: Vec<_> = same.collect();
        same.sort_by_key(Named::rank);
        all.extend(same);
    }
    // Where one column is called `depth`, that name does not ask for `depth_in`.
    if all.iter().any(|named| !named.is_by_suffix()) {
        all.retain(|named| !named.is_by_suffix());
    }
    all
}

/// The one of the best rank.
fn best<'a, T>(mut all: Vec<(Named<'a>, T)>, name: &str) -> Result<Option<(Named<'a>, T)>> {
    // Of the ways in which one column has the name, the likeliest is first.
    all.dedup_by_key(|(named, _)| named.column.index);
    all.sort_by_key(|(named, _)| named.rank());
    if let [(first, _), (second, _), ..] = &all[..]
        && first.rank() == second.rank()
    {
        let [first, second] = [first, second]
            .map(|named| format!("{} ({})", named.column.index + 1, Quoted(&named.column.header)));
        let message = format!("{} may be column {first} or column {second}", Quoted(name));
        return Err(
            Error::new(ErrorKind::Ambiguous, message).with_help("ask for it by its whole header")
        );
    }
    Ok(all.into_iter().next())
}

/// The column of a name, for a caller that has no target.
pub(super) fn find_plain<'a>(
    columns: &'a [Column],
    name: &str,
    is_unit: &dyn Fn(&str) -> bool,
) -> Result<Named<'a>> {
    let all = named(columns, name, is_unit).into_iter().map(|named| (named, ())).collect();
    best(all, name)?.map(|(named, ())| named).ok_or_else(|| no_column(columns, name))
}

/// The column of a name whose unit fits. Of two with one name, the target chooses.
pub(super) fn find(
    columns: &[Column],
    lexicon: &Lexicon,
    name: &str,
    fit: Fit<'_>,
) -> Result<Found> {
    let (mut fitting, mut first_error) = (Vec::new(), None);
    for named in named(columns, name, &|unit| lexicon.is_unit(unit) || fit(unit).is_ok()) {
        match settle(named.column, named.split, lexicon, fit) {
            Ok(found) => fitting.push((named, found)),
            Err(error) => _ = first_error.get_or_insert(named.column.blame(error)),
        }
    }
    if fitting.iter().any(|(_, found)| found.unit.is_some()) {
        fitting.retain(|(named, found)| {
            found.unit.is_some() || named.column.quantity_example().is_some()
        });
    }
    let found = best(fitting, name)?.map(|(_, found)| found);
    found.ok_or_else(|| first_error.unwrap_or_else(|| no_column(columns, name)))
}

/// The unit of a column that was named by `split`, or else by its whole header.
pub(super) fn settle(
    column: &Column,
    split: Option<&Split>,
    lexicon: &Lexicon,
    fit: Fit<'_>,
) -> Result<Found> {
    let read = |text: &str| match fit(text) {
        Ok(unit) => Ok((String::from(text), unit)),
        Err(error)
            if matches!(
                error.kind(),
                unit_core::ErrorKind::DimensionMismatch | unit_core::ErrorKind::Scale
            ) =>
        {
            Err(Error::from(error))
        }
        Err(error) => Err(Error::from(error).with_remedy(Remedy::Unit(column.name().into()))),
    };
    let read_split = |split: &Split| {
        let fitting = split.units.iter().find(|unit| fit(unit).is_ok());
        read(fitting.unwrap_or(&split.units[0])).map(|unit| (unit, split.place.clone()))
    };
    let splits = || split.into_iter().chain(column.splits.iter().filter(|_| split.is_none()));
    let in_header = splits().find_map(|split| read_split(split).ok());
    let found = |unit, in_header| Ok(Found { index: column.index, unit, in_header });
    if let Some((stated, by)) = &column.stated {
        let named_by = by.as_ref().filter(|split| split.style <= Style::Apart);
        let place = in_header.map(|(_, place)| place).or(named_by.map(|split| split.place.clone()));
        return found(Some((stated.clone(), fit(stated)?)), place);
    }
    if let Some(split) = split.filter(|split| split.style > Style::Round) {
        read_split(split)?;
    }
    // A dash in the row of units says nothing against a unit in the header.
    let in_row = column.unit_in_row().filter(|_| in_header.is_none() || !column.has_dash());
    if let (None, Some(((text, unit), _))) = (in_row, &in_header) {
        check_case(column, text, unit, fit)?;
    }
    match (in_row.map(read).transpose()?, in_header) {
        (Some((text, unit)), Some(((other, in_name), _))) if unit != in_name => {
            let message = format!(
                "the header says {}, and the row of units says {}",
                Quoted(&other),
                Quoted(&text)
            );
            Err(Error::new(ErrorKind::Ambiguous, message)
                .with_remedy(Remedy::Unit(column.name().into())))
        }
        (Some(unit), in_header) => found(Some(unit), in_header.map(|(_, place)| place)),
        (None, Some((unit, place))) => found(Some(unit), Some(place)),
        (None, None) if column.quantity_example().is_some() => found(None, None),
        (None, None) => {
            // Numbers under something that may be a unit are not taken for plain ones.
            let is_meant = |split: &&Split| {
                split.style <= Style::Round && (!split.is_doubtful || lexicon.has_unit(split))
            };
            let meant = split.or(column.plain_split()).or_else(|| splits().find(is_meant));
            meant.map(read_split).transpose()?;
            if names_a_ratio(&column.header) {
                let message = "the name suggests a unit such as `%`, but does not set it apart";
                return Err(Error::new(ErrorKind::MissingUnit, message)
                    .with_remedy(Remedy::Unit(column.name().into())));
            }
            found(None, None)
        }
    }
}

/// Refuses the mega of `CURRENT (MA)` and `Length Mm`, whose capital may be only the header's style.
fn check_case(column: &Column, text: &str, unit: &ScaledUnit, fit: Fit<'_>) -> Result<()> {
    let (header, Some(rest)) = (bare(&column.header), text.strip_prefix('M')) else {
        return Ok(());
    };
    let letters = header.chars().filter(|c| c.is_alphabetic()).count();
    let is_upper_case =
        !header.contains(char::is_lowercase) && letters > text.len() + 1 && !may_be_vast(unit);
    let is_title_case = header.ends_with(text)
        && header.starts_with(char::is_uppercase)
        && !rest.contains(char::is_uppercase);
    let small = format!("m{rest}");
    if (is_upper_case || is_title_case) && fit(&small).is_ok_and(|other| other != *unit) {
        let message =
            format!("{} may be meant as it stands, or as {}", Quoted(text), Quoted(&small));
        return Err(Error::new(ErrorKind::Ambiguous, message)
            .with_remedy(Remedy::Unit(column.name().into())));
    }
    Ok(())
}

pub(super) fn no_column(columns: &[Column], name: &str) -> Error {
    /// How many names an error lists, and how many letters of each it compares.
    const SHOWN: usize = 3;
    const LETTERS: usize = 100;

    let letters = |name: &str| loosely(name).chars().take(LETTERS).collect::<Vec<_>>();
    let (wanted, loose) = (letters(name), loosely(name));
    let mut names: Vec<_> =
        columns.iter().map(Column::name).filter(|name| !name.is_empty()).collect();
    names.sort_by_cached_key(|own| (!loosely(own).contains(&loose), slips(&wanted, &letters(own))));
    let nearest: Vec<_> =
        names.iter().take(SHOWN).map(|name| format!("{}", Quoted(name))).collect();
    let help = match &nearest[..] {
        [only] => format!("the only name is {only}"),
        _ => format!("the nearest names are {}", nearest.join(", ")),
    };
    Error::new(ErrorKind::MissingColumn, format!("no column is called {}", Quoted(name)))
        .with_help(help)
}
