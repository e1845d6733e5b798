//! The bounds on the dimensions of each operator, as its documentation shows them.
//!
//! The library implements these, and no other crate may. Code seldom names them, since
//! [`Dimension`](crate::Dimension) and [`Scalar`](super::Scalar) imply the ones that it needs.
//!
//! | operator | bound |
//! |---|---|
//! | `a + b`, `a += b` | [`A: Plus<B>`](Plus), [`A: PlusAssign<B>`](PlusAssign) |
//! | `a - b`, `a -= b` | [`A: Minus<B>`](Minus), [`A: MinusAssign<B>`](MinusAssign) |
//! | `-a` | [`A: Negate`](Negate) |
//! | `a * b`, `a / b` | [`B: Factor<A>`](Factor) |
//! | `a *= b`, `a /= b`, a sum with a plain number | [`IsPlain`] |
//!
//! The bounds on the numbers inside are in [`number`](crate::number).

pub use crate::typelevel::rules::{Factor, IsPlain};
pub use crate::typelevel::sums::{Minus, MinusAssign, Negate, Plus, PlusAssign};
