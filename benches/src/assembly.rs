//! Typed arithmetic against plain `f64`, by the instructions that the compiler writes.

use crate::project::{Library, Project};
use crate::{Result, report};
use std::fs;

pub fn arithmetic() -> Result {
    let typed = assembly(Library::Units, include_str!("../kernels/typed.rs"))?;
    let plain = assembly(Library::None, include_str!("../kernels/plain.rs"))?;
    for (what, function) in [
        ("an n-body step", "n_body_step"),
        ("a sum over a slice", "total"),
        ("a kinetic energy from km/h", "kinetic_energy"),
    ] {
        let (mut ours, mut theirs) =
            (instructions(&typed, function)?, instructions(&plain, function)?);
        let counts = [format!("{} instructions", ours.len()), format!("`f64`: {}", theirs.len())];
        let in_order = ours == theirs;
        for listing in [&mut ours, &mut theirs] {
            listing
                .iter_mut()
                .for_each(|line| line.truncate(line.find('\t').unwrap_or(line.len())));
            listing.sort();
        }
        let result = match (in_order, ours == theirs) {
            (true, _) => "identical",
            (false, true) => "the same operations, in other registers or order",
            (false, false) => "different",
        };
        report::row(what, &counts[0], &counts[1], result, "the same");
    }
    Ok(())
}

fn assembly(library: Library, source: &str) -> Result<String> {
    let project = Project::new(library)?;
    let file = project.target().join("kernels.s");
    project.write(source)?;
    project.cargo(&[
        "rustc",
        "--release",
        "--",
        "-Ccodegen-units=1",
        &format!("--emit=asm={}", file.display()),
    ])?;
    Ok(fs::read_to_string(file)?)
}

/// The instructions of one function, with the numbers taken out of its local labels.
fn instructions(assembly: &str, function: &str) -> Result<Vec<String>> {
    let mut lines = assembly.lines();
    lines
        .find(|line| line.ends_with(':') && line.contains(function))
        .ok_or(format!("`{function}` is not in the assembly"))?;
    let body = lines
        .take_while(|line| !line.contains(".cfi_endproc"))
        .filter_map(|line| line.strip_prefix('\t'));
    let unlabelled = |line: &str| {
        let mut parts = line.split(".L");
        let head = parts.next().unwrap_or_default().to_owned();
        parts.fold(head, |line, part| {
            line + part.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_' || c == '.')
        })
    };
    Ok(body.filter(|line| !line.starts_with('.')).map(unlabelled).collect())
}
