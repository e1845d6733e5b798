//! What only the output of the macros uses. None of it is a public interface.

pub(crate) mod applied;
pub(crate) mod expansion;
pub(crate) mod expected;
pub(crate) mod factor;
pub(crate) mod literal;
mod spread;
mod system;
