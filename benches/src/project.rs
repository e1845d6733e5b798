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
    let output = command
        .output()
        .map_err(|error| format!("cannot run {:?}: {error}", command.get_program()))?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed:\n{}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(())
}

impl Project {
    /// A library crate that depends on `library` with its default features, already downloaded.
    pub fn new(library: Library) -> Result<Self> {
        let (name, dependency) = match library {
            Library::None => ("plain", String::new()),
            Library::Units => {
                ("typed", format!("units = {{ path = {:?} }}", repository().join("units")))
            }
            Library::Uom => ("peer", "uom = \"0.38\"".to_owned()),
        };
        let project = Self { folder: repository().join("benches/target/scratch").join(name) };
        fs::create_dir_all(project.folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n"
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

    pub fn cargo(&self, arguments: &[&str]) -> Result {
        run(Command::new("cargo")
            .args(arguments)
            .current_dir(&self.folder)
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
