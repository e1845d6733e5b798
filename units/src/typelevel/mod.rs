//! Dimensions as types.
//!
//! A dimension has exactly one type: a marker such as `Force` where the definition file names it,
//! and otherwise a tuple of the base powers that are not zero, such as `(Length, Time<-5>)`. That
//! is what keeps type-level numbers out of error messages. The numbers exist only while a product
//! is worked out, in three steps. For `Velocity / Time`:
//!
//! 1. Each dimension gives its exponents as a [`list`], in the order of the base dimensions and
//!    without the zeros at the end: `[1, 0, -1]` and `[0, 0, 1]`.
//! 2. The lists are subtracted slot by slot, to `[1, 0, -2]`. An [`exponent`] is one of 49 types,
//!    and carries its row of the addition table as associated types.
//! 3. The list is walked through a trie of the named dimensions ([`naming`]). The branches `One`,
//!    `Zero` and `MinusTwo` lead to a node whose name is `Acceleration`. A missing branch leads to
//!    `Unnamed`, whose name is the [`tuple`] built from the list.
//!
//! Every step is a generic associated type with no `where` clause, so the compiler only looks
//! things up and never searches. That makes it quick, and it makes every operation total: generic
//! code needs no bound beyond `D: Dimension`.
//!
//! Totality leaves no bound to fail when an exponent leaves the range. The table then gives a type
//! whose walk never ends, and the compiler stops with an error that shows that type's name.
//!
//! [`rules`] has the bounds that refuse an operation, each with its message, and [`roles`] has those
//! for points. [`terms`] tells a sum of two amounts from one with a gain or a kind in it, and [`keys`]
//! says which kinds read a unit.

#![allow(missing_docs, reason = "only generated code names these items")]

pub mod dimension;
pub mod exponent;
pub mod keys;
pub mod list;
pub mod naming;
pub mod roles;
pub mod roots;
pub mod rules;
pub mod sums;
pub mod terms;
pub mod tuple;
