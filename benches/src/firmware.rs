//! The size of a firmware for a processor with no floats.

use crate::project::{Library, Project, output};
use crate::{Result, report};
use std::process::Command;

const TARGET: &str = "thumbv6m-none-eabi";
const PROFILE: &str =
    "[profile.release]\nopt-level = 's'\nlto = true\ncodegen-units = 1\npanic = 'abort'";
/// What makes a kernel a whole program.
const START: &str = "#![no_std]\n#![no_main]
    #[used] static ENTRY: fn([u16; 4]) -> Option<[i32; 4]> = poll;
    #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }\n";

pub fn size() -> Result {
    let ours =
        flash(Library::Units, "default-features = false", include_str!("../kernels/steps.rs"))?;
    let plain = flash(Library::None, "", include_str!("../kernels/integers.rs"))?;
    // With integers, uom would keep only whole volts and amperes.
    let features = "default-features = false\nfeatures = ['f32', 'si']";
    let uom = flash(Library::Uom, features, include_str!("../kernels/uom.rs"))?;
    for (peer, theirs) in [("integers", plain), ("uom with `f32`", uom)] {
        report::row(
            "a firmware that converts four registers",
            &format!("{ours} bytes"),
            &format!("{peer}: {theirs}"),
            &format!("{:.2}×", f64::from(ours) / f64::from(theirs)),
        );
    }
    Ok(())
}

/// The bytes of code and constants.
fn flash(library: Library, features: &str, kernel: &str) -> Result<u32> {
    let project = Project::with(library, "-firmware", &format!("{features}\n{PROFILE}"))?;
    project.write("#![no_std]")?;
    project.build_program(&format!("{START}{kernel}"), &["--release", "--target", TARGET])?;
    let table =
        output(Command::new("size").arg(project.target().join(TARGET).join("release/scratch")))?;
    let text = table.lines().nth(1).and_then(|row| row.split_whitespace().next());
    Ok(text.ok_or("`size` printed no row")?.parse()?)
}
