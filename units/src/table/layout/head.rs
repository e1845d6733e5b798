//! Telling the header and the row of units from titles, notes and data.
//!
//! Only the columns in which the body has numbers are evidence. A row with words there is a
//! heading, and one with values is data.

use super::sample::{Content, Row};
use crate::table::Options;
use crate::table::heading::{Style, unit_in_row};
use crate::table::lexicon::Lexicon;
use crate::table::number::is_number;
use std::vec::Vec;

/// How many columns are asked whether they have a unit.
const COLUMNS: usize = 48;
/// How many runs of headings are looked at, and how many rows at the end of each.
const RUNS: usize = 6;
/// What a logger writes under the units, to say how it has summed up each column.
const STATISTICS: [&str; 9] = ["avg", "smp", "min", "max", "tot", "std", "wvc", "tmn", "tmx"];

/// The rows above the data.
pub(in crate::table) struct Head {
    pub names: Row,
    pub units: Option<Row>,
    /// The first line that may hold data.
    pub first_row: u64,
    /// How strongly its columns show units: two for each that is plainly one, and one for a suffix.
    pub unit_score: usize,
    /// Another line that could as well be the header.
    pub rival: Option<u64>,
}

pub(super) struct Search<'a> {
    pub rows: &'a [Row],
    pub options: &'a Options,
    pub lexicon: &'a Lexicon,
}

/// A row of the body, and the columns in which the body has values.
struct Body<'a> {
    row: &'a Row,
    numeric: Vec<usize>,
}

impl Body<'_> {
    fn count(&self, row: &Row, content: Content) -> usize {
        self.numeric.iter().filter(|&&index| row.contents.get(index) == Some(&content)).count()
    }
}

impl<'a> Search<'a> {
    /// The head of the rows that have `width` cells.
    pub fn above_body(&self, width: usize) -> Option<Head> {
        let body = self.body(width)?;
        if let Some(line) = self.options.header_line {
            return self.stated(line, &body).filter(|head| head.names.heads(body.row));
        }
        let is_data = |row: &Row| {
            let is_in_body = self.options.first_row.is_none_or(|first| row.line >= first);
            is_in_body && row.cells.len() == width && !row.is_comment && self.is_data(row, &body)
        };
        let runs = self.rows.split_inclusive(is_data).filter(|run| run.len() > 1);
        let runs = runs.filter_map(|run| run.split_last().filter(|(last, _)| is_data(last)));
        let mut heads: Vec<_> =
            runs.take(RUNS).filter_map(|(_, run)| self.in_run(run, &body)).collect();
        // A header that comes again is an error in its place, like any other row of words.
        heads.dedup_by(|later, earlier| later.names.cells == earlier.names.cells);
        let has_units = heads.iter().any(|head| head.unit_score > 0);
        heads.retain(|head| head.unit_score > 0 || !has_units);
        let second = heads.get(1).map(|head| head.names.line);
        let head = heads.into_iter().next()?;
        let is_at_top = head.names.line == self.rows[0].line;
        Some(Head { rival: head.rival.or(second.filter(|_| !is_at_top || has_units)), ..head })
    }

    /// The head of a table that has no values.
    pub fn alone(&self) -> Option<Head> {
        let last = self.rows.last()?;
        let body = Body { row: last, numeric: (0..last.cells.len()).collect() };
        let is_header = |row: &&Row| row.heads(last) && row.filled() >= last.filled();
        let line =
            self.options.header_line.or_else(|| Some(self.rows.iter().find(is_header)?.line))?;
        let mut head = self.stated(line, &body)?;
        // With no numbers to go by, a row of words above more words is data, even if they are units.
        let has_words =
            |row: &Row| row.line >= head.first_row && row.contents.contains(&Content::Word);
        if self.options.unit_line.is_none() && self.rows.iter().any(has_words) {
            (head.units, head.first_row) =
                (None, self.options.first_row.unwrap_or(0).max(line + 1));
        }
        let has_data = self.rows.iter().any(|row| row.line >= head.first_row && row.values() > 0);
        (!has_data && self.is_heading(&head.names, &body)).then_some(head)
    }

    fn body(&self, width: usize) -> Option<Body<'a>> {
        let is_below = |row: &Row| self.options.header_line.is_none_or(|line| row.line > line);
        let is_in_body = |row: &&Row| {
            row.cells.len() == width && row.values() > 0 && !row.is_comment && is_below(row)
        };
        let rows: Vec<_> = self.rows.iter().filter(is_in_body).collect();
        // Whatever is above the data is in the first half, if there is any data to speak of.
        let rows = &rows[rows.len() / 2..];
        let count = |index: usize, content| {
            rows.iter().filter(|row| row.contents[index] == content).count()
        };
        let is_numeric =
            |&index: &usize| count(index, Content::Value) >= count(index, Content::Word).max(1);
        Some(Body { row: rows.first()?, numeric: (0..width).filter(is_numeric).collect() })
    }

    fn is_data(&self, row: &Row, body: &Body<'_>) -> bool {
        body.count(row, Content::Value) > 0 && !self.is_heading(row, body)
    }

    fn is_heading(&self, row: &Row, body: &Body<'_>) -> bool {
        let mut cells = body.numeric.iter().map(|&index| row.cell(index));
        let (words, values) = (body.count(row, Content::Word), body.count(row, Content::Value));
        // A row of units may hold `1` and `1e-3`, and a name may begin with a digit.
        let is_scale = |cell: &str| cell == "1" || cell.starts_with("1e") || cell.starts_with("1E");
        let has_unit =
            |cell: &str| self.lexicon.splits(cell).iter().any(|split| split.style <= Style::Round);
        words > values
            || (words > 0
                && cells.all(|cell| {
                    is_scale(cell) || (!is_number(cell) && has_unit(cell)) || self.is_unit(cell)
                }))
    }

    /// Whether a cell of a row of units is one. Brackets say so even of an unknown unit.
    fn is_unit(&self, cell: &str) -> bool {
        let unit = &cell[unit_in_row(cell)];
        let is_bracketed = cell.starts_with(['(', '[']) && unit.len() < cell.len();
        let is_value = unit.starts_with(|c: char| c.is_ascii_digit()) && !unit.starts_with("1/");
        is_bracketed || (!is_value && self.lexicon.reads(unit) && !self.has_bracketed_unit(unit))
    }

    /// Such a cell is a name with its unit, though `t (s)` reads as tonne seconds too.
    fn has_bracketed_unit(&self, cell: &str) -> bool {
        self.lexicon.likeliest(cell).is_some_and(|split| split.style <= Style::Round)
    }

    /// How many cells of a row are units, if it is a row of units.
    fn units_in_row(&self, row: &Row, body: &Body<'_>) -> Option<usize> {
        let is_word = |&&index: &&usize| row.contents.get(index) == Some(&Content::Word);
        let words = body.numeric.iter().filter(is_word).take(COLUMNS).map(|&index| row.cell(index));
        let (units, others): (Vec<_>, Vec<_>) = words.partition(|cell| self.is_unit(cell));
        let is_enough = match units[..] {
            [] => false,
            // Most single letters are units, so one alone shows little.
            [only] => others.len() <= usize::from(only.len() > 1),
            _ => units.len() * 3 >= others.len(),
        };
        is_enough.then_some(units.len())
    }

    /// How strongly the names of a row show units.
    fn units_in_names(&self, row: &Row, body: &Body<'_>) -> usize {
        let names = body.numeric.iter().take(COLUMNS).map(|&index| row.cell(index));
        let splits = names.filter_map(|name| self.lexicon.likeliest(name));
        splits.map(|split| if split.style == Style::Suffix { 1 } else { 2 }).sum()
    }

    /// Whether a row names the columns of the body. The first may be an index with no name.
    fn names_all(&self, row: &Row, body: &Body<'_>) -> bool {
        let is_named = |&index: &usize| index == 0 || !row.cell(index).is_empty();
        row.heads(body.row)
            && body.numeric.iter().all(is_named)
            && (body.numeric != [0] || !row.cell(0).is_empty())
            && row.filled() >= body.row.filled().min(2)
            && !row.cell(0).ends_with(':')
            && !is_rule(row)
    }

    /// The head among the rows that stand between two rows of data, or above the first.
    fn in_run(&self, run: &[Row], body: &Body<'_>) -> Option<Head> {
        let is_unit_line = |row: &Row| self.options.unit_line == Some(Some(row.line));
        let could_name = |row: &&Row| {
            self.names_all(row, body) && self.is_heading(row, body) && !is_unit_line(row)
        };
        let mut rows: Vec<_> = run.iter().filter(could_name).collect();
        rows.drain(..rows.len().saturating_sub(RUNS));
        let heads: Vec<_> = rows.iter().map(|row| self.under(row, body)).collect();
        // What one head takes for its units is no header itself, unless it is the only one left.
        let is_taken = |head: &Head| {
            heads.iter().any(|other| {
                other.unit_score > 0
                    && other.names.line < head.names.line
                    && head.names.line < other.first_row
            })
        };
        let is_unit_row = |head: &Head| {
            heads.iter().any(|other| {
                other.units.as_ref().is_some_and(|units| units.line == head.names.line)
            })
        };
        let is_left: Vec<_> =
            heads.iter().map(|head| !is_taken(head) && !is_unit_row(head)).collect();
        let mut heads: Vec<_> = heads
            .into_iter()
            .zip(is_left)
            .filter_map(|(head, left)| left.then_some(head))
            .collect();
        let preferences: [&dyn Fn(&Head) -> bool; 4] = [
            &|head| head.unit_score > 0,
            &|head| !head.names.is_comment,
            &|head| !run.iter().any(|row| row.line > head.names.line && row.follows_blank),
            &|head| !has_repeats(&head.names),
        ];
        for is_preferred in preferences {
            if heads.iter().any(is_preferred) {
                heads.retain(is_preferred);
            }
        }
        heads.sort_by_key(|head| core::cmp::Reverse(head.unit_score));
        let rival = heads.get(1).filter(|other| other.unit_score == heads[0].unit_score);
        let rival = rival.map(|other| other.names.line);
        heads.into_iter().next().map(|head| Head { rival, ..head })
    }

    fn stated(&self, line: u64, body: &Body<'_>) -> Option<Head> {
        self.rows.iter().find(|row| row.line == line).map(|names| self.under(names, body))
    }

    /// The head that there is if `names` is the header.
    fn under(&self, names: &Row, body: &Body<'_>) -> Head {
        let place = self.rows.partition_point(|row| row.line < names.line);
        let below = &self.rows[place + 1..];
        let units = match self.options.unit_line {
            Some(line) => self.rows.iter().find(|row| Some(row.line) == line),
            None => self.units_beside(names, self.rows[..place].last(), below, body),
        };
        let mut last = names.line.max(units.map_or(0, |units| units.line));
        let first_below = below.partition_point(|row| row.line <= last);
        let is_note = |row: &&Row| is_rule(row) || (units.is_some() && is_statistics(row, body));
        last = below[first_below..]
            .iter()
            .take(2)
            .take_while(is_note)
            .last()
            .map_or(last, |row| row.line);
        let in_row = units.map_or(0, |units| self.units_in_row(units, body).unwrap_or(1));
        Head {
            names: names.clone(),
            units: units.cloned(),
            first_row: self.options.first_row.unwrap_or(0).max(last + 1),
            unit_score: (2 * in_row).max(self.units_in_names(names, body)),
            rival: None,
        }
    }

    /// The row of units under the names, or else above them.
    fn units_beside<'r>(
        &self,
        names: &Row,
        above: Option<&'r Row>,
        below: &'r [Row],
        body: &Body<'_>,
    ) -> Option<&'r Row> {
        let count = |row: &Row| {
            let is_in_head = self.options.first_row.is_none_or(|first| row.line < first);
            let fits = names.heads(row) && is_in_head && self.is_heading(row, body);
            fits.then(|| self.units_in_row(row, body)).flatten()
        };
        let below = below.iter().take(2).find(|row| !is_rule(row));
        // Names such as `t` and `V` are units too, so a row above needs more to show for itself.
        let is_marked =
            |row: &Row, units| row.is_comment || units >= 3 || row.cell(1).starts_with(['(', '[']);
        let above = above.filter(|row| {
            self.units_in_row(names, body).is_none()
                && !names.cells.iter().take(COLUMNS).any(|name| self.has_bracketed_unit(name))
                && count(row).is_some_and(|units| is_marked(row, units))
        });
        below.filter(|row| count(row).is_some()).or(above)
    }
}

/// A line of dashes under the header.
fn is_rule(row: &Row) -> bool {
    let is_dashes = |cell: &str| cell.len() > 2 && cell.bytes().all(|byte| b"-=_+".contains(&byte));
    row.cells.iter().any(|cell| is_dashes(cell))
        && row.cells.iter().all(|cell| cell.is_empty() || is_dashes(cell))
}

fn is_statistics(row: &Row, body: &Body<'_>) -> bool {
    let is_statistic = |cell: &str| STATISTICS.iter().any(|word| word.eq_ignore_ascii_case(cell));
    row.values() == 0 && body.numeric.iter().any(|&index| is_statistic(row.cell(index)))
}

/// Whether two cells side by side are the same, as they are in a row that names groups of columns.
fn has_repeats(row: &Row) -> bool {
    row.cells.windows(2).any(|pair| !pair[0].is_empty() && pair[0] == pair[1])
}
