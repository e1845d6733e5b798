//! Exact arithmetic on counts and steps.
//!
//! Every conversion is `(count * times + plus) / over`, rounded once. The three factors are worked
//! out when compiling ([`formula`]), and so is the narrowest integer in which no count can make the
//! expression overflow ([`plan`]). Where no primitive integer is wide enough, big numbers are used.

pub(super) mod float;
pub(crate) mod formula;
pub(crate) mod plan;
