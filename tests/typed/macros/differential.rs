//! Over generated expressions, `qty!` gives what plain Rust does: as written, through the fragments
//! of a `macro_rules!`, and after rustfmt.

use super::generated::{Generator, VARIABLES};
use crate::project::Project;
use std::fmt::Write;
use std::process::Command;

const CASES: u64 = 240;

/// A program that prints the number of each case in which `qty!` and plain Rust disagree.
fn program(through_fragments: bool) -> String {
    let mut code = "#![allow(unused, double_negations)]\nuse units::{qty, unit};\n".to_owned();
    for seed in 0..CASES {
        // A third of the cases have no unit at all, and a third are lengths.
        let mut generator = Generator::new(seed, seed % 3 != 0);
        let (case, number) = match seed % 3 {
            2 => (generator.length(4), "units::Length::into_base"),
            _ => (generator.number(4), "f64::from"),
        };
        let (mut matcher, mut arguments) = (String::new(), String::new());
        for (index, (kind, fragment)) in generator.fragments.iter().enumerate() {
            write!(matcher, "$f{index}:{kind},").unwrap();
            write!(arguments, "{fragment},").unwrap();
        }
        let (template, explicit) = (case.template, case.explicit);
        let found = match through_fragments {
            true => format!(
                "{{ macro_rules! m {{ ({matcher}) => {{ qty!({template}) }} }} m!({arguments}) }}"
            ),
            false => format!("qty!({})", case.written),
        };
        // rustfmt makes a dereference of `50 % * gain`, which is an error and so no wrong value.
        if case.written.contains("% *") {
            code.push_str("#[rustfmt::skip]\n");
        }
        writeln!(
            code,
            "fn case_{seed}() -> (f64, f64) {{ {VARIABLES} let found = {found}; ({number}(found), {number}({explicit})) }}"
        )
        .unwrap();
    }
    let cases: Vec<_> = (0..CASES).map(|seed| format!("case_{seed}")).collect();
    // Literals are folded exactly, so the last bits may differ from those of float arithmetic.
    code + &format!(
        "fn main() {{
            for (seed, case) in [{}].iter().enumerate() {{
                let (found, wanted) = case();
                let is_near = (found - wanted).abs() <= 1e-9 * wanted.abs().max(1.0);
                if !is_near && found.to_bits() != wanted.to_bits() {{ println!(\"{{seed}}\") }}
            }}
        }}",
        cases.join(", ")
    )
}

fn project(name: &str, program: &str) -> Project {
    let project = Project::new(name, "units = { path = 'ROOT/units', default-features = false }");
    project.write("src/main.rs", program);
    project
}

#[test]
fn as_written() {
    assert_eq!(project("as-written", &program(false)).run(), "");
}

#[test]
fn through_fragments() {
    assert_eq!(project("through-fragments", &program(true)).run(), "");
}

#[test]
fn rustfmt_changes_no_value_without_a_warning() {
    let project = project("formatted", &program(false));
    let path = project.folder.join("src/main.rs");
    let formatting = Command::new("rustfmt").args(["--edition", "2024"]).arg(&path).status();
    assert!(formatting.expect("this test needs rustfmt").success());
    let source = std::fs::read_to_string(&path).unwrap();
    let (changed, messages) =
        project.cargo_with_warnings("run").unwrap_or_else(|messages| panic!("{messages}"));

    let case_at = |line: usize| {
        let heads = source.lines().take(line).filter_map(|line| line.strip_prefix("fn case_"));
        heads.last()?.split('(').next()
    };
    let warned: Vec<&str> = messages
        .split("warning: ")
        .filter(|warning| warning.contains("rustfmt respaces this call"))
        .filter_map(|warning| {
            case_at(warning.split("main.rs:").nth(1)?.split(':').next()?.parse().ok()?)
        })
        .collect();
    assert!(!changed.is_empty(), "no case has a meaning that rustfmt changes");
    for case in changed.lines() {
        assert!(warned.contains(&case), "rustfmt changed case {case} with no warning");
    }
    assert!(warned.len() < CASES as usize / 3, "{} warnings are too many", warned.len());
}
