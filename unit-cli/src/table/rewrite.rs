//! Copying a table, with only the converted cells and their units changed.

use super::Stop;
use super::plan::Change;
use super::progress::Progress;
use crate::problem::quoted;
use crate::report;
use std::io::{Read, Write};
use std::ops::Range;
use units::__private::internal::{
    CellNumber, Conversion, Encoding, ScaledUnit, narrow_text, shortest_text, to_windows_1252,
};
use units::table::__private::{Part, Table, Value, unit_in_row};
use units::table::{Error, ErrorKind};

/// Output is held back up to this, so that a small table with a fault gives none.
const BUFFER_BYTES: usize = 64 << 10;

pub fn table<R: Read>(
    table: &mut Table<R>,
    changes: &[Change],
    size: Option<u64>,
    output: &mut impl Write,
) -> Result<(), Stop> {
    let (mut buffer, mut progress) = (Vec::new(), Progress::new(size));
    while let Some(part) = table.advance()? {
        let mut copied = 0;
        for change in changes {
            let cell =
                new_cell(table, part, change).map_err(|error| table.blame(change.index, error))?;
            if let Some((cell, span)) = cell.zip(table.span(change.index)) {
                buffer.extend(&table.raw()[copied..span.start]);
                copied = span.end;
                replace(&table.raw()[span], &cell, table.separator(), &mut buffer);
            }
        }
        buffer.extend(&table.raw()[copied..]);
        if buffer.len() >= BUFFER_BYTES {
            drain(&mut buffer, table.encoding, output)?;
            progress.update(table.bytes_read());
        }
    }
    drain(&mut buffer, table.encoding, output)
}

fn drain(buffer: &mut Vec<u8>, encoding: Encoding, output: &mut impl Write) -> Result<(), Stop> {
    if encoding != Encoding::UTF_8 {
        let text = String::from_utf8_lossy(buffer).into_owned();
        buffer.clear();
        encoding.encode(&text, buffer);
    }
    output.write_all(buffer).map_err(Stop::Output)?;
    buffer.clear();
    Ok(())
}

/// What a cell becomes, unless it stays.
fn new_cell<R: Read>(
    table: &Table<R>,
    part: Part,
    change: &Change,
) -> Result<Option<Vec<u8>>, Error> {
    let with_unit = |text: &str, place: Range<usize>, [before, after]: [&str; 2], unit: &str| {
        let unit = spelled(table, change, unit)?;
        let cell = format!("{}{before}{unit}{after}{}", &text[..place.start], &text[place.end..]);
        Ok(Some(encoded(table, cell)))
    };
    let (header, has_unit) = (table.columns[change.index].header(), change.from.is_some());
    match (part, change.in_header.clone()) {
        (Part::Row, _) => match number(table, change)? {
            Some(number) if !has_unit => {
                let (unit, end) = (change.to.after_number(), number.len());
                with_unit(&number, end..end, [if unit.is_empty() { "" } else { " " }, ""], &unit)
            }
            number => Ok(number.map(String::into_bytes)),
        },
        (Part::Names, Some(place)) => {
            // Outside brackets, a number would not be read as a unit again.
            let is_bare =
                place.end == header.len() && change.text.starts_with(|c: char| c.is_ascii_digit());
            with_unit(header, place, if is_bare { ["[", "]"] } else { ["", ""] }, &change.text)
        }
        (Part::Names, None) if has_unit && table.unit_line.is_none() => {
            with_unit(header, header.len()..header.len(), [" [", "]"], &change.text)
        }
        (Part::Units, _) if has_unit && table.span(change.index).is_none() => {
            Err(Error::__new(ErrorKind::Layout, "the row of units has no cell for the column"))
        }
        (Part::Units, in_header) if has_unit => {
            let cell = narrow_text(table.cell(change.index));
            let place = unit_in_row(&cell);
            if matches!(&cell[place.clone()], "" | "-") && in_header.is_some() {
                Ok(None)
            } else {
                with_unit(&cell, place, ["", ""], &change.text)
            }
        }
        _ => Ok(None),
    }
}

/// The converted number of a cell, unless that is missing.
#[inline]
fn number<R: Read>(table: &Table<R>, change: &Change) -> Result<Option<String>, Error> {
    let unit = change.from.as_ref().map(|(unit, _)| unit);
    let mut number = match (table.value(change.index, unit)?, &change.from) {
        (Value::Missing, _) => return Ok(None),
        (Value::Number(number), Some((_, conversion))) => converted(conversion, number)?,
        (Value::Infinite(is_negative), Some((_, conversion))) => {
            match conversion.infinity(is_negative)? {
                same if same.is_infinite() => return Ok(None),
                zero => shortest_text(zero),
            }
        }
        (Value::Quantity(text), _) => {
            let (number, doubt) = change.to.reading(&text)?;
            if let Some(doubt) = doubt.filter(|_| !change.has_warned.replace(true)) {
                let name = quoted(table.columns[change.index].name());
                report::warning(&format!("column {name}: {doubt}"));
            }
            shortest_text(number)
        }
        (_, None) => return Err(table.lacks_unit(change.index)),
    };
    table.respell(change.index, &mut number);
    Ok(Some(number))
}

/// The exact result, rounded once. A whole number that no float holds, such as a time in
/// nanoseconds, keeps all its digits where they end.
#[inline]
fn converted(conversion: &Conversion, number: CellNumber) -> Result<String, Error> {
    let is_long = number.exponent == 0 && number.digits >= 10_u128.pow(f64::DIGITS);
    match is_long.then(|| conversion.in_full(number)).flatten() {
        Some(digits) => Ok(digits),
        None => Ok(shortest_text(conversion.apply(number)?)),
    }
}

/// A unit's text in characters that the file's encoding has.
fn spelled<R: Read>(table: &Table<R>, change: &Change, unit: &str) -> Result<String, Error> {
    if !table.is_windows_1252 || to_windows_1252(unit).is_some() {
        return Ok(unit.into());
    }
    let plain = unit.replace(['Ω', '\u{2126}'], "ohm").replace('Δ', "delta_");
    let read = ScaledUnit::meanings(change.to.unit.registry(), &plain).unwrap_or_default();
    if to_windows_1252(&plain).is_some() && read.first() == Some(&change.to) {
        return Ok(plain);
    }
    let message = format!(
        "the file is in Latin-1, which cannot hold {}; spell the unit in ASCII",
        quoted(unit)
    );
    Err(Error::__new(ErrorKind::Usage, message))
}

fn encoded<R: Read>(table: &Table<R>, cell: String) -> Vec<u8> {
    table
        .is_windows_1252
        .then(|| to_windows_1252(&cell))
        .flatten()
        .unwrap_or_else(|| cell.into_bytes())
}

/// Writes `new` in place of the text of the cell `old`, inside the same padding and quotes.
#[inline]
fn replace(old: &[u8], new: &[u8], separator: u8, buffer: &mut Vec<u8>) {
    let is_text = |byte: &u8| *byte > b' ';
    let inside = |range: Range<usize>| {
        let start =
            old[range.clone()].iter().position(is_text).map_or(range.end, |at| range.start + at);
        start..old[start..range.end].iter().rposition(is_text).map_or(start, |at| start + at + 1)
    };
    let mut text = inside(0..old.len());
    let is_quoted = matches!(old[text.clone()], [b'"', .., b'"']);
    if is_quoted {
        text = inside(text.start + 1..text.end - 1);
    }
    let needs_quotes = new.iter().any(|byte| *byte == separator || b"\"\r\n".contains(byte));
    // Quotes count only at the very start of a cell, so they leave no room for padding.
    let (before, after) = match needs_quotes && old.first() != Some(&b'"') {
        true => (&b"\""[..], &b"\""[..]),
        false => (&old[..text.start], &old[text.end..]),
    };
    buffer.extend(before);
    if needs_quotes {
        buffer.extend(
            new.iter().flat_map(|&byte| std::iter::repeat_n(byte, 1 + usize::from(byte == b'"'))),
        );
    } else {
        buffer.extend(new);
    }
    buffer.extend(after);
}
