//! The `convert` program from start to exit, against GNU units.

use crate::project::{repository, run};
use crate::timing::{medians, seconds};
use crate::{Result, report};
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// With no pipes to set up, and without the library paths that cargo adds for the loader to search.
fn time(command: &mut Command) -> Result<f64> {
    command.stdout(Stdio::null()).env_remove("LD_LIBRARY_PATH");
    seconds(|| match command.status() {
        Ok(status) if status.success() => Ok(()),
        outcome => Err(format!("{command:?} failed: {outcome:?}").into()),
    })
}

/// Builds `convert` for release, and gives its path.
pub fn built_program() -> Result<PathBuf> {
    let target = repository().join("benches/target/scratch/cli");
    run(Command::new("cargo")
        .args(["build", "--release", "-p", "unit-cli"])
        .current_dir(repository())
        .env("CARGO_TARGET_DIR", &target))?;
    Ok(target.join("release/convert"))
}

pub fn whole_process() -> Result {
    let convert = built_program()?;
    let cases: [(&[&str], _); 2] = [
        (&["5", "feet", "to", "meters"], ["5 feet", "meters"]),
        (&["3.25 kg*m/s^2", "lbf"], ["3.25 kg*m/s^2", "lbf"]),
    ];
    for (arguments, theirs) in cases {
        let mut ours = || time(Command::new(&convert).args(arguments));
        let mut gnu = || time(Command::new("units").arg("--terse").args(theirs));
        let [ours, gnu] = medians(301, [&mut ours, &mut gnu])?;
        report::ratio(
            &format!("`convert {}`, the whole process", arguments.join(" ")),
            ours,
            ("GNU units", gnu),
        );
    }
    Ok(())
}
