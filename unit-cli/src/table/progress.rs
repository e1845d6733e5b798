//! A line on the terminal that shows how far a long conversion has come.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// A short conversion shows nothing.
const FIRST_AFTER: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(200);

pub struct Progress {
    /// The size of the file, if it has one.
    size: Option<u64>,
    /// When to draw next. There is no such time where nobody would see it.
    due: Option<Instant>,
    /// How many characters are on the line.
    drawn: usize,
}

impl Progress {
    pub fn new(size: Option<u64>) -> Self {
        // Rows that go to the terminal show the progress themselves, and the line would break them up.
        let is_watched = io::stderr().is_terminal() && !io::stdout().is_terminal();
        Self { size, due: is_watched.then(|| Instant::now() + FIRST_AFTER), drawn: 0 }
    }

    pub fn update(&mut self, bytes: u64) {
        if self.due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let megabytes = bytes / 1_000_000;
        self.draw(&match self.size {
            Some(size) => format!("converting: {megabytes} MB, {}%", bytes.min(size) * 100 / size),
            None => format!("converting: {megabytes} MB"),
        });
        self.due = Some(Instant::now() + INTERVAL);
    }

    fn draw(&mut self, text: &str) {
        // The table matters, and this line does not.
        let _ = write!(io::stderr(), "\r{text:0$}\r", self.drawn);
        self.drawn = text.len();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.drawn > 0 {
            self.draw("");
        }
    }
}
