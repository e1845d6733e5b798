//! Scratch crates, for the benchmarks that run cargo.

use crate::Result;
use crate::timing::seconds;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(Clone, Copy)]
pub enum Library {
    None,
    Units,
    Uom,
}

pub struct Project {
    folder: PathBuf,
}

pub fn repository() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

/// Runs a command, and gives what it printed as the error if it fails.
pub fn run(command: &mut Command) -> Result {
    output(command).map(drop)
}

/// The same, with what it printed if it succeeds.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command
        .output()
        .map_err(|error| format!("cannot run {:?}: {error}", command.get_program()))?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed:\n{}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(String::from_utf8(output.stdout)?)
}

impl Project {
    /// A library crate that depends on `library` with its default features, already downloaded.
    pub fn new(library: Library) -> Result<Self> {
        Self::with(library, "", "")
    }

    /// The same in a folder that `variant` sets apart. `more` goes on from the table of `library` in
    /// the manifest.
    pub fn with(library: Library, variant: &str, more: &str) -> Result<Self> {
        let units = format!("[dependencies.units]\npath = {:?}", repository().join("units"));
        let (name, dependency) = match library {
            Library::None => ("plain", ""),
            Library::Units => ("typed", &*units),
            Library::Uom => ("peer", "[dependencies.uom]\nversion = \"0.38\""),
        };
        let folder = repository().join("benches/target/scratch").join(format!("{name}{variant}"));
        let project = Self { folder };
        fs::create_dir_all(project.folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]\n{dependency}\n{more}\n"
        );
        fs::write(project.folder.join("Cargo.toml"), manifest)?;
        project.write("")?;
        project.cargo(&["fetch"])?;
        Ok(project)
    }

    pub fn target(&self) -> PathBuf {
        self.folder.join("target")
    }

    pub fn write(&self, source: &str) -> Result {
        Ok(fs::write(self.folder.join("src/lib.rs"), source)?)
    }

    /// Builds `source` as a program, beside the library.
    pub fn build_program(&self, source: &str, arguments: &[&str]) -> Result {
        fs::write(self.folder.join("src/main.rs"), source)?;
        self.cargo(&[&["build", "--offline"], arguments].concat())
    }

    pub fn cargo(&self, arguments: &[&str]) -> Result {
        run(Command::new("cargo")
            .args(arguments)
            .current_dir(&self.folder)
            // A compiler cache would make a cold build warm.
            .env("RUSTC_WRAPPER", "")
            .env("CARGO_TARGET_DIR", self.target()))
    }

    /// Seconds to build everything from nothing, in the default debug profile. Cargo builds a path
    /// dependency incrementally, which is slower, and one from git or a registry never.
    pub fn cold_build(&self, source: &str, incremental: bool) -> Result<f64> {
        self.write(source)?;
        self.cargo(&["clean"])?;
        let config = format!("build.incremental={incremental}");
        seconds(|| self.cargo(&["build", "--offline", "--config", &config]))
    }

    /// Seconds to check `source` in full, with the dependencies already checked.
    pub fn check(&self, source: &str) -> Result<f64> {
        let check = || self.cargo(&["check", "--offline", "--config", "build.incremental=false"]);
        self.write("")?;
        check()?;
        self.write(source)?;
        seconds(check)
    }
}
