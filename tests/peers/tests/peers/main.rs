//! `units` beside the real crates that its features are for. `.ci/peers` runs these.

#[cfg(feature = "arbitrary-precision")]
mod arbitrary_precision;
mod arrays;
mod games;
mod uom_names;
mod uom_switch;
mod uom_values;
