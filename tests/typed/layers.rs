//! Each module of `units` uses only the layers that `docs/architecture.md` puts below it, and names
//! them by their paths.

use std::fs;
use std::path::{Path, PathBuf};

/// Each layer, and those directly below it. A layer may name only later ones, so there is no cycle.
const LAYERS: &[(&str, &[&str])] = &[
    ("formats", &["integration", "table"]),
    ("integration", &["state", "steps", "kinds"]),
    ("table", &["text"]),
    ("state", &["text"]),
    ("steps", &["text", "generated"]),
    ("kinds", &["generated"]),
    ("text", &["print"]),
    ("generic", &["quantity"]),
    ("math", &["quantity"]),
    ("generated", &["quantity"]),
    ("print", &["quantity"]),
    ("quantity", &["typelevel"]),
    ("typelevel", &["raw_unit"]),
    ("raw_unit", &["number"]),
    ("number", &[]),
    ("macros", &[]),
];

fn may_use(layer: &str, other: &str) -> bool {
    let found = LAYERS.iter().find(|(name, _)| *name == layer);
    let (_, below) = found.unwrap_or_else(|| panic!("`{layer}` is not a listed layer"));
    layer == other || below.iter().any(|below| may_use(below, other))
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn files_in(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files_in(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// A file without its comments and its tests.
fn code(text: &str) -> String {
    let lines = text.split("#[cfg(test)]\nmod tests").next().unwrap().lines();
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The names that follow `crate::` in a statement.
fn names_at_root(statement: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for (at, start) in statement.match_indices("crate::") {
        let (before, path) = (&statement[..at], &statement[at + start.len()..]);
        // The output of an exported macro is the user's code, and sees only what is public.
        if before.ends_with('$') {
            continue;
        }
        match path.strip_prefix('{') {
            Some(list) => names.extend(list.split(',').filter_map(|item| words(item).next())),
            None => names.extend(words(path).next()),
        }
    }
    names
}

/// What is wrong with the paths in the file `file` of `src`, where `library` is the code of `lib.rs`.
fn faults(file: &Path, text: &str, library: &str) -> Vec<String> {
    let layer = file.iter().next().unwrap().to_str().unwrap().trim_end_matches(".rs");
    let imports = library.split(';').filter_map(|statement| statement.split_once("use "));
    let reexported: Vec<_> = imports.flat_map(|(_, names)| words(names)).collect();
    // As many `super::` as this lead to the root, just as `crate::` does.
    let to_root = "super::".repeat(file.iter().count() - usize::from(file.ends_with("mod.rs")));
    let code = code(text);
    // Inside an inline module, `super::` leads less far.
    let has_inline_module = code.lines().any(|line| line.contains("mod ") && line.ends_with('{'));
    let code = if has_inline_module { code } else { code.replace(&to_root, "crate::") };

    let mut faults = Vec::new();
    // A public module may offer a name of any layer, as `lib.rs` does.
    let offers = |statement: &&str| file.ends_with("mod.rs") && statement.contains("pub use crate");
    for name in code.split(';').filter(|statement| !offers(statement)).flat_map(names_at_root) {
        let used = match name {
            _ if LAYERS.iter().any(|(layer, _)| *layer == name) => name,
            _ if reexported.contains(&name) => {
                faults.push(format!("{}: `{name}` is imported through lib.rs", file.display()));
                continue;
            }
            // The rest have no path but the root: the built-in dimensions, their aliases and
            // constants, and exported macros.
            "dim" => "typelevel",
            _ if name == "constants" || name.starts_with(char::is_uppercase) => "quantity",
            _ => layer,
        };
        if !may_use(layer, used) {
            faults.push(format!("{}: `{layer}` uses `{used}`", file.display()));
        }
    }
    faults
}

#[test]
fn the_layers_have_no_cycle() {
    for (place, (layer, below)) in LAYERS.iter().enumerate() {
        for lower in *below {
            assert!(LAYERS[place + 1..].iter().any(|(name, _)| name == lower), "{layer}: {lower}");
        }
    }
}

#[test]
fn no_layer_uses_a_higher_one() {
    let source = root().join("units/src");
    let read = |path: &Path| fs::read_to_string(path).unwrap().replace('\r', "");
    let (library, mut found) = (code(&read(&source.join("lib.rs"))), Vec::new());
    for path in files_in(source.clone()).iter().filter(|path| !path.ends_with("lib.rs")) {
        found.extend(faults(path.strip_prefix(&source).unwrap(), &read(path), &library));
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn each_kind_of_fault_is_found() {
    let text =
        "use crate::steps::Steps;\nuse crate::{Quantity, dim};\nuse super::super::text::shape;";
    let expected = [
        "print/a.rs: `print` uses `steps`",
        "print/a.rs: `Quantity` is imported through lib.rs",
        "print/a.rs: `print` uses `text`",
    ];
    assert_eq!(faults(Path::new("print/a.rs"), text, "pub use quantity::Quantity;"), expected);
}

/// What the library does may hang on the name of a type in one file alone.
#[test]
fn only_one_file_reads_the_names_of_types() {
    let files = ["units", "unit-core", "unit-formats"].map(|name| root().join(name).join("src"));
    let reads_names = |path: &PathBuf| fs::read_to_string(path).unwrap().contains("any::type_name");
    let found: Vec<_> = files.into_iter().flat_map(files_in).filter(reads_names).collect();
    // The first only puts the name of an integer into a message.
    let expected = ["unit-core/src/api/integers.rs", "unit-formats/src/lib.rs"];
    assert_eq!(found, expected.map(|file| root().join(file)));
}
