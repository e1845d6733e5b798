//! Finding the separator, the header and the row of units, from the start of a file.
//!
//! Each separator cuts the start into rows. The rows of one width that hold numbers are a possible
//! body, and `head` looks above that for its header. Of the tables so found the one with the most
//! units wins, and where two are as good the file is refused.

mod head;
mod sample;

pub(super) use head::Head;
pub(super) use sample::{Row, Sample};

use super::Options;
use super::error::{Error, ErrorKind, Remedy, Result};
use super::lexicon::Lexicon;
use super::missing::Missing;
use super::number::is_number;
use core::cmp::Reverse;
use head::Search;
use std::collections::BTreeMap;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};
use unit_core::internal::Quoted;

const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];
/// How many widths are tried for each separator, from the one with the most values.
const WIDTHS: usize = 3;

/// How a table lies in its file.
pub(super) struct Layout {
    pub separator: u8,
    pub head: Head,
    /// The rows of data at the start of the file.
    pub rows: Vec<Row>,
}

struct Candidate {
    separator: u8,
    head: Head,
    /// How many cells of its body hold values.
    values: usize,
}

struct Finder<'a> {
    sample: &'a Sample,
    options: &'a Options,
    missing: &'a Missing,
    lexicon: &'a Lexicon,
}

pub(super) fn find(
    sample: &Sample,
    options: &Options,
    missing: &Missing,
    lexicon: &Lexicon,
) -> Result<Layout> {
    let finder = Finder { sample, options, missing, lexicon };
    let Candidate { separator, head, .. } = finder.table()?;
    if let Some(rival) = head.rival {
        let (first, second) = (head.names.line.min(rival), head.names.line.max(rival));
        let message = format!("the header may be on line {first} or on line {second}");
        return Err(Error::new(ErrorKind::Ambiguous, message).with_remedy(Remedy::HeaderLine));
    }
    let mut rows = finder.rows(separator);
    rows.retain(|row| row.line >= head.first_row && head.names.heads(row));
    Ok(Layout { separator, head, rows })
}

impl Finder<'_> {
    fn rows(&self, separator: u8) -> Vec<Row> {
        self.sample.rows(separator, self.options, self.missing)
    }

    fn search<'a>(&'a self, rows: &'a [Row]) -> Search<'a> {
        Search { rows, options: self.options, lexicon: self.lexicon }
    }

    fn table(&self) -> Result<Candidate> {
        let stated = self.options.separator.map(|separator| separator as u8);
        let stated = stated.or_else(|| self.sample.declared_separator());
        let present = || SEPARATORS.into_iter().filter(|&byte| self.sample.has(byte)).collect();
        let separators: Vec<_> = stated.map_or_else(present, |separator| vec![separator]);
        let attempts: [&dyn Fn() -> Vec<Candidate>; 5] = [
            &|| separators.iter().flat_map(|&byte| self.with_body(byte, 2)).collect(),
            &|| stated.is_none().then(|| self.aligned()).flatten().into_iter().collect(),
            &|| self.one_column(stated).into_iter().collect(),
            &|| separators.iter().filter_map(|&byte| self.without_body(byte, 2)).collect(),
            &|| self.without_body(stated.unwrap_or(b'\t'), 1).into_iter().collect(),
        ];
        let mut found = Vec::new();
        for attempt in attempts {
            found = attempt();
            if !found.is_empty() {
                break;
            } else if let Some(fault) = self.sample.fault() {
                return Err(fault);
            }
        }
        found.sort_by_key(|table| Reverse((table.head.unit_score, table.values)));
        let mut found = found.into_iter();
        let best = found.next().ok_or_else(|| self.no_header())?;
        let is_rival = |other: &Candidate| {
            other.separator != best.separator
                && other.head.unit_score == best.head.unit_score
                && other.head.names.line == best.head.names.line
                && other.values * 2 > best.values
        };
        match found.find(is_rival) {
            None => Ok(best),
            Some(rival) => {
                let [one, other] =
                    [best.separator, rival.separator].map(|byte| String::from(char::from(byte)));
                let message =
                    format!("the separator may be {} or {}", Quoted(&one), Quoted(&other));
                Err(Error::new(ErrorKind::Ambiguous, message).with_remedy(Remedy::Separator))
            }
        }
    }

    /// The tables of at least `least` columns that have values under their header.
    fn with_body(&self, separator: u8, least: usize) -> Vec<Candidate> {
        let (rows, mut values_by_width) = (self.rows(separator), BTreeMap::new());
        for row in rows.iter().filter(|row| row.cells.len() >= least && !row.is_comment) {
            *values_by_width.entry(row.cells.len()).or_insert(0) += row.values();
        }
        let mut widths: Vec<_> =
            values_by_width.into_iter().filter(|&(_, values)| values > 0).collect();
        widths.sort_by_key(|&(_, values)| Reverse(values));
        let table = |(width, _)| {
            let head = self.search(&rows).above_body(width)?;
            let body =
                rows.iter().filter(|row| row.line >= head.first_row && head.names.heads(row));
            let values = body.map(Row::values).sum();
            (head.names.cells.len() >= least).then_some(Candidate { separator, head, values })
        };
        widths.into_iter().take(WIDTHS).filter_map(table).collect()
    }

    /// Columns that only spaces part. One column of quantities, as in `3 kg`, is not that.
    fn aligned(&self) -> Option<Candidate> {
        let table = self.with_body(b' ', 2).into_iter().next()?;
        let last = self.rows(b' ').into_iter().rfind(|row| table.head.names.heads(row))?;
        let has_bracket =
            table.head.names.cells.iter().any(|name| name.starts_with(['(', '[', '/']));
        let numbers = last.cells.iter().filter(|cell| is_number(cell)).count();
        (numbers >= 2 && !has_bracket).then_some(table)
    }

    /// A table of one column. A separator among its values shows a header that does not fit them.
    fn one_column(&self, stated: Option<u8>) -> Option<Candidate> {
        let separator = stated.unwrap_or(b'\t');
        let table = self.with_body(separator, 1).into_iter().next()?;
        let is_one_cell = |row: &Row| {
            let has_separator = || row.cells[0].bytes().any(|byte| SEPARATORS.contains(&byte));
            row.line < table.head.first_row
                || row.is_comment
                || is_number(&row.cells[0])
                || !has_separator()
        };
        let has_two_names =
            table.head.names.cells[0].contains([',', ';']) && table.head.unit_score == 0;
        let is_plain = !has_two_names && self.rows(separator).iter().all(is_one_cell);
        (stated.is_some() || is_plain).then_some(table)
    }

    /// A table with no number in it: it has only a header, or only words and missing values.
    fn without_body(&self, separator: u8, least: usize) -> Option<Candidate> {
        let rows = self.rows(separator);
        let head = self.search(&rows).alone()?;
        let values = head.names.cells.len();
        (values >= least).then_some(Candidate { separator, head, values })
    }

    fn no_header(&self) -> Error {
        let message = match self.options.header_line {
            _ if self.sample.is_blank() => {
                return Error::new(ErrorKind::Layout, "the file is empty");
            }
            Some(line) => format!("line {line} is no header that fits the rows below it"),
            None => "no line has a name for each column of the rows below it".into(),
        };
        let remedy =
            if self.options.header_line.is_some() { Remedy::Separator } else { Remedy::HeaderLine };
        Error::new(ErrorKind::Layout, message).with_remedy(remedy)
    }
}
