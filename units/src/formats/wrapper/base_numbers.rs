//! The wrapper for bare numbers that loses no value.

#[path = "passing/mod.rs"]
mod passing;

use unit_formats::Wrapper;

/// Makes every quantity in a document a bare number in base units, and loses none.
///
/// It goes round a serializer or a deserializer. Where a crate gives you neither, it goes round the
/// value instead. Each quantity inside is then stored as with [`BaseNumber`](crate::formats::BaseNumber),
/// unless its field has a format of its own. Counts of steps and run-time quantities stay text.
///
/// In JSON, infinity and NaN are the texts `"inf"` and `"NaN"`. [`AsUom`](super::AsUom) writes `null` for
/// them, as uom does.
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

// These are the names by which `passing` knows the wrapper.
use {BaseNumbers as Wrap, BaseNumbersError as WrapError};
const WRAPPER: Wrapper = Wrapper::BaseNumbers;
