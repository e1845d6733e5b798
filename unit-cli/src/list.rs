//! The table that `--list` prints.

use crate::problem::{Problem, Result, quoted};
use std::collections::BTreeMap;
use unicode_width::UnicodeWidthStr;
use units::__private::internal::{Escaped, System};
use units::{Registry, UnitInfo};

/// The widest that a column is padded to, so that one long entry does not push out the rest.
const COLUMN: usize = 30;

/// The units that `word` finds as a dimension, a word of a name, a unit, or any part of a name:
/// the first of these that finds some.
pub fn table(registry: &Registry, word: &str) -> Result<String> {
    let (key, dimension) = (squashed(word), dimension_named(registry, word));
    let unit = registry.unit(word);
    let has_word = |info: UnitInfo<'_>| {
        let words = info.names().flat_map(|name| name.split('_').chain([name]));
        word.is_empty() || words.chain(info.symbols()).any(|text| squashed(text) == key)
    };
    let tests: [&dyn Fn(UnitInfo<'_>) -> bool; 4] = [
        &|info| squashed(&info.unit().dimension()) == dimension,
        &has_word,
        &|info| unit.as_ref().is_ok_and(|unit| unit.is_convertible_to(&info.unit())),
        &|info| info.names().any(|name| squashed(name).contains(&key)),
    ];
    for test in tests {
        let found: Vec<_> = registry.units().filter(|&info| test(info)).collect();
        if !found.is_empty() {
            return Ok(by_dimension(&found));
        }
    }
    if let Some(unit) = usual_unit(registry, &dimension) {
        return Ok(format!("{}\n  no unit of its own; write one such as {unit}\n", Escaped(word)));
    }
    let help = unit.as_ref().err().and_then(|error| error.help());
    Err(Problem::new(format!("no dimension or unit matches {}", quoted(word)))
        .with_help(help.unwrap_or("with no word, the list has every unit")))
}

/// Without case, spaces and underscores, so that `flow rate` finds `FlowRate` and `flow_rate`.
fn squashed(text: &str) -> String {
    text.chars().filter(|c| !matches!(c, ' ' | '_' | '-')).flat_map(char::to_lowercase).collect()
}

/// The main name of a dimension that has several, squashed: `velocity` for `speed`.
fn dimension_named(registry: &Registry, word: &str) -> String {
    let key = squashed(word);
    let dimensions = System::of(registry).map_or(Vec::new(), |system| system.dimensions);
    let named = dimensions.iter().find(|it| it.names.iter().any(|name| squashed(name) == key));
    named.map_or(key, |dimension| squashed(&dimension.words))
}

fn usual_unit(registry: &Registry, dimension: &str) -> Option<units::DynUnit> {
    let dimensions = System::of(registry).ok()?.dimensions;
    dimensions.into_iter().find(|named| squashed(&named.words) == dimension)?.unit
}

fn by_dimension(units: &[UnitInfo<'_>]) -> String {
    let mut groups = BTreeMap::<String, Vec<[String; 3]>>::new();
    for &info in units {
        groups.entry(info.unit().dimension()).or_default().push(row(info));
    }
    let groups = groups.iter().map(|(dimension, rows)| {
        let widths = [0, 1].map(|column| {
            let widths = rows.iter().map(|row| row[column].width());
            widths.filter(|&width| width <= COLUMN).max().unwrap_or(0)
        });
        let mut text = format!("{}\n", Escaped(dimension));
        for row in rows {
            let [name, symbols] = [0, 1].map(|column| {
                row[column].clone()
                    + &" ".repeat(widths[column].saturating_sub(row[column].width()))
            });
            text += &format!("  {name}  {symbols}  {}\n", row[2]);
        }
        text
    });
    groups.collect::<Vec<_>>().join("\n")
}

fn row(info: UnitInfo<'_>) -> [String; 3] {
    let symbols: Vec<_> = info.symbols().filter(|&symbol| symbol != info.name()).collect();
    let mut meaning = match info.definition() {
        base if base.is_empty() || base.starts_with('[') => "base unit".to_owned(),
        definition => format!("= {definition}"),
    };
    if info.unit().offset() != 0.0 {
        meaning += &format!(", offset {}", info.unit().offset());
    }
    if let Some(comment) = info.comment() {
        meaning += &format!("  ({comment})");
    }
    [info.name(), &symbols.join(", "), &meaning].map(|text| Escaped(text).to_string())
}
