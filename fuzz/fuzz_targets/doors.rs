//! One text through the doors of the library and of the program, which must agree.

#![no_main]
#![allow(dead_code, unused_imports, reason = "the program and its test use the rest")]

// The program has no library, so its calculator is compiled in here.
#[path = "../../unit-cli/src/calculator/mod.rs"]
mod calculator;
#[path = "../../unit-cli/src/explain.rs"]
mod explain;
#[path = "../../unit-cli/src/limits.rs"]
mod limits;
#[path = "../../unit-cli/src/problem.rs"]
mod problem;
#[path = "../../unit-cli/src/query/mod.rs"]
mod query;
#[path = "../../unit-cli/src/report.rs"]
mod report;
#[path = "../../unit-cli/src/session.rs"]
mod session;
#[path = "../../unit-cli/src/token.rs"]
mod token;

// These are shared with the test of all doors.
#[path = "../../unit-cli/tests/doors/differences.rs"]
mod differences;
#[path = "../../unit-cli/tests/doors/door.rs"]
mod door;
#[path = "../../unit-cli/tests/doors/library.rs"]
mod library;

use differences::Verdict;
use door::{Answer, Case};
use library::UNITS;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let fitting = UNITS.iter().find(|unit| units::convert(text, unit).is_ok());
    let case = Case::new(text, fitting.unwrap_or(&UNITS[text.len() % UNITS.len()]));
    let mut answers = library::answers(&case);
    for (door, line) in case.lines() {
        let mut session = session::Session::new(units::Registry::builtin(), explain::Shown::All);
        let answer = session.answer(&line, query::Layout::Stream);
        // Any text at all may be a calculation, so the program is only held to give no other value.
        if let (Ok(answer), Ok(_)) = (answer, &case.wanted) {
            answers.push(Answer::new(door, Ok(answer.value())));
        }
    }
    for answer in answers {
        if let Verdict::Fault(fault) = differences::judge(&case, &answer) {
            panic!("{fault}");
        }
    }
});
