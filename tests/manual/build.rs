//! Writes a module for each page, so that rustdoc runs its examples.

mod pages;

use std::path::Path;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=../../docs");
    let mut modules = String::new();
    // `tests/peers` runs the examples of that page, since they need uom.
    for page in pages::all().iter().filter(|page| !page.ends_with("from-uom.md")) {
        let path = page.strip_prefix(pages::repository()).unwrap().with_extension("");
        let name =
            path.to_string_lossy().to_lowercase().replace(|c: char| !c.is_alphanumeric(), "_");
        modules += &format!("#[doc = include_str!({page:?})]\nmod {name} {{}}\n");
    }
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("pages.rs"), modules).unwrap();
}
