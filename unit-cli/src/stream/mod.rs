//! Answering the lines of standard input, one by one.

mod lines;

use crate::problem::Problem;
use crate::query::Layout;
use crate::report;
use crate::session::Session;
use lines::{Line, Lines};
use std::io::{self, BufWriter, Read, Write};

const CHUNK_BYTES: usize = 64 << 10;

/// Tells whether every line was answered.
pub fn run(session: Session) -> io::Result<bool> {
    let output = BufWriter::with_capacity(CHUNK_BYTES, io::stdout().lock());
    let mut stream = Stream { session, output, went_well: true };
    match stream.answer_all(io::stdin().lock()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error),
        _ => Ok(stream.went_well),
    }
}

/// Whether a line is blank or a comment.
pub fn asks_nothing(line: &str) -> bool {
    matches!(line.trim_start().chars().next(), None | Some('#'))
}

struct Stream<W> {
    session: Session,
    output: W,
    went_well: bool,
}

impl<W: Write> Stream<W> {
    fn answer_all(&mut self, mut input: impl Read) -> io::Result<()> {
        let (mut lines, mut chunk) = (Lines::default(), vec![0; CHUNK_BYTES]);
        loop {
            // The next read may wait on a program that is itself waiting for these answers.
            self.output.flush()?;
            let len = match input.read(&mut chunk) {
                Ok(0) => break,
                Ok(len) => len,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => {
                    report::problem(&Problem::new(format!("cannot read the input: {error}")), "");
                    self.went_well = false;
                    return Ok(());
                }
            };
            lines.feed(&chunk[..len], &mut |line| self.answer(line))?;
        }
        lines.finish(&mut |line| self.answer(line))?;
        self.output.flush()
    }

    fn answer(&mut self, Line { number, text, fault }: Line<'_>) -> io::Result<()> {
        let result = match fault {
            _ if text.trim_start().starts_with('#') => return Ok(()),
            Some(problem) => Err(problem),
            None if asks_nothing(text) => return Ok(()),
            None => self.session.answer(text, Layout::Stream),
        };
        match result {
            Ok(answer) => write!(self.output, "{answer}\n{}", answer.explanation),
            Err(problem) => {
                // Keeps results and messages in order where both go to one place.
                self.output.flush()?;
                self.went_well = false;
                report::numbered_problem(number, &problem, text)
            }
        }
    }
}
