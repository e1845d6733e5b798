//! The wrapper for the very bytes that uom writes.

#[path = "passing/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "each wrapper needs impls of its own")]
mod passing;

use unit_formats::Wrapper;

/// Stores every quantity in a document byte for byte as uom does: as its number in base units.
///
/// It is used as [`BaseNumbers`](super::BaseNumbers) is, and differs from that in two ways. A count of
/// steps is its bare integer, as an integer quantity of uom is. And infinity and NaN are left to the
/// format, so JSON writes `null` for them, which reads back as `None` into an `Option` and is refused
/// for any other field.
///
/// # Example
///
/// ```
/// use units::formats::AsUom;
/// use units::{Length, qty};
///
/// let laps = [qty!(0.4 km), Length::from_base(f64::NAN)];
/// assert_eq!(serde_json::to_string(&AsUom(laps))?, "[400.0,null]");
///
/// let AsUom(lap): AsUom<Length> = serde_json::from_str("400.0")?;
/// assert_eq!(lap, qty!(400 m));
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AsUom<T>(pub T);

/// The error of a serializer or deserializer inside [`AsUom`]. It prints as that error does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AsUomError<E>(pub E);

// These are the names by which `passing` knows the wrapper.
use {AsUom as Wrap, AsUomError as WrapError};
const WRAPPER: Wrapper = Wrapper::AsUom;
