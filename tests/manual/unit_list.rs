//! Generates `units.md` from the built-in definition files.

use std::fmt::Write;
use std::fs;
use units::__private::internal::System;
use units::{Registry, UnitInfo};

const HEAD: &str = "# Built-in units

Generated from the files in `unit-core/definitions/` by `UPDATE=1 cargo test -p manual --lib`.
`convert --list WORD` searches the same list. An underscore in a name may be written as a space.
";

fn code<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

fn row(info: UnitInfo<'_>) -> String {
    let prefixes: Vec<_> = info.prefixes().map(|(_, symbol)| symbol).collect();
    let prefixes = match &prefixes[..] {
        [] => String::new(),
        [first, .., last] if prefixes.len() > 4 => {
            format!("{}, `{first}` to `{last}`", prefixes.len())
        }
        few => code(few.iter().copied()),
    };
    let (names, symbols, definition) =
        (code(info.names()), code(info.symbols()), info.definition());
    let note = info
        .comment()
        .map_or(String::new(), |comment| format!(" ({})", comment.replace('|', "\\|")));
    let unit = info.unit();
    let offset =
        if unit.offset() == 0.0 { String::new() } else { format!(", offset {}", unit.offset()) };
    format!(
        "| {names} | {symbols} | {} | `{definition}`{offset}{note} | {prefixes} |\n",
        unit.dimension()
    )
}

fn page() -> Result<String, Box<dyn std::error::Error>> {
    let (registry, mut page, mut topic) = (Registry::builtin(), HEAD.to_owned(), "");
    page.push_str("\n## Dimensions\n\nEach name is a type in `units`. Names in one row are the same type.\n\n");
    page.push_str("| type | prints in |\n|---|---|\n");
    for dimension in System::of(&registry)?.dimensions {
        let unit = dimension.unit.map(|unit| unit.to_string()).unwrap_or_default();
        writeln!(page, "| {} | `{unit}` |", code(dimension.names.iter().map(String::as_str)))?;
    }
    page.push_str("\n## Kinds and points\n\nEach name is a type in `units::kinds`.\n\n");
    page.push_str("| type | prints in |\n|---|---|\n");
    for kind in System::of(&registry)?.kinds {
        writeln!(page, "| {} | `{}` |", code(kind.names.iter().map(String::as_str)), kind.unit)?;
    }
    for info in registry.units() {
        if info.file() != topic {
            topic = info.file();
            writeln!(
                page,
                "\n## {topic}\n\n| names | symbols | dimension | definition | prefixes |\n|---|---|---|---|---|"
            )?;
        }
        page.push_str(&row(info));
    }
    Ok(page)
}

#[test]
fn the_list_of_units_is_current() {
    let (path, page) =
        (concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/reference/units.md"), page().unwrap());
    if std::env::var_os("UPDATE").is_some() {
        fs::write(path, &page).unwrap();
    }
    let stored = fs::read_to_string(path).unwrap();
    assert!(stored.lines().eq(page.lines()), "run `UPDATE=1 cargo test -p manual --lib`");
}
