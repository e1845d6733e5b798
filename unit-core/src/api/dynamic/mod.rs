//! Units and quantities whose dimension is known only at run time.

mod operators;
pub(crate) mod parts;
mod quantity;
#[cfg(feature = "serde")]
pub(crate) mod stored;
mod unit;

pub use quantity::DynQuantity;
pub use unit::DynUnit;
