//! Running the cases of a package, and checking their snapshots against their marks.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

/// With the component `rust-src`, an error that points into `std` quotes its source too. The
/// snapshots are made without it, so those few cases are left out where it is installed.
pub fn compare(tests: trybuild::TestCases, folder: &str) {
    let sysroot = Command::new("rustc").args(["--print", "sysroot"]).output().unwrap().stdout;
    let sysroot = PathBuf::from(String::from_utf8(sysroot).unwrap().trim());
    let has_source = sysroot.join("lib/rustlib/src/rust/library").exists();
    for case in cases().filter(|case| case.parent().unwrap().ends_with(folder)) {
        let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap_or_default();
        if has_source && snapshot.contains("$RUST/") {
            // The test harness would hide the output of `eprintln!` in a test that passes.
            let note = format!("skipped {}, since rust-src is installed\n", case.display());
            io::stderr().write_all(note.as_bytes()).unwrap();
        } else {
            tests.compile_fail(Path::new(folder).join(case.file_name().unwrap()));
        }
    }
}

pub fn cases() -> impl Iterator<Item = PathBuf> {
    let entries =
        |folder| fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    ["cases", "built"]
        .into_iter()
        .flat_map(entries)
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "rs"))
}

/// The errors of a snapshot, each with the line that it points at.
fn errors(snapshot: &str) -> Vec<(usize, String)> {
    let snapshot = format!("\n{snapshot}");
    let line = |error: &str| error.split_once(".rs:")?.1.split(':').next()?.parse().ok();
    // The quoted source has the marker in it, which must not count as the error's own words.
    let unmarked =
        |error: &str| error.lines().filter_map(|line| line.split("//~").next()).collect();
    let errors = snapshot.split("\nerror").skip(1);
    errors.map(|error| (line(error).expect("an error has a place"), unmarked(error))).collect()
}

/// Checks that each marked line has one error with its words, and no other line has any. It gives the
/// number of marked lines.
pub fn check_marks() -> usize {
    let mut mistakes = 0;
    for path in cases() {
        let errors = errors(&fs::read_to_string(path.with_extension("stderr")).unwrap());
        for (line, text) in (1..).zip(fs::read_to_string(&path).unwrap().lines()) {
            let found: Vec<&String> =
                errors.iter().filter(|error| error.0 == line).map(|error| &error.1).collect();
            let place = format!("{}:{line}", path.display());
            match (text.split_once("//~ "), &found[..]) {
                (None, []) => {}
                (Some((_, words)), [error]) => {
                    assert!(error.contains(words), "{place} lacks {words}: {error}");
                    mistakes += 1;
                }
                _ => panic!("{place} has {} errors", found.len()),
            }
        }
    }
    mistakes
}
