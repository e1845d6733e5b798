//! One text has one value, whichever door it comes through. `docs/reference/same-text.md` lists the doors.
//!
//! Text is generated from fixed seeds. What `convert` gives for it is compared with what each other
//! door gives, and whatever differs must be a row of `differences.rs`.

mod code;
mod differences;
mod door;
mod grammar;
mod library;
mod program;
#[expect(dead_code, reason = "other tests use the rest")]
#[path = "../../../tests/typed/project.rs"]
mod project;

use differences::{DIFFERENCES, Verdict};
use door::{Answer, Case, Door};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const TEXTS: u64 = 2500;
/// The compiler takes longer over a text than any other door does.
const LITERALS: usize = 300;

/// What the doors have given so far.
#[derive(Default)]
struct Tally {
    same_values: BTreeMap<Door, usize>,
    /// The name of a row, and a text that needed it.
    differences: BTreeSet<(&'static str, String)>,
    faults: Vec<String>,
}

impl Tally {
    fn add(&mut self, case: &Case, answer: &Answer) {
        match differences::judge(case, answer) {
            Verdict::SameValue => *self.same_values.entry(answer.door).or_default() += 1,
            Verdict::BothRefuse => {}
            Verdict::Permitted(name) => _ = self.differences.insert((name, case.text.clone())),
            Verdict::Fault(fault) => self.faults.push(fault),
        }
    }
}

#[test]
fn every_door_gives_the_same_value_but_for_the_named_differences() {
    let generated = (0..TEXTS).map(grammar::generate);
    let cases: Vec<Case> = grammar::known_cases().chain(generated).collect();
    assert!(library::UNITS.iter().all(|&unit| cases.iter().any(|case| case.unit == unit)));
    let in_library =
        cases.iter().flat_map(|case| library::answers(case).into_iter().map(move |it| (case, it)));
    let mut tally = Tally::default();
    for (case, answer) in
        in_library.chain(program::answers(&cases)).chain(code::answers(&cases[..LITERALS]))
    {
        tally.add(case, &answer);
    }

    let Tally { same_values, differences, faults } = tally;
    let shown = &faults[..faults.len().min(40)];
    assert!(faults.is_empty(), "{} answers differ:\n{}", faults.len(), shown.join("\n"));
    // A door that refused everything would agree with too little, and a row that nothing needs would
    // only hide a later fault.
    for door in Door::ALL {
        let count = same_values.get(&door).copied().unwrap_or(0);
        assert!(count >= 50, "{door:?} gave only {count} values");
    }
    for row in &DIFFERENCES {
        let example = (row.name, row.example.0.to_owned());
        assert!(differences.contains(&example), "{example:?} is no such difference");
    }
}

#[test]
fn the_manual_shows_each_difference() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/reference/same-text.md");
    let manual = std::fs::read_to_string(path).unwrap();
    let shown: Vec<(&str, &str)> = (manual.lines())
        .filter_map(|line| line.strip_prefix("| **")?.split_once("** | `"))
        .map(|(name, rest)| (name, rest.split('`').next().unwrap()))
        .collect();
    assert_eq!(shown, DIFFERENCES.map(|row| (row.name, row.example.0)));
}
