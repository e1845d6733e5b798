//! Binary formats get the bare number.

use crate::support::field;
use postcard::{from_bytes, to_allocvec};
use std::time::Duration;
use units::formats::{ByteCount, DurationText};
use units::{Length, Temperature, qty};

#[test]
fn a_quantity_is_its_number_in_base_units() {
    assert_eq!(to_allocvec(&qty!(1 ft)).unwrap(), 0.3048f64.to_le_bytes());
    assert_eq!(to_allocvec(&qty!(1f32 km)).unwrap(), 1000f32.to_le_bytes());
    assert_eq!(to_allocvec(&qty!([1, 2] m)).unwrap(), to_allocvec(&[1.0, 2.0]).unwrap());
    assert_eq!(from_bytes::<Temperature>(&273.15f64.to_le_bytes()), Ok(qty!(0 degC)));
    assert_eq!(from_bytes::<Length>(&[0; 4]), Err(postcard::Error::DeserializeUnexpectedEnd));
}

#[test]
fn a_format_changes_nothing() {
    units::serde_format!(Feet: write(ft), bare(ft));
    field!(Height("Feet", Length));
    field!(Timeout("DurationText", Duration));
    field!(Size("ByteCount", u64));
    let duration = Duration::new(3, 4);
    assert_eq!(to_allocvec(&Height(qty!(2 m))).unwrap(), 2f64.to_le_bytes());
    assert_eq!(to_allocvec(&Timeout(duration)), to_allocvec(&duration));
    assert_eq!(to_allocvec(&Size(300)), to_allocvec(&300u64));
}
