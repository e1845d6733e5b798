//! Arithmetic on quantities.
//!
//! The calculator knows operators, brackets, functions and variables, and nothing of numbers or
//! units: it finds where each operand ends, and the registry reads that text.

mod angles;
mod evaluate;
mod functions;
mod hyphen;
mod numbers;
mod operand;
mod parser;
mod scope;
mod tree;

pub use functions::Function;
pub use scope::{Scope, Variables};
pub use tree::Calculation;
