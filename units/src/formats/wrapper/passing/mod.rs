//! The impls that pass each call through a wrapper. Each wrapper has this module inside its own, and
//! gives it the names `Wrap`, `WrapError` and `WRAPPER`.

mod de;
mod ser;

use super::{WRAPPER, Wrap, WrapError};
use crate::formats::wrapper::within;
use core::fmt;
use serde::ser::StdError;

/// Wraps the parts of a serializer or deserializer: its visitors, its lists, its maps.
pub struct Part<T>(T);

impl<E: fmt::Display> fmt::Display for WrapError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<E: StdError> StdError for WrapError<E> {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.0.source()
    }
}
