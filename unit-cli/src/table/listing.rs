//! Each column of a table, with its unit in words and its dimension.

use std::io::Read;
use unicode_width::UnicodeWidthStr;
use units::__private::internal::{Escaped, ScaledUnit};
use units::table::__private::{Survey, Table};

pub fn columns<R: Read>(table: &Table<R>) -> String {
    let heading = ["column", "unit", "in words", "dimension"].map(String::from);
    let named = table.columns.iter().filter(|column| !column.header().is_empty());
    let rows =
        named.map(|column| row(table.survey(column.index()), table.has_numbers(column.index())));
    let rows = rows.map(|row| row.map(|cell| Escaped(&cell).to_string()));
    let rows: Vec<_> = [heading].into_iter().chain(rows).collect();
    let widths =
        [0, 1, 2, 3].map(|index| rows.iter().map(|row| row[index].width()).max().unwrap_or(0));
    let line = |row: &[String; 4]| {
        let cells = row
            .iter()
            .zip(widths)
            .map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.width()));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

fn row(
    Survey { name, text, meanings, is_in_cells, verdict, .. }: Survey,
    has_numbers: bool,
) -> [String; 4] {
    let each = |describe: fn(&ScaledUnit) -> String| {
        meanings.iter().map(describe).collect::<Vec<_>>().join(" or ")
    };
    let words = each(|unit| match unit.words() {
        [_, plural] if plural.is_empty() => "plain numbers".into(),
        [_, plural] => plural,
    });
    let words = match (&text, meanings.len()) {
        (Some(_), 0) if has_numbers => "(no known unit)".into(),
        (_, 1) if verdict.is_err() => format!("perhaps {words}"),
        _ if is_in_cells => format!("{words}, in the first cell"),
        _ => words,
    };
    let text = text.filter(|_| !words.is_empty()).unwrap_or_default();
    [name, text, words, each(ScaledUnit::dimension)]
}
