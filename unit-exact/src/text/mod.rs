//! Digits in and out, with no allocator.

mod decimal;
mod fraction;
mod padding;

pub use decimal::{Decimal, POSITIONAL, write_decimal};
pub use fraction::write_places;
pub use padding::{Sink, length, pad, write_zeros};
