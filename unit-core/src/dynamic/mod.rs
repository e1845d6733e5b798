//! Units and quantities whose dimension is known only at run time.

mod operators;
mod quantity;
mod unit;

pub use quantity::DynQuantity;
pub use unit::DynUnit;
