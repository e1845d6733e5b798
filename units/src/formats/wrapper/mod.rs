//! Base-unit numbers for a whole document.
//!
//! The wrapper changes nothing that passes through it. It only swaps the serializer's type of error
//! for [`BaseNumbersError`], and a quantity looks for that type. The error is the one thing that
//! serde keeps when it buffers input for `flatten` or `tag`, so the choice reaches those fields too,
//! with no global state.

mod de;
mod ser;

use core::any::type_name;
use core::fmt;

/// Makes every quantity in a document a bare number in base units, as uom stores them.
///
/// It goes round a serializer or a deserializer. Where a crate gives you neither, it goes round the
/// value instead. Each quantity inside is then stored as with [`BaseNumber`](super::BaseNumber),
/// unless its field has a format of its own. Counts of steps and run-time quantities stay text.
///
/// A number has no dimension, so the variants of an `untagged` enum must differ in more than that,
/// or the first one takes it.
///
/// # Example
///
/// ```
/// use serde::{Deserialize, Serialize};
/// use units::formats::BaseNumbers;
/// use units::{Length, qty};
///
/// #[derive(Serialize, Deserialize)]
/// struct Track {
///     laps: Vec<Length>,
/// }
///
/// let mut json = serde_json::Deserializer::from_str(r#"{"laps": [400.0]}"#);
/// let track = Track::deserialize(BaseNumbers(&mut json))?;
/// assert_eq!(track.laps, [qty!(400 m)]);
///
/// let text = serde_json::to_string(&BaseNumbers(&track))?;
/// assert_eq!(text, r#"{"laps":[400.0]}"#);
/// let BaseNumbers(track): BaseNumbers<Track> = serde_json::from_str(&text)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BaseNumbers<T>(pub T);

/// The error of a serializer or deserializer inside [`BaseNumbers`]. It prints as that error does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BaseNumbersError<E>(pub E);

impl<E: fmt::Display> fmt::Display for BaseNumbersError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<E: serde::ser::StdError> serde::ser::StdError for BaseNumbersError<E> {
    fn source(&self) -> Option<&(dyn serde::ser::StdError + 'static)> {
        self.0.source()
    }
}

/// Wraps the parts of a serializer or deserializer: its visitors, its lists, its maps.
pub struct Part<T>(T);

// The names of types are constants, so once these are inlined nothing of them is left to run.

/// Whether `E` is the error of a serializer or deserializer inside [`BaseNumbers`].
#[inline(always)]
pub(super) fn is_wrapped<E>() -> bool {
    type_name::<E>().starts_with(ERROR)
}

/// The name of a type, from the first part of it that is not one of our wrappers.
#[inline(always)]
pub(super) fn inner_name<T>() -> &'static str {
    #[cold]
    fn innermost(name: &str) -> &str {
        unwrapped(name).map_or(name, innermost)
    }
    // A loop would be left to run, so only a wrapper inside another gets one.
    let name = unwrapped(type_name::<T>()).unwrap_or(type_name::<T>());
    if unwrapped(name).is_some() { innermost(name) } else { name }
}

#[inline(always)]
fn unwrapped(name: &str) -> Option<&str> {
    name.strip_prefix(WRAPPER).or_else(|| name.strip_prefix(ERROR))
}

const WRAPPER: &str = concat!(module_path!(), "::BaseNumbers<");
const ERROR: &str = concat!(module_path!(), "::BaseNumbersError<");
