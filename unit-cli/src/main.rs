//! `convert`: a unit converter and calculator. `docs/tasks/command-line.md` is its manual.

mod arguments;
mod calculator;
mod explain;
mod limits;
mod list;
mod problem;
mod prompt;
mod query;
mod report;
mod session;
mod stream;
mod table;
mod token;

use arguments::Task;
use explain::Shown;
use problem::Problem;
use query::Layout;
use session::Session;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use units::Registry;

const REFUSED: u8 = 1;
const BAD_USAGE: u8 = 2;

fn main() -> ExitCode {
    match run() {
        Ok(status) => status,
        // The reader has all that it wanted, as `head` has after ten lines.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => refuse(&Problem::new(format!("cannot write the output: {error}")), ""),
    }
}

/// The only error is a failed write to standard output. All else is reported where it happens.
fn run() -> io::Result<ExitCode> {
    let arguments = match arguments::parse(std::env::args_os()) {
        Ok(arguments) => arguments,
        Err(error) if error.use_stderr() => {
            report::usage(&error.to_string());
            return Ok(BAD_USAGE.into());
        }
        Err(help_or_version) => return print(&help_or_version.to_string()),
    };
    let registry = match arguments.units.map_or(Ok(Registry::builtin()), Registry::from_path) {
        Ok(registry) if arguments.is_strict => registry.strict(),
        Ok(registry) => registry,
        Err(error) => {
            report::definitions(&error);
            return Ok(REFUSED.into());
        }
    };
    let shown = |unasked| if arguments.explains { Shown::All } else { unasked };
    match arguments.task {
        Task::Completions(shell) => print(&arguments::completions(shell)),
        Task::List(word) => match list::table(&registry, &word) {
            Ok(table) => print(&table),
            Err(problem) => Ok(refuse(&problem, "")),
        },
        Task::Table(request) => table::run(&registry, *request).map(status),
        Task::Answer(words) => {
            let line = words.join(" ");
            match Session::new(registry, shown(Shown::None))
                .answer(&line, Layout::Arguments(&words))
            {
                Ok(answer) => print(&format!("{answer}\n{}", answer.explanation)),
                Err(problem) => Ok(refuse(&problem, &line)),
            }
        }
        Task::Read if io::stdin().is_terminal() && io::stdout().is_terminal() => {
            prompt::run(Session::new(registry, shown(Shown::Guesses))).map(status)
        }
        Task::Read => stream::run(Session::new(registry, shown(Shown::None))).map(status),
    }
}

fn print(text: &str) -> io::Result<ExitCode> {
    let mut output = io::stdout().lock();
    output.write_all(text.as_bytes())?;
    output.flush().map(|()| ExitCode::SUCCESS)
}

fn refuse(problem: &Problem, line: &str) -> ExitCode {
    report::problem(problem, line);
    REFUSED.into()
}

fn status(went_well: bool) -> ExitCode {
    if went_well { ExitCode::SUCCESS } else { REFUSED.into() }
}
