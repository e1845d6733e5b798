//! Counts of steps with the types and traits of other crates. `bytemuck` needs only derives.

#[cfg(feature = "defmt")]
mod defmt;
mod duration;
#[cfg(feature = "fugit")]
mod fugit;
#[cfg(feature = "serde")]
mod serde;
