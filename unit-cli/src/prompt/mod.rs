//! The prompt at a terminal.

mod completion;
mod history;

use crate::calculator::Function;
use crate::problem::Problem;
use crate::query::Layout;
use crate::session::Session;
use crate::{list, report, stream};
use completion::Names;
use history::History;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config};
use std::io::{self, Write};
use std::ops::ControlFlow;

type Editor = rustyline::Editor<Names, FileHistory>;

const GREETING: &str = "Try `5 feet to meters`. `help` says more, and Ctrl-D leaves.";

const HELP: &str = "\
5 ft 2 in to cm        convert; `in` or a space does as well as `to`
88 mph                 with no target, the value in SI units
(5 m + 2 ft) * 3       calculate with + - * / ^ and brackets
width = 12 ft          set a variable; `ans` is the last answer
list pressure          the units of a dimension, or those that match a word
quit                   leave, as `exit` and Ctrl-D do

Tab completes names, Up recalls lines and Ctrl-R searches them.
Functions:";

/// Tells whether the terminal worked to the end. Refused lines do not count against that.
pub fn run(mut session: Session) -> io::Result<bool> {
    let mut editor = match editor() {
        Ok(editor) => editor,
        Err(error) => return Ok(give_up(&error)),
    };
    writeln!(io::stdout(), "{GREETING}")?;
    let mut history = History::load(&mut editor);
    editor.set_helper(Some(Names::new(session.registry())));
    loop {
        let entry = match editor.readline("> ") {
            Ok(entry) => entry,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(true),
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                report::problem(&Problem::new("the text is not valid UTF-8"), "");
                continue;
            }
            Err(error) => return Ok(give_up(&error)),
        };
        // Pasted text may have several lines.
        for line in entry.lines().filter(|line| !stream::asks_nothing(line)) {
            history.add(&mut editor, line);
            if obey(&mut session, line)?.is_break() {
                return Ok(true);
            }
        }
        if let Some(names) = editor.helper_mut() {
            names.set_variables(session.variable_names());
        }
    }
}

fn editor() -> rustyline::Result<Editor> {
    let config = Config::builder().completion_type(CompletionType::List);
    Editor::with_config(config.max_history_size(history::LINES)?.build())
}

fn give_up(error: &ReadlineError) -> bool {
    report::problem(&Problem::new(format!("cannot use the terminal: {error}")), "");
    false
}

fn obey(session: &mut Session, line: &str) -> io::Result<ControlFlow<()>> {
    let registry = session.registry().clone();
    let reply = match line.trim().split_once(' ').unwrap_or((line.trim(), "")) {
        ("quit" | "exit", "") => return Ok(ControlFlow::Break(())),
        ("help" | "?", "") => Ok(help()),
        ("list", word) if !word.contains('=') => list::table(&registry, word.trim()),
        // A person reads this, and the unit shows how the target was understood.
        _ => session.answer(line, Layout::Prompt).and_then(|answer| {
            Ok(format!("{}\n{}", answer.with_unit(&registry)?, answer.explanation))
        }),
    };
    match reply {
        Ok(text) => io::stdout().write_all(text.as_bytes())?,
        Err(problem) => report::problem(&problem, line),
    }
    Ok(ControlFlow::Continue(()))
}

fn help() -> String {
    let names: Vec<_> = Function::names().collect();
    let rows: String = names.chunks(12).map(|row| format!("  {}\n", row.join(" "))).collect();
    format!("{HELP}\n{rows}")
}
