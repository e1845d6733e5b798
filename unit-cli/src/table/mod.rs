//! `convert --table`: listing a table's columns, and converting them. `docs/tasks/tables.md` is its manual.
//!
//! The library finds the header, the units, the separator and the marks, just as for typed rows.

mod flags;
mod listing;
mod plan;
mod progress;
mod rewrite;

pub use flags::{Request, TAKES_ANY_VALUE, flags};

use crate::problem::{Problem, quoted};
use crate::report;
use std::fs::File;
use std::io::{self, Read, Write};
use units::Registry;
use units::table::__private::{Remedy, Table};
use units::table::Error;

/// Why the work stopped.
enum Stop {
    Refused(Problem),
    Output(io::Error),
}

impl From<Problem> for Stop {
    fn from(problem: Problem) -> Self {
        Self::Refused(problem)
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        let (message, help) = error.__parts(flag_for);
        Self::Refused(Problem { help, ..Problem::new(message) })
    }
}

/// Tells whether it went well. The only error is a failed write to standard output.
pub fn run(registry: &Registry, request: Request) -> io::Result<bool> {
    match work(registry, request) {
        Ok(()) => Ok(true),
        Err(Stop::Output(error)) => Err(error),
        Err(Stop::Refused(problem)) => {
            report::problem(&problem, "");
            Ok(false)
        }
    }
}

fn work(registry: &Registry, Request { path, options, targets }: Request) -> Result<(), Stop> {
    let (input, size): (Box<dyn Read>, _) = if path.as_os_str() == "-" {
        (Box::new(io::stdin().lock()), None)
    } else {
        let cannot_open = |error| {
            Problem::new(format!("cannot open {}: {error}", quoted(&path.to_string_lossy())))
        };
        let file = File::open(&path).map_err(cannot_open)?;
        let size = file.metadata().ok().map(|about| about.len()).filter(|&size| size > 0);
        (Box::new(file), size)
    };
    let mut table = Table::open(input, &options.registry(registry))?;
    let mut output = io::stdout().lock();
    if targets.is_empty() {
        output.write_all(listing::columns(&table).as_bytes()).map_err(Stop::Output)?;
    } else {
        let changes = plan::changes(registry, &table, &targets)?;
        rewrite::table(&mut table, &changes, size, &mut output)?;
    }
    output.flush().map_err(Stop::Output)
}

fn flag_for(remedy: &Remedy) -> String {
    match remedy {
        Remedy::HeaderLine => "state the header's line with `--header LINE`".into(),
        Remedy::Separator => "state the separator with `--separator`".into(),
        Remedy::DecimalMark => "state the decimal mark with `--decimal .` or `--decimal ,`".into(),
        Remedy::Unit(name) => {
            format!("state the unit with `--from {}`", word(&format!("{name}=UNIT")))
        }
        Remedy::Missing(cell) => {
            format!("if it marks a missing value, say so with `--missing {}`", word(cell))
        }
        Remedy::MissingOrNot(cell) => format!(
            "pass it through with `--missing {cell}`, or convert it with `--not-missing {cell}`"
        ),
        Remedy::AllowTotals => {
            "remove it, or convert it as any other row with `--allow-totals`".into()
        }
        Remedy::MayLack(_) => unreachable!("only typed rows have fields"),
    }
}

/// Text as one word of a shell's command.
fn word(text: &str) -> String {
    match text.chars().all(|c| c.is_alphanumeric() || "=_-./:".contains(c)) {
        true => text.to_owned(),
        false => format!("'{}'", text.replace('\'', r"'\''")),
    }
}
