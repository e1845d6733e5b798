//! Running the program and checking what it says.

use std::io::Write;
use std::process::{Command, Output, Stdio};
use std::thread;

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code().expect("no signal ends the program"),
            out: String::from_utf8(output.stdout).unwrap(),
            err: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

pub fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_convert"));
    command.env_remove("NO_COLOR").env("TERM", "xterm");
    command
}

pub fn piped() -> Command {
    let mut command = command();
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(arguments: &[&str]) -> Run {
    command().args(arguments).output().unwrap().into()
}

/// Runs with the arguments that a shell makes of unquoted text.
pub fn words(text: &str) -> Run {
    run(&text.split(' ').collect::<Vec<_>>())
}

pub fn feed(input: impl AsRef<[u8]>) -> Run {
    let (mut child, input) = (piped().spawn().unwrap(), input.as_ref());
    let mut pipe = child.stdin.take().unwrap();
    thread::scope(|scope| {
        scope.spawn(move || pipe.write_all(input).unwrap());
        child.wait_with_output().unwrap().into()
    })
}

impl Run {
    #[track_caller]
    pub fn prints(&self, result: &str) {
        assert_eq!(*self, Self { status: 0, out: format!("{result}\n"), err: String::new() });
    }

    #[track_caller]
    pub fn fails(&self, status: i32, part: &str) {
        let holds = self.status == status && self.out.is_empty() && self.err.contains(part);
        assert!(holds, "expected status {status} and {part:?}: {self:?}");
    }
}

/// Feeds the lines to one session, and expects each result.
#[track_caller]
pub fn answers(cases: &[(&str, &str)]) {
    let run = feed(cases.iter().map(|(line, _)| format!("{line}\n")).collect::<String>());
    assert_eq!((run.status, &*run.err), (0, ""));
    assert_eq!(run.out.lines().count(), cases.len());
    for ((line, expected), result) in cases.iter().zip(run.out.lines()) {
        assert_eq!(result, *expected, "{line}");
    }
}

/// Feeds the lines to one session, and expects for each a message with the given text.
#[track_caller]
pub fn refusals(cases: &[(&str, &str)]) {
    let run = feed(cases.iter().map(|(line, _)| format!("{line}\n")).collect::<String>());
    assert_eq!((run.status, &*run.out), (1, ""));
    let messages: Vec<_> = run.err.split("error: line ").skip(1).collect();
    assert_eq!(messages.len(), cases.len());
    for ((line, part), message) in cases.iter().zip(messages) {
        assert!(message.contains(part), "{line}: {message}");
    }
}
