//! Figures that are worked out in every way that `from-uom` rewrites.
//!
//! ```
//! # use units as si;
//! # use units::unit;
//!
//! let lap = <si::Length>::of(400.0, unit!(meter));
//! assert_eq!((lap * 2.5).get(unit!(kilometer)), 1.0);
//! ```

mod imports;
mod numbers;
mod patterns;
pub mod si;

/// Every figure, in an order that the rewrite does not change.
pub fn figures() -> Vec<f64> {
    [imports::figures(), numbers::figures(), patterns::figures()].concat()
}
