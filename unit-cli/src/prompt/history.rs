//! The file that keeps the prompt's lines from one run to the next.

use super::Editor;
use crate::{limits, report};
use rustyline::error::ReadlineError;
use std::path::PathBuf;
use std::{env, fs, io};

/// How many lines are kept.
pub const LINES: usize = 1000;

pub struct History {
    /// `None` once it has failed, so that there is one warning and not one for each line.
    file: Option<PathBuf>,
}

impl History {
    pub fn load(editor: &mut Editor) -> Self {
        let mut history = Self { file: state_folder().map(|state| state.join("unit-cli/history")) };
        match history.file.as_ref().map(|file| editor.load_history(file)) {
            Some(Err(ReadlineError::Io(error))) if error.kind() == io::ErrorKind::NotFound => {}
            Some(Err(error)) => history.abandon(&error),
            _ => {}
        }
        history
    }

    /// Writes the line at once, so that closing the terminal loses nothing.
    pub fn add(&mut self, editor: &mut Editor, line: &str) {
        // A recalled line goes to the terminal as it is.
        if line.len() > limits::LINE_BYTES || line.contains(|c: char| c.is_control() && c != '\t') {
            return;
        }
        let saved = editor.add_history_entry(line).and_then(|_| {
            let Some(file) = &self.file else { return Ok(()) };
            file.parent().map_or(Ok(()), fs::create_dir_all)?;
            editor.append_history(file)
        });
        if let Err(error) = saved {
            self.abandon(&error);
        }
    }

    fn abandon(&mut self, error: &ReadlineError) {
        if let Some(file) = self.file.take() {
            report::warning(&format!("history is not kept in {}: {error}", file.display()));
        }
    }
}

fn state_folder() -> Option<PathBuf> {
    let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    folder("XDG_STATE_HOME").or_else(|| {
        if cfg!(windows) {
            folder("LOCALAPPDATA")
        } else {
            Some(folder("HOME")?.join(".local/state"))
        }
    })
}
