//! The doors of the `convert` program: the text alone, in brackets and inside a sum.

use crate::door::{Answer, Case};
use std::collections::BTreeMap;
use std::io::{Seek, Write};
use std::process::Command;

/// Puts all the lines to one run of the program.
pub fn answers(cases: &[Case]) -> Vec<(&Case, Answer)> {
    let lines: Vec<_> =
        cases.iter().flat_map(|case| case.lines().map(|line| (case, line))).collect();
    let mut input = tempfile::tempfile().unwrap();
    let text: String = lines.iter().map(|(_, (_, line))| format!("{line}\n")).collect();
    input.write_all(text.as_bytes()).and_then(|()| input.rewind()).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_convert")).stdin(input).output().unwrap();
    let [results, messages] =
        [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    assert!(matches!(output.status.code(), Some(0 | 1)), "{:?}", messages.lines().last());

    let mut refusals: BTreeMap<usize, &str> = (messages.lines())
        .filter_map(|line| line.strip_prefix("error: line ")?.split_once(": "))
        .map(|(number, message)| (number.parse().unwrap(), message))
        .collect();
    let mut results = results.lines().map(|line| line.parse::<f64>().unwrap());
    let answers = (1..).zip(lines).map(|(number, (case, (door, _)))| {
        let value = match refusals.remove(&number) {
            Some(message) => Err(message.to_owned()),
            None => Ok(results.next().expect("a line that is not refused has a result")),
        };
        (case, Answer::new(door, value))
    });
    answers.collect()
}
