//! The types and traits of other crates. All but `Duration` are optional features.
//!
//! serde has the module `formats`, and `bytemuck` needs only derives.

#[cfg(any(feature = "approx", feature = "approx-05"))]
mod approx;
#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "num-dual")]
pub(crate) mod derivative;
mod duration;
#[cfg(any(
    feature = "glam",
    feature = "glam-033",
    feature = "nalgebra",
    feature = "ndarray",
    feature = "num-complex"
))]
mod factor;
#[cfg(any(feature = "fugit", feature = "fugit-06"))]
mod fugit;
#[cfg(any(feature = "glam", feature = "glam-033"))]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-dual")]
mod num_dual;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "rust_decimal")]
pub(crate) mod rust_decimal;
#[cfg(feature = "uom")]
mod uom;
