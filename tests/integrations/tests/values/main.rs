//! The values of other crates inside a quantity, and their comparisons, against the real crates.

mod approx;
mod complex;
mod glam;
mod inference;
mod nalgebra;
mod ndarray;
mod shapes;
#[path = "../formats/support.rs"]
#[allow(unused, reason = "the tests of formats use the rest")]
mod support;
