//! From the tokens of a line to its answer.

mod answer;
mod parts;
mod reading;
mod target;

pub use answer::{Answer, Outcome};
pub use target::{Layout, answer};
