//! Typed arithmetic with no optimisation, as games and tests run it.

use crate::project::{Library, Project, output};
use crate::timing::medians;
use crate::{Result, report};
use std::process::Command;

pub fn spring() -> Result {
    let project = Project::with(Library::Units, "-debug", "")?;
    project.build_program(include_str!("../kernels/spring.rs"), &[])?;
    let program = project.target().join("debug/scratch");
    let time = |version| Ok(output(Command::new(&program).arg(version))?.parse()?);
    let [typed, plain] = medians(21, [&mut || time("typed"), &mut || time("plain")])?;
    report::ratio("two million steps of a spring, debug build", typed, ("`f64`", plain));
    Ok(())
}
