//! The program at a terminal.

use crate::program::command;
use rexpect::process::WaitStatus;
use rexpect::session::{PtySession, spawn_command};
use std::fs;
use std::path::Path;
use std::process::Command;

/// Only so that a fault fails the test and does not hang it.
const PATIENCE_MS: u64 = 60_000;

struct Terminal(PtySession);

impl Terminal {
    fn start(command: Command) -> Self {
        Self(spawn_command(command, Some(PATIENCE_MS)).unwrap())
    }

    fn prompt(state: &Path) -> Self {
        let mut command = command();
        command.env("XDG_STATE_HOME", state).env("NO_COLOR", "1");
        let mut terminal = Self::start(command);
        terminal.shows("Ctrl-D leaves");
        terminal
    }

    /// Waits until the editor has the terminal, which it shows by turning on bracketed paste.
    #[track_caller]
    fn types(&mut self, keys: &str) -> &mut Self {
        self.shows("\x1b[?2004h");
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
        self
    }

    #[track_caller]
    fn shows(&mut self, text: &str) {
        self.0.exp_string(text).unwrap();
    }

    /// The rest of the output, and the exit status.
    fn end(&mut self) -> (String, i32) {
        let rest = self.0.exp_eof().unwrap();
        match self.0.process().wait().unwrap() {
            WaitStatus::Exited(_, status) => (rest, status),
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn a_session() {
    let state = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::prompt(state.path());
    terminal.types("5 feet to meters\r").shows("1.524 meters\r\n");
    terminal.types("wingspan = 12 ft\r").shows("3.6576 m\r\n");
    terminal.types("wings\t * 2 in ft\r").shows("24 ft\r\n");
    terminal.types("1 fortn\t to days\r").shows("14 days\r\n");
    terminal.types("5 metes\r").shows("error: unknown unit `metes`\r\n  5 metes\r\n    ^^^^^");
    terminal.types("never mind\x03");
    terminal.types("ans to weeks\r").shows("2 weeks\r\n");
    terminal.types("3 newton meters\r").shows("3 J\r\n");
    terminal.types("\x1b[200~1 km\n2 km\x1b[201~\r").shows("1000 m\r\n2000 m\r\n");
    terminal.types("list pressure\r").shows("pascal");
    terminal.types("help\r").shows("sqrt");
    assert_eq!(terminal.types("\x04").end().1, 0);
}

/// A terminal without bracketed paste sends the lines as if they were typed very fast.
#[test]
fn every_line_of_a_paste_is_answered() {
    let state = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::prompt(state.path());
    terminal.types("1 km\r2 km\r3 km\r");
    for answer in ["1000 m\r\n", "2000 m\r\n", "3000 m\r\n"] {
        terminal.shows(answer);
    }
    assert_eq!(terminal.types("\x04").end().1, 0);
}

#[test]
fn history_lasts_from_one_run_to_the_next() {
    let state = tempfile::tempdir().unwrap();
    let mut first = Terminal::prompt(state.path());
    first.types("6 * 7\r").shows("42\r\n");
    assert_eq!(first.types("quit\r").end().1, 0);
    assert!(fs::read_to_string(state.path().join("unit-cli/history")).unwrap().contains("6 * 7"));

    let mut second = Terminal::prompt(state.path());
    second.types("\x1b[A\x1b[A + 1\r").shows("43\r\n");
    assert_eq!(second.types("exit\r").end().1, 0);
}

#[test]
fn the_prompt_works_where_history_cannot_be_kept() {
    let state = tempfile::tempdir().unwrap();
    fs::create_dir_all(state.path().join("unit-cli/history")).unwrap();
    let mut terminal = Terminal::prompt(state.path());
    terminal.shows("warning: history is not kept");
    terminal.types("6 * 7\r").shows("42\r\n");
    assert_eq!(terminal.types("\x04").end().1, 0);
}

#[test]
fn colour_unless_it_is_turned_off() {
    for (name, value, has_colour) in
        [("NO_COLOR", "", true), ("NO_COLOR", "1", false), ("TERM", "dumb", false)]
    {
        let mut command = command();
        command.arg("5 metes").env(name, value);
        let (text, status) = Terminal::start(command).end();
        assert!(status == 1 && text.contains("unknown unit"));
        assert_eq!(text.contains('\x1b'), has_colour, "{name}={value}");
    }
}

#[test]
fn a_guess_is_shown_unasked() {
    let state = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::prompt(state.path());
    terminal.types("16 g to m/s^2\r").shows("`16 g` is read as 16 standard gravities, by a guess");
    terminal.types("2 ft to in\r").shows("24 in");
    terminal.types("\x04");
    let (rest, status) = terminal.end();
    assert!(status == 0 && !rest.contains("is read as"), "{rest}");
}
