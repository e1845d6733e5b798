//! The crate as its users see it. All modules share one binary, which links once.

mod catalogue;
mod support;
mod tables;
