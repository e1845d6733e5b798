//! The compile errors, as a user sees them.
//!
//! `cargo check` finds the mistakes in `cases/`, and only `cargo build` finds those in `built/`. Each
//! ends its line with `//~` and words that its error must have. After a change to a message,
//! `TRYBUILD=overwrite cargo test -p ui-tests` rewrites the snapshots.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

#[test]
#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots are of Rust 1.95's wording")]
fn errors_match_their_snapshots() {
    // `system!` reads beside the manifest, which for these cases is one that trybuild writes.
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/ui-tests");
    fs::create_dir_all(&project).unwrap();
    for file in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("files")).unwrap() {
        let file = file.unwrap();
        fs::copy(file.path(), project.join(file.file_name())).unwrap();
    }
    compare(trybuild::TestCases::new(), "cases");

    // trybuild only checks its cases, unless one of them is to run.
    let built = trybuild::TestCases::new();
    built.pass("files/empty.rs");
    compare(built, "built");
}

/// With the component `rust-src`, an error that points into `std` quotes its source too. The
/// snapshots are made without it, so those few cases are left out where it is installed.
fn compare(tests: trybuild::TestCases, folder: &str) {
    let sysroot = Command::new("rustc").args(["--print", "sysroot"]).output().unwrap().stdout;
    let sysroot = PathBuf::from(String::from_utf8(sysroot).unwrap().trim());
    let has_source = sysroot.join("lib/rustlib/src/rust/library").exists();
    for case in cases().filter(|case| case.parent().unwrap().ends_with(folder)) {
        let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap_or_default();
        if has_source && snapshot.contains("$RUST/") {
            eprintln!("{} is left out, since rust-src is installed", case.display());
        } else {
            tests.compile_fail(Path::new(folder).join(case.file_name().unwrap()));
        }
    }
}

fn cases() -> impl Iterator<Item = PathBuf> {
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

#[test]
fn each_mistake_gives_one_error_with_its_words() {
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
    assert!(mistakes > 50, "only {mistakes} cases were found");
}

#[test]
fn a_mismatch_shows_no_type_level_numbers() {
    for snapshot in [
        include_str!("cases/add_length_to_time.stderr"),
        include_str!("cases/velocity_for_acceleration.stderr"),
    ] {
        for noise in ["...", "Cons<", "Nil", "Z0", "P2", "M2"] {
            assert!(!snapshot.contains(noise), "{noise} in {snapshot}");
        }
    }
}

#[test]
fn the_manual_quotes_real_errors() {
    let snapshots: String =
        cases().map(|case| fs::read_to_string(case.with_extension("stderr")).unwrap()).collect();
    for page in [include_str!("../../README.md"), include_str!("../../docs/compile-errors.md")] {
        let quoted: Vec<_> = page
            .lines()
            .filter(|line| line.starts_with("error[") || line.starts_with("error:"))
            .collect();
        assert!(!quoted.is_empty());
        for line in quoted {
            assert!(snapshots.lines().any(|real| real == line), "no snapshot has: {line}");
        }
    }
}
