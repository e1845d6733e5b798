//! Messages on standard error: the cause, the text with a caret under the fault, and advice.

use crate::problem::Problem;
use std::env;
use std::io::{self, IsTerminal, Write};
use std::ops::Range;
use unicode_width::UnicodeWidthStr;
use units::__private::internal::Escaped;

/// Characters shown of a long line: before the fault, of it, and after it.
const SHOWN: [usize; 3] = [48, 60, 24];

const RED: &str = "1;31";
const YELLOW: &str = "1;33";
const CYAN: &str = "1;36";

pub fn problem(problem: &Problem, line: &str) {
    emit(&drawn("", problem, line));
}

/// Fails only if the reader of the messages has left, since an endless stream must then end.
pub fn numbered_problem(number: u64, problem: &Problem, line: &str) -> io::Result<()> {
    match io::stderr().write_all(drawn(&format!("line {number}: "), problem, line).as_bytes()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(error),
        _ => Ok(()),
    }
}

/// A definition file that did not load.
pub fn definitions(error: &units::Error) {
    let place = error.location().map(|location| format!("{location}: ")).unwrap_or_default();
    let problem = Problem { span: error.span(), ..error.into() };
    emit(&drawn(&place, &problem, error.text().unwrap_or("")));
}

/// A message from clap, which repeats arguments as they came.
pub fn usage(message: &str) {
    let lines: String = message.lines().map(|line| format!("{}\n", Escaped(line))).collect();
    emit(&lines.replacen("error:", &paint(RED, "error:"), 1));
}

pub fn warning(message: &str) {
    emit(&format!("{} {}\n", paint(YELLOW, "warning:"), Escaped(message)));
}

fn drawn(place: &str, problem: &Problem, line: &str) -> String {
    let mut text = format!("{} {place}{}\n", paint(RED, "error:"), Escaped(&problem.message));
    let span = problem.span.clone().filter(|_| !line.trim().is_empty());
    if let Some([before, fault, after]) = span.and_then(|span| excerpt(line, span)) {
        let (indent, carets) = (" ".repeat(before.width()), "^".repeat(fault.width().max(1)));
        text += &format!("  {before}{fault}{after}\n  {indent}{}\n", paint(RED, &carets));
    }
    if let Some(help) = &problem.help {
        text += &format!("{} {}\n", paint(CYAN, "help:"), Escaped(help));
    }
    text
}

/// The text before, in and after `span`, as it is to appear.
fn excerpt(line: &str, span: Range<usize>) -> Option<[String; 3]> {
    let shown = |text: &str| Escaped(&text.replace('\t', " ")).to_string();
    let head = |text: &str, most| match text.char_indices().nth(most) {
        Some((cut, _)) => shown(&text[..cut]) + "…",
        None => shown(text),
    };
    let tail = |text: &str, most| match text.char_indices().nth_back(most) {
        Some((cut, c)) => format!("…{}", shown(&text[cut + c.len_utf8()..])),
        None => shown(text),
    };
    let (before, after) = (line.get(..span.start)?, line.get(span.end..)?);
    let spare = SHOWN[0].saturating_sub(before.chars().count());
    Some([tail(before, SHOWN[0]), head(line.get(span)?, SHOWN[1]), head(after, SHOWN[2] + spare)])
}

fn paint(colour: &str, text: &str) -> String {
    if wants_colour() { format!("\x1b[{colour}m{text}\x1b[0m") } else { text.to_owned() }
}

fn wants_colour() -> bool {
    // Windows Terminal sets no `TERM`, and the older console prints the codes as they are.
    let is_capable =
        env::var_os("TERM").map_or(env::var_os("WT_SESSION").is_some(), |term| term != "dumb");
    is_capable
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && io::stderr().is_terminal()
}

fn emit(text: &str) {
    // There is nowhere left to report a failure to, and the exit status still tells.
    let _ = io::stderr().write_all(text.as_bytes());
}
