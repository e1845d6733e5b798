//! Large whole numbers that are not negative.
//!
//! The arithmetic is in [`limbs`], and the two types only give it room. They are our own because no
//! crate offers numbers that work when compiling, or that keep 256 bits off the heap, which nearly
//! every conversion stays within. The tests check both against `num-bigint`.

mod big;
mod limbs;
#[cfg(feature = "alloc")]
mod natural;

pub use big::Big;
#[cfg(feature = "alloc")]
pub use natural::Natural;
