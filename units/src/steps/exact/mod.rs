//! Exact arithmetic on counts and steps.
//!
//! Every conversion is `(count * times + plus) / over`, rounded once. The three factors are worked
//! out when compiling ([`formula`]), and so is the narrowest integer in which no count can make the
//! expression overflow ([`plan`]). Where no primitive integer is wide enough, big numbers are used.

#[cfg(any(feature = "std", feature = "serde"))]
pub(super) use unit_exact as big;
pub(super) mod float;
pub(crate) mod formula;
pub(crate) mod plan;
