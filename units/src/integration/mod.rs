//! The types and traits of other crates. All but `Duration` are optional features.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "num-complex")]
mod complex;
mod duration;
#[cfg(any(feature = "glam", feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
mod factor;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "serde")]
pub mod serde;
