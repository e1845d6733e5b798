//! The bridge to typed quantities: what the macros generate from, and the text that they are stored as.
//!
//! It may use every other layer.

mod constants;
#[cfg(feature = "table")]
mod conversion;
mod count;
mod decimal;
mod exact;
mod kinds;
mod literal;
mod measured;
mod scaled;
mod sets;
mod shape;
pub mod steps;
mod stored;
mod stored_count;
mod system;

pub use crate::catalog::key;
pub use constants::Constant;
#[cfg(feature = "table")]
pub use conversion::{CellNumber, Conversion};
pub use count::{Counter, Place};
pub use exact::exact_scale;
pub use kinds::{KindType, kind_warning, owned, readers};
pub use literal::{
    Scale, base_floats, dimension_name, literal, narrow_value, second_readings, unit_words,
    with_unit,
};
pub use measured::parse_measured;
pub use scaled::ScaledUnit;
pub use sets::{name_of_shape, refuse_set, shape_named, share_dimensions};
pub use shape::{Float, MAX_BASES, MAX_HALVES, Shape, base_value, from_base_value, parse};
pub use stored::Notation;
pub use system::{Dimension, Loaded, PLAIN, System, from_bundle, load};
