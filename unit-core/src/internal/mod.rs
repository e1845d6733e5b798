//! What the other crates of this workspace need beyond the public interface.
//!
//! Nothing here is covered by the compatibility promise: the crates pin each other's version.
//!
//! What only some programs use is `#[inline]`, so that only they spend time compiling it.

pub mod cli;
mod constants;
mod count;
mod literal;
mod prefix;
mod shape;
mod system;
mod written;

#[cfg(feature = "serde")]
pub use crate::dynamic::stored::{deserialize_quantity, deserialize_unit};
pub use crate::error::Escaped;
pub use constants::Constant;
pub use literal::{Scale, base_floats, dimension_name, narrow_value, second_readings, with_unit};
pub use prefix::{Steps, with_prefix};
pub use shape::{Float, MAX_BASES, MAX_HALVES, Shape, base_value, from_base_value, parse};
pub use system::{Dimension, Loaded, System, from_bundle, load};
pub use written::Notation;

/// The shortest text that reads back as `value`, in scientific notation only at the extremes.
pub fn shortest_text(value: f64) -> String {
    crate::number::shortest_text(value)
}
