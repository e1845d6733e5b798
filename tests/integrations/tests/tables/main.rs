//! Typed rows, and the units that are chosen at run time. The files here are model-labelled.

mod chosen;
mod fields;
mod reading;
mod samples;
mod writing;

use serde::de::DeserializeOwned;
use std::fmt::Debug;
use units::table::{Error, ErrorKind, Options};

units::system!(mod brew = "files/brew.txt");
units::system!(mod shop = "files/shop.txt");

/// A row with the one field `x`.
#[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct One<T> {
    x: T,
}

fn read_with<T: DeserializeOwned>(options: Options, file: &str) -> Result<Vec<T>, Error> {
    options.read(file.as_bytes())?.rows().collect()
}

#[track_caller]
fn read<T: DeserializeOwned>(file: &str) -> Vec<T> {
    read_with(Options::new(), file).unwrap()
}

/// The column `x` of a file.
#[track_caller]
fn column<T: DeserializeOwned>(file: &str) -> Vec<T> {
    read::<One<T>>(file).into_iter().map(|row| row.x).collect()
}

#[track_caller]
fn refuses<T: DeserializeOwned + Debug>(file: &str, kind: ErrorKind, part: &str) {
    let error = read_with::<T>(Options::new(), file).unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(part), "{error:?}");
}
