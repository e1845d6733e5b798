//! What every layer needs: the error type, the limits, look-alike characters and a short list.
//!
//! It uses nothing else in the crate.

pub(crate) mod chars;
pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod small_vec {
    pub(crate) use unit_exact::SmallVec;
}
