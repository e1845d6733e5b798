//! Definition files: from bytes on disk to a [`Catalog`](crate::catalog::Catalog).
//!
//! It may use `catalog` and the layers below it.

mod builtin;
mod decode;
mod excerpt;
mod index;
mod line;
mod sources;
mod spellings;

pub use decode::from_windows_1252;
pub(crate) use index::index;
pub(crate) use sources::Sources;
