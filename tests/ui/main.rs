//! The compile errors, as a user sees them.
//!
//! `cargo check` finds the mistakes in `cases/`, and only `cargo build` finds those in `built/`. Each
//! ends its line with `//~` and words that its error must have. After a change to a message,
//! `TRYBUILD=overwrite cargo test -p ui-tests` rewrites the snapshots.

mod harness;

use harness::{cases, check_marks, compare};
use std::fs;
use std::path::Path;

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

#[test]
fn each_mistake_gives_one_error_with_its_words() {
    let mistakes = check_marks();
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
    for page in
        [include_str!("../../README.md"), include_str!("../../docs/reference/compile-errors.md")]
    {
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
