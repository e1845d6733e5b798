//! The arithmetic of decibels.
//!
//! The standard library's `powf` and `log10` will not do here. They are not `const`, they need
//! `std`, and the `-174.0 / 10.0` that would go into one is already wrong by enough to move the
//! result by 20 units in the last place. So a level is split into whole decades, which are exact,
//! and a remainder, which goes through a series in twice the precision of an `f64`.

mod level;
mod pair;
mod series;

pub use level::Level;
pub use pair::Pair;
pub use series::{Precision, log10_of_one_plus, ten_to};
