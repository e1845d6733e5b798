//! Definition files: from bytes on disk to a [`Catalog`](crate::catalog::Catalog).

mod builtin;
mod decode;
mod head;
mod index;
mod line;
mod piece;
mod sources;

pub(crate) use index::index;
pub(crate) use sources::Sources;
