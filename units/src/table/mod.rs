//! Tables whose headers have units, as typed rows. This needs the feature `csv`.
//!
//! ```
//! use units::table::Reader;
//! use units::{Temperature, Velocity, qty};
//!
//! #[derive(serde::Deserialize)]
//! struct Row { air_temperature: Temperature, speed: Option<Velocity>, note: String }
//!
//! let file = "Note;Air Temperature [°F];Speed (km/h)\ncalm;68;\ngusty;70,7;36\n".as_bytes();
//! let rows = Reader::new(file)?.rows::<Row>().collect::<Result<Vec<_>, _>>()?;
//! assert_eq!(rows[0].air_temperature, qty!(20 degC));
//! assert_eq!([rows[0].speed, rows[1].speed], [None, Some(qty!(10 m/s))]);
//! # Ok::<(), units::table::Error>(())
//! ```
//!
//! A [`Reader`] finds the header, the units, the separator and the encoding, and refuses a file in
//! which one of them has two readings. [`Options`] states what it cannot find. A [`Writer`] writes
//! a table that the reader takes back.

// From bytes to cells.
mod input;
mod missing;
mod number;
mod records;
// From the start of a file to its columns and their units.
mod column;
mod doubt;
mod heading;
mod layout;
mod lexicon;
mod naming;
mod source;
mod survey;
mod totals;
// Between cells and the fields of a struct.
pub(crate) mod hook;
mod read;
mod write;

mod error;
mod options;

pub use column::Column;
pub use error::{Error, ErrorKind};
pub use options::Options;
pub use read::{Field, Reader, Rows};
pub use write::Writer;

/// What the `convert` program shares with the reader. It is not a public interface.
#[doc(hidden)]
pub mod __private {
    pub use super::column::Value;
    pub use super::error::Remedy;
    pub use super::heading::unit_in_row;
    pub use super::naming::Found;
    pub use super::source::{Part, Table};
    pub use super::survey::Survey;
}
