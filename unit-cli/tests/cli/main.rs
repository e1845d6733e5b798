//! The `convert` program, run as its users run it.

mod calculator;
mod explain;
mod flags;
mod kinds;
mod manual;
mod messages;
mod parts;
mod program;
#[cfg(unix)]
mod prompt;
mod random;
mod stream;
mod tables;
mod targets;
