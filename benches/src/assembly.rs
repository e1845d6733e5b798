//! Typed arithmetic against plain numbers, by the instructions that the compiler writes.

use crate::project::{Library, Project};
use crate::{Result, report};
use std::fs;

pub fn arithmetic() -> Result {
    let kernels = [include_str!("../kernels/typed.rs"), include_str!("../kernels/plain.rs")];
    let functions = [
        ("an n-body step", "n_body_step"),
        ("a sum over a slice", "total"),
        ("a kinetic energy from km/h", "kinetic_energy"),
        ("a formula with kinds and points", "climb_work"),
    ];
    compare(kernels, "`f64`", &functions)
}

pub fn steps() -> Result {
    let kernels = [include_str!("../kernels/steps.rs"), include_str!("../kernels/integers.rs")];
    let functions = [
        ("a sum of steps", "sum"),
        ("a saturating sum of steps", "saturating"),
        ("widening mV to µV", "widening"),
        ("a product of steps, in mW", "product"),
    ];
    compare(kernels, "integers", &functions)
}

/// `arithmetic` covers code with no decibels. Here the sum of two powers stands beside sums with them.
pub fn decibels() -> Result {
    let kernels = [include_str!("../kernels/typed.rs"), include_str!("../kernels/plain.rs")];
    let functions = [
        ("a sum of two powers", "combined"),
        ("a sum of gains, with a constant in dB", "net_gain"),
        ("a comparison with a constant in dBm", "is_heard"),
    ];
    compare(kernels, "`f64`", &functions)
}

/// A row for each function, which is in both kernels.
fn compare([typed, plain]: [&str; 2], peer: &str, functions: &[(&str, &str)]) -> Result {
    let (typed, plain) = (assembly(Library::Units, typed)?, assembly(Library::None, plain)?);
    for (what, function) in functions {
        let (mut ours, mut theirs) =
            (instructions(&typed, function)?, instructions(&plain, function)?);
        let counts = [format!("{} instructions", ours.len()), format!("{peer}: {}", theirs.len())];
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
        report::row(what, &counts[0], &counts[1], result);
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
    let (mut lines, mangled) = (assembly.lines(), format!("scratch{}{function}", function.len()));
    lines
        .find(|line| line.ends_with(':') && line.contains(&mangled))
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
