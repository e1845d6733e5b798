//! Numerical routines that work for any dimension, and stay checked.
//!
//! Each takes whole quantity types as its parameters, with bounds from `units::generic`. None of
//! them reaches for a bare number in base units, and each works for temperatures too.

mod calculus;
mod control;
mod gas;
mod statistics;
mod table;

pub use calculus::{newton, rk4, trapezoid};
pub use control::Pid;
pub use gas::{pressure, volume};
pub use statistics::{Line, standard_deviation};
pub use table::Table;
