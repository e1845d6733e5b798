//! Definition files: from bytes on disk to a [`Catalog`](crate::catalog::Catalog).
//!
//! It may use `catalog` and the layers below it.

mod builtin;
mod decode;
pub(crate) mod encoding;
mod excerpt;
mod index;
mod line;
mod sources;
mod spellings;

pub(crate) use index::index;
pub(crate) use sources::Sources;
