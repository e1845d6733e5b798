//! The compile errors of states and matrices. The cases are marked as those of `ui-tests` are, and
//! `TRYBUILD=overwrite cargo test -p ui-state-tests` rewrites the snapshots.

#[path = "../harness.rs"]
mod harness;

use harness::{cases, check_marks, compare};
use std::fs;

#[test]
#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots are of Rust 1.95's wording")]
fn errors_match_their_snapshots() {
    // trybuild only checks its cases, unless one of them is to run. Building all of them spares
    // nalgebra a second compilation.
    for folder in ["cases", "built"] {
        let tests = trybuild::TestCases::new();
        tests.pass("../files/empty.rs");
        compare(tests, folder);
    }
}

#[test]
fn each_mistake_gives_one_error_with_its_words() {
    assert!(check_marks() > 15);
}

#[test]
fn no_type_is_shortened_and_the_manual_quotes_real_errors() {
    let snapshots: String =
        cases().map(|case| fs::read_to_string(case.with_extension("stderr")).unwrap()).collect();
    for noise in ["...>", "<...", "long-type", "Cons<", "Const<", "ArrayStorage"] {
        assert!(!snapshots.contains(noise), "{noise}");
    }
    let page = include_str!("../../../docs/tasks/states.md");
    let quoted: Vec<_> = page.lines().filter(|line| line.starts_with("error[")).collect();
    assert!(!quoted.is_empty());
    for line in quoted {
        assert!(snapshots.lines().any(|real| real == line), "no snapshot has: {line}");
    }
}
