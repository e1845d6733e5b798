//! The `convert` program from start to exit, against GNU units.

use crate::project::{repository, run};
use crate::timing::{medians, seconds};
use crate::{Result, report};
use std::process::Command;

pub fn whole_process() -> Result {
    let target = repository().join("benches/target/scratch/cli");
    run(Command::new("cargo")
        .args(["build", "--release", "-p", "unit-cli"])
        .current_dir(repository())
        .env("CARGO_TARGET_DIR", &target))?;
    let convert = target.join("release/convert");
    let cases: [(&[&str], _); 2] = [
        (&["5", "feet", "to", "meters"], ["5 feet", "meters"]),
        (&["3.25 kg*m/s^2", "lbf"], ["3.25 kg*m/s^2", "lbf"]),
    ];
    for (arguments, theirs) in cases {
        let mut ours = || seconds(|| run(Command::new(&convert).args(arguments)));
        let mut gnu = || seconds(|| run(Command::new("units").arg("--terse").args(theirs)));
        let [ours, gnu] = medians(301, [&mut ours, &mut gnu])?;
        report::ratio(
            &format!("`convert {}`, the whole process", arguments.join(" ")),
            ours,
            ("GNU units", gnu),
            "≤ 0.3×",
        );
    }
    Ok(())
}
