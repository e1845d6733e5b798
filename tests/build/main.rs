//! Writes the tests that cover the whole catalogue.

mod literals;
mod pairs;

use std::path::PathBuf;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=build");
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    for (name, code) in [("literals.rs", literals::code()), ("pairs.rs", pairs::code())] {
        fs::write(folder.join(name), code).expect("the build folder is writable");
    }
}
