//! Arithmetic without rounding, and a fast approximation that knows when it suffices.
//!
//! A big-number crate would add seconds to every user's build, so the few operations needed are
//! here. The tests check them against `num-bigint`.

mod exact;
mod natural;
mod ratio;
mod wide;

pub(crate) use exact::{Exact, shortest_text};
pub(crate) use natural::Natural;
pub use ratio::Exponent;
pub(crate) use wide::Wide;
