//! What several test modules need.

use num_rational::BigRational;
use num_traits::ToPrimitive;
use std::fs;
use std::path::{Path, PathBuf};
use unit_core::{DynQuantity, DynUnit, Error, ErrorKind, Registry};

#[track_caller]
pub fn quantity(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

#[track_caller]
pub fn unit(text: &str) -> DynUnit {
    text.parse().unwrap()
}

#[track_caller]
pub fn registry(definitions: &str) -> Registry {
    definitions.parse().unwrap()
}

#[track_caller]
pub fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}

/// A decimal number, or a quotient of two.
pub fn rational(text: &str) -> BigRational {
    if let Some((above, below)) = text.split_once('/') {
        return rational(above) / rational(below);
    }
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = exponent.parse::<i32>().unwrap() - places.len() as i32;
    let digits = BigRational::from_integer(format!("{whole}{places}").parse().unwrap());
    digits * BigRational::from_integer(10.into()).pow(exponent)
}

pub fn nearest(value: &BigRational) -> f64 {
    value.to_f64().unwrap()
}

/// A folder of one test's own, which is removed afterwards.
pub struct Folder(PathBuf);

impl Folder {
    pub fn new(name: &str) -> Self {
        let name = format!("core-{}-{name}", std::process::id());
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, contents).unwrap();
        path
    }

    pub fn load(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<Registry, Error> {
        Registry::from_path(self.write(name, contents))
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

/// The tab-separated cells of each line that is not blank or a comment.
pub fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| line.split('\t').collect())
}

/// Fails with every fault at once, so that one run shows the whole picture.
#[track_caller]
pub fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<_> = faults.into_iter().collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}
