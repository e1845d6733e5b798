//! Text that the variants of an `untagged` enum take turns at.

use crate::support::{field, json, read, refusal};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::time::Duration;
use units::formats::{BaseNumber, DurationText};
use units::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Either<A, B> {
    First(A),
    Second(B),
}

use Either::{First, Second};

field!(Timeout("DurationText", Duration));

#[test]
fn text_with_an_exact_reading_gets_no_loose_one() {
    let lap = Second::<Timeout, Length>(qty!(400 m));
    assert_eq!(read::<Either<_, _>>(&json(&lap)), lap);
    assert_eq!(read::<Either<Acceleration, Mass>>(r#""500 g""#), Second(qty!(500 g)));
    assert_eq!(read::<Either<Resistance, Temperature>>(r#""300K""#), Second(qty!(300 K)));
    let load: Either<Pressure, Qty![kg / m ^ 2]> = read(r#""5 kg/m^2""#);
    assert_eq!(load, Second(qty!(5 kg/m^2)));
}

#[test]
fn that_holds_for_every_type_of_field() {
    serde_format!(Ohms: count(ohm));
    field!(Count("Ohms", u32));
    field!(Bare("BaseNumber", Acceleration));
    field!(Brewed("crate::brew::serde", Qty![ohm, u32]));
    let warm = r#""300K""#;
    assert!(matches!(read::<Either<Count, Temperature>>(warm), Second(_)));
    assert!(matches!(read::<Either<Qty![ohm, u32], Temperature>>(warm), Second(_)));
    assert!(matches!(read::<Either<Brewed, Temperature>>(warm), Second(_)));
    assert!(matches!(read::<Either<Bare, Mass>>(r#""500 g""#), Second(_)));
    assert!(matches!(read::<Either<Vec<Acceleration<f32>>, Vec<Mass>>>(r#"["2 g"]"#), Second(_)));
}

#[test]
fn text_with_no_exact_reading_is_still_guessed() {
    let minutes = |count: u64| First(Timeout(Duration::from_secs(60 * count)));
    assert_eq!(read::<Either<Timeout, Length>>(r#""1h30m""#), minutes(90));
    assert_eq!(read::<Either<Timeout, Length>>(r#""1h 30m""#), minutes(90));
    assert_eq!(read::<Either<Pressure, Length>>(r#""30 PSI""#), First(qty!(30 psi)));
    assert_eq!(read::<Either<Resistance, Length>>(r#""4k7""#), First(qty!(4.7 kohm)));
}

#[test]
fn a_field_that_has_the_text_to_itself_is_still_guessed() {
    #[derive(Deserialize)]
    #[serde(tag = "kind")]
    enum Job {
        Wait { time: Timeout },
    }
    let Job::Wait { time } = read(r#"{"kind": "Wait", "time": "10m"}"#);
    assert_eq!(time.0.as_secs(), 600);
}

#[test]
fn a_flattened_map_with_a_format_is_still_guessed() {
    #[derive(Deserialize)]
    struct Limits {
        #[serde(flatten, with = "DurationText")]
        times: BTreeMap<String, Option<Duration>>,
    }
    let text = r#"{"build": "10m"}"#;
    let minutes = |limits: Limits| limits.times["build"].map(|time| time.as_secs() / 60);
    assert_eq!(minutes(read(text)), Some(10));
    assert_eq!(minutes(read::<units::formats::BaseNumbers<_>>(text).0), Some(10));

    // Neither a map that is read nor one that is refused changes what is read after it.
    let message = refusal::<Limits>(r#"{"build": "10 kg"}"#);
    assert!(message.contains("mass"), "{message}");
    assert_eq!(read::<Either<Timeout, Length>>(r#""10m""#), Second(qty!(10 m)));
}

/// serde reads it just as it does an `untagged` enum.
#[test]
fn any_other_flattened_map_is_told_the_exact_spelling() {
    #[derive(Deserialize)]
    struct Limits {
        #[serde(flatten)]
        _times: BTreeMap<String, Timeout>,
    }
    let message = refusal::<Limits>(r#"{"build": "10m"}"#);
    assert!(message.contains("10 min"), "{message}");
}

#[test]
fn a_second_reading_goes_to_the_first_variant_that_fits() {
    assert_eq!(read::<Either<Temperature, Charge>>(r#""5 C""#), First(qty!(5 degC)));
    assert_eq!(read::<Either<Charge, Temperature>>(r#""5 C""#), First(qty!(5 C)));
    assert!(matches!(read::<Either<TemperatureDelta, Temperature>>(r#""300 K""#), First(_)));
}
