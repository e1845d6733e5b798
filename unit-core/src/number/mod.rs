//! Fractions of any size, with the limits and the errors of the unit language.
//!
//! It may use `base`. The whole numbers, the rounding and the digits are those of `unit-exact`.

mod exact;
mod exponent;

pub use exact::shortest_text;
pub(crate) use exact::{Exact, shortest_digits};
pub use exponent::Exponent;
pub(crate) use exponent::exponent_limit;
pub use unit_exact::Rational;
pub(crate) use unit_exact::{Natural, Wide};
