//! Bounds for code that is generic over the dimension.

pub use crate::dimension::Measurable;
