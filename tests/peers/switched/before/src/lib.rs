//! Figures that are worked out in every way that `from-uom` rewrites.
//!
//! ```
//! # use uom::si::f64 as si;
//! use uom::si::length::{kilometer, meter};
//!
//! let lap = si::Length::new::<meter>(400.0);
//! assert_eq!((lap * 2.5).get::<kilometer>(), 1.0);
//! ```

mod imports;
mod numbers;
mod patterns;
pub mod si;

/// Every figure, in an order that the rewrite does not change.
pub fn figures() -> Vec<f64> {
    [imports::figures(), numbers::figures(), patterns::figures()].concat()
}
