//! The built-in definitions as a whole.

use crate::support::{assert_none, rows};
use std::collections::HashSet;
use unit_core::{DynUnit, Registry, convert};

/// A built-in line is only worked out when it is first used. In a user's file, all are at once.
#[test]
fn the_built_in_files_pass_every_check_on_a_users_file() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/definitions")).unwrap();
    let text: String =
        folder.map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap()).collect();
    let own: Registry = text.parse().unwrap();
    assert_eq!(own.units().count(), Registry::builtin().units().count());
}

#[test]
fn there_are_at_least_400_units() {
    assert!(Registry::builtin().units().filter(|info| !info.is_constant()).count() >= 400);
}

#[test]
fn every_spelling_is_its_unit() {
    let mut faults = Vec::new();
    for info in Registry::builtin().units() {
        let unit = info.unit();
        for spelling in info.names().chain(info.symbols()) {
            // After a space, digits would start another number.
            let has_number = spelling.split('_').any(|word| word.starts_with(char::is_numeric));
            let spaced = spelling.replace('_', if has_number { "_" } else { " " });
            for text in [spelling.to_owned(), spaced] {
                let (parsed, one) =
                    (text.parse::<DynUnit>(), convert(&format!("1 {text}"), spelling));
                let is_itself = parsed
                    .as_ref()
                    .is_ok_and(|parsed| *parsed == unit && parsed.to_string() == spelling);
                if !is_itself || one != Ok(1.0) {
                    faults.push(format!("{text}: {parsed:?}, and one of it is {one:?}"));
                }
            }
        }
    }
    assert_none(faults);
}

/// A whole name wins over a prefix, so each such clash takes a spelling away from another unit.
/// The list makes a new clash a decision, and not an accident.
#[test]
fn every_prefixed_spelling_is_its_unit_but_for_the_listed_clashes() {
    let registry = Registry::builtin();
    let mut clashes = Vec::new();
    for info in registry.units() {
        for (long, symbol) in info.prefixes() {
            let size = match long.ends_with("bi") {
                true => registry.unit(&format!("{long}byte")),
                false => registry.unit(&format!("{long}meter")),
            };
            let scale = size.unwrap().scale() * info.unit().scale();
            let names = info.names().map(|name| format!("{long}{name}"));
            for text in names.chain(info.symbols().map(|stem| format!("{symbol}{stem}"))) {
                if !registry.unit(&text).is_ok_and(|unit| {
                    unit.exponents() == info.unit().exponents()
                        && (unit.scale() / scale - 1.0).abs() < 1e-15
                }) {
                    clashes.push(text);
                }
            }
        }
    }
    clashes.sort();
    assert_eq!(clashes.join(" "), "Grad Grads MT PF PS");
}

#[test]
fn every_unit_is_in_the_table_of_relations() {
    let cells: Vec<_> =
        rows(include_str!("../data/relations.tsv")).flat_map(|row| [row[0], row[1]]).collect();
    let words: HashSet<_> =
        cells.iter().flat_map(|cell| cell.split([' ', '*', '/', '^', '(', ')'])).collect();
    let registry = Registry::builtin();
    let is_missing = |info: &unit_core::UnitInfo<'_>| {
        !info.names().chain(info.symbols()).any(|spelling| words.contains(spelling))
    };
    assert_none(registry.units().filter(is_missing).map(|info| info.name().to_owned()));
}

#[test]
fn a_unit_tells_what_its_line_says() {
    let registry = Registry::builtin();
    let find = |name| registry.units().find(|info| info.name() == name).unwrap();
    let yard = find("yard");
    assert_eq!(yard.names().collect::<Vec<_>>(), ["yard", "yards"]);
    assert_eq!(yard.symbols().collect::<Vec<_>>(), ["yd", "yds"]);
    assert_eq!((yard.definition(), yard.file()), ("0.9144 m", "customary.txt"));
    assert_eq!(yard.comment(), Some("international yard, 1959"));
    assert_eq!((yard.prefixes().count(), find("meter").prefixes().count()), (0, 24));
    assert!(find("speed_of_light").is_constant() && !yard.is_constant());
}
