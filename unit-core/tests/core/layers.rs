//! Each folder of `src` uses only the layers that `docs/architecture.md` puts below it.

use crate::support::assert_none;
use std::fs;
use std::path::{Path, PathBuf};

/// Each layer, and those directly below it.
const LAYERS: &[(&str, &[&str])] = &[
    ("typed", &["api"]),
    ("api", &["files", "reading", "fast"]),
    ("reading", &["algebra"]),
    ("algebra", &["guess"]),
    ("files", &["catalog"]),
    ("fast", &["guess"]),
    ("guess", &["catalog"]),
    ("catalog", &["syntax", "measure"]),
    ("syntax", &["names", "number"]),
    ("measure", &["number"]),
    ("names", &["base"]),
    ("number", &["base"]),
    ("base", &[]),
];

fn may_use(layer: &str, other: &str) -> bool {
    let (_, below) = LAYERS.iter().find(|(name, _)| *name == layer).expect("a listed layer");
    layer == other || below.iter().any(|below| may_use(below, other))
}

fn files_in(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files_in(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn no_layer_uses_a_higher_one() {
    let (source, mut faults) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Vec::new());
    for path in files_in(source.clone()) {
        let file = path.strip_prefix(&source).unwrap();
        let layer = file.iter().next().unwrap().to_str().unwrap();
        if matches!(layer, "lib.rs" | "internal.rs") {
            continue;
        }
        // As many `super::` as this lead to the root, just as `crate::` does.
        let to_root = "super::".repeat(file.iter().count() - usize::from(file.ends_with("mod.rs")));
        let text = fs::read_to_string(&path).unwrap().replace(&to_root, "crate::");
        let code = text.split("#[cfg(test)]").next().unwrap().lines();
        for line in code.filter(|line| !line.trim_start().starts_with("//")) {
            for path in line.split("crate::").skip(1) {
                // Whatever else the root holds is re-exported from `api`.
                let used = LAYERS.iter().find(|(name, _)| path.starts_with(name));
                if !may_use(layer, used.map_or("api", |(name, _)| name)) {
                    faults.push(format!("{}: {line}", file.display()));
                }
            }
        }
    }
    assert_none(faults);
}
