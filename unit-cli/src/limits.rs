//! The bounds that keep time, memory and stack small. `docs/tasks/command-line.md` lists them.

use crate::problem::Problem;

/// Bytes in one line, or in all the words of a command together.
pub const LINE_BYTES: usize = 4096;
/// Depth of brackets, calls and powers.
pub const DEPTH: usize = 32;
/// Operations for one line, over all the ways to read it that are tried.
pub const OPERATIONS: usize = 10_000;
/// Variables in one session.
pub const VARIABLES: usize = 1000;
/// Places, counted from the end of a line, at which a target with no `to` is looked for.
pub const TARGET_STARTS: usize = 16;
/// Units in a target such as `ft+in`. Each costs one reading of the expression.
pub const TARGET_PARTS: usize = 16;

pub fn line_too_long() -> Problem {
    Problem::new(format!("the text is longer than the limit of {LINE_BYTES} bytes (4 KiB)"))
}
