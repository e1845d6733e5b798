//! Exact numbers and their digits, which `units` and `unit-core` share. It is no public interface.
//!
//! | to | use |
//! |---|---|
//! | hold a large whole number | [`Big`] when compiling or with no allocator, and otherwise `Natural` |
//! | hold a fraction | [`Fraction`], or [`Rational`] as the parameters of a type |
//! | round once to a float | [`FloatFormat`], or [`Wide`] where 128 bits settle it |
//! | read and write digits | [`Decimal`], [`Fraction::read`], [`Fraction::write_size`], [`pad`] |
//! | go to and from decibels | [`Level`] |
//!
//! Only `Natural` and its `SmallVec` need an allocator, and they are behind the feature `alloc`.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

mod float;
mod fraction;
mod logarithm;
mod places;
mod rational;
#[cfg(feature = "alloc")]
mod small_vec;
mod text;
mod whole;
mod wide;

pub use float::FloatFormat;
pub use fraction::{Fraction, Signed};
pub use logarithm::{Level, Pair, Precision, log10_of_one_plus, ten_to};
pub use rational::Rational;
#[cfg(feature = "alloc")]
pub use small_vec::SmallVec;
pub use text::{Decimal, POSITIONAL, Sink, length, pad, write_decimal, write_places, write_zeros};
pub use whole::Big;
#[cfg(feature = "alloc")]
pub use whole::Natural;
pub use wide::Wide;
