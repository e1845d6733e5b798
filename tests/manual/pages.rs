//! Finding the pages. The build script uses this too.

use std::fs;
use std::path::{Path, PathBuf};

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

/// The README, the page for contributors, and every page of the manual.
pub fn all() -> Vec<PathBuf> {
    ["README.md", "CONTRIBUTING.md", "docs"]
        .into_iter()
        .flat_map(|name| within(repository().join(name)))
        .collect()
}

fn within(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| within(entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(path.extension().is_some_and(|it| it == "md").then_some(path)),
    }
}
