//! What the other crates of this workspace need beyond the public interface.
//!
//! Nothing here is covered by the compatibility promise: the crates pin each other's version.

pub use crate::api::calculator::{self as cli, meanings};
#[cfg(feature = "serde")]
pub use crate::api::dynamic::stored::{deserialize_quantity, deserialize_unit, read_text};
pub use crate::api::prefixed::{Steps, with_prefix};
#[cfg(feature = "serde")]
pub use crate::api::source;
pub use crate::base::error::{Escaped, Quoted};
pub use crate::files::encoding::{Encoding, narrow_text, to_windows_1252};
pub use crate::names::slips;
pub use crate::number::shortest_text;
pub use crate::reading::Guessing;
pub use crate::typed::*;
