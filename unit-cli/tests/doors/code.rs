//! The doors of `qty!`: the text as tokens and as a string, in a program that is compiled and run.

use crate::door::{Answer, Case, Door};
use crate::project::Project;

/// Each kind of error can hide the next: those of the lexer, of macros, of names and of types.
const ROUNDS: usize = 8;

/// Each literal has a line of its own. Those that do not compile are taken out, until the rest do.
pub fn answers(cases: &[Case]) -> Vec<(&Case, Answer)> {
    let doors = |case| [(case, Door::Tokens), (case, Door::Quoted)];
    let mut answers: Vec<(&Case, Answer)> = (cases.iter().flat_map(doors))
        .filter(|(case, door)| *door == Door::Quoted || has_tokens(&case.text))
        .map(|(case, door)| (case, Answer::new(door, Ok(f64::NAN))))
        .collect();
    let project =
        Project::new("doors", "units = { path = 'ROOT/units', default-features = false }");
    for _ in 0..ROUNDS {
        project.write("src/main.rs", &program(&answers));
        match project.cargo_with_warnings("run") {
            Ok((output, messages)) => {
                for (index, message) in placed(&messages, "warning") {
                    answers[index].1.has_warning |= message.contains("as text");
                }
                let compiled = answers.iter_mut().filter(|(_, answer)| answer.value.is_ok());
                for ((_, answer), line) in compiled.zip(output.lines()) {
                    answer.value = Ok(line.parse().unwrap());
                }
                return answers;
            }
            Err(messages) => {
                let errors = placed(&messages, "error");
                assert!(!errors.is_empty(), "{messages}");
                for (index, message) in errors {
                    answers[index].1.value = Err(message.to_owned());
                }
            }
        }
    }
    panic!("the literals did not compile in {ROUNDS} rounds");
}

/// Whether Rust can cut the text into tokens, with its brackets in pairs and no comment or string.
fn has_tokens(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_alphanumeric() || " .,:_+-*/^%()µ".contains(c))
}

fn program(answers: &[(&Case, Answer)]) -> String {
    let (mut functions, mut calls) = (String::new(), String::new());
    for (index, (Case { text, unit, .. }, answer)) in answers.iter().enumerate() {
        if answer.value.is_ok() {
            let literal =
                if answer.door == Door::Quoted { format!("{text:?}") } else { text.clone() };
            functions +=
                &format!("fn f{index}() -> units::Qty![{unit}] {{ units::qty!({literal}) }}");
            calls += &format!("f{index}().into_base(), ");
        }
        functions.push('\n');
    }
    format!("{functions}fn main() {{ for value in [{calls}] {{ println!(\"{{value:?}}\") }} }}\n")
}

/// The first line of each of the compiler's messages of one level, with the index of its literal.
fn placed<'a>(messages: &'a str, level: &str) -> Vec<(usize, &'a str)> {
    let place = |message: &'a str| {
        let message = message.trim_start().strip_prefix(level)?;
        let line: usize = message.split_once("src/main.rs:")?.1.split(':').next()?.parse().ok()?;
        Some((line - 1, message.lines().next()?))
    };
    messages.split("\n\n").filter_map(place).collect()
}
