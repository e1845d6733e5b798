//! Arithmetic without rounding, and a fast approximation that knows when it suffices.
//!
//! It may use `base`. The whole numbers are our own because they keep up to 256 bits off the heap,
//! which nearly every conversion stays within. The tests check them against `num-bigint`.

mod exact;
mod exponent;
mod natural;
mod wide;

pub use exact::Rational;
pub use exact::shortest_text;
pub(crate) use exact::{Exact, shortest_digits};
pub use exponent::Exponent;
pub(crate) use exponent::exponent_limit;
pub(crate) use natural::Natural;
pub(crate) use wide::Wide;
