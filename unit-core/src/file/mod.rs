//! Definition files: from bytes on disk to a [`Catalog`](crate::catalog::Catalog).

mod builtin;
mod decode;
mod index;
mod line;
mod sources;

pub(crate) use index::index;
pub(crate) use sources::Sources;
