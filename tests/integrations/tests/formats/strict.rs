//! `Strict`, with `str::parse` and with serde.

use crate::support::{assert_trips, field, json, read, refusal};
use serde::Deserialize;
use std::time::Duration;
use units::formats::{ByteCount, DurationText};
use units::text::Strict;
use units::{Acceleration, DynQuantity, Length, Mass, Pressure, Qty, Temperature, qty};

units::serde_format!(Inches: write(inch), bare(inch));

field!(Size("ByteCount", Strict<u64>));
field!(Timeouts("DurationText", Strict<Vec<Duration>>));
field!(Width("Inches", Option<Strict<Length>>));
field!(Batch("crate::brew::serde", Strict<units::Volume>));

#[track_caller]
fn assert_suggests<Q: std::str::FromStr<Err = units::Error>>(text: &str, exact: &str) {
    assert_eq!(text.parse::<Q>().err().unwrap().suggestion(), Some(exact));
    assert!(exact.parse::<Q>().is_ok(), "{exact}");
}

#[test]
fn a_guess_is_refused_for_each_type() {
    assert_suggests::<Strict<Acceleration>>("16 g", "16 standard_gravity");
    assert_suggests::<Strict<Pressure<f32>>>("30 PSI", "30 psi");
    assert_suggests::<Strict<Temperature>>("72 F", "72 degF");
    assert_suggests::<Strict<Qty![mV, u16]>>("3V3", "3.3 volt");
    assert_suggests::<Strict<Duration>>("10m", "10 minute");
    let Strict(weight) = "70 kg".parse::<Strict<DynQuantity>>().unwrap();
    assert_eq!(weight.to("pounds").unwrap_err().suggestion(), Some("lbm"));
    let error = crate::brew::parse::<Strict<units::Volume>>("2 KEGS").unwrap_err();
    assert_eq!(error.suggestion(), Some("2 kegs"));
}

#[test]
fn a_field_is_refused_with_its_exact_spelling() {
    for (message, exact) in [
        (refusal::<Strict<Mass>>(r#""150 pounds""#), "150 lbm"),
        (refusal::<Strict<Length<[f64; 2]>>>(r#"["1 m", "2 FT"]"#), "2 ft"),
        (refusal::<Strict<Qty![mV, u16]>>(r#""5 VDC""#), "5 V"),
        (refusal::<Strict<Duration>>(r#""1h30m""#), "1 h 30 minute"),
        (refusal::<Size>(r#""256Mi""#), "256 MiB"),
        (refusal::<Timeouts>(r#"["1 s", "2w"]"#), "2 week"),
        (refusal::<Width>(r#""3 Feet""#), "3 feet"),
        (refusal::<Batch>(r#""2 KEGS""#), "2 kegs"),
    ] {
        assert!(message.ends_with(&format!("write `{exact}`")), "{message}");
    }
    assert!(refusal::<Strict<DynQuantity>>(r#""30 PSI""#).ends_with("did you mean `psi`?"));
}

#[test]
fn it_is_stored_as_what_it_holds() {
    let length: Length = qty!(5 ft 2 in);
    assert_eq!(json(&Strict(length)), json(&length));
    assert_eq!(json(&Strict(Duration::from_secs(90))), r#""90 s""#);
    assert_eq!(read::<Width>("12"), Width(Some(Strict(qty!(1 ft)))));
    assert_trips(&Strict(length));
    assert_trips(&Strict::<Qty![mV, u16]>(qty!(3.3 V)));
    assert_trips(&Strict(Duration::from_millis(1500)));
    assert_trips(&Strict("5 kg*m".parse::<DynQuantity>().unwrap()));
    assert_trips(&Size(Strict(1536)));
}

#[test]
fn strict_variants_need_no_order() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(untagged)]
    enum Reading {
        Heat(Strict<Temperature>),
        Charge(Strict<units::Charge>),
    }
    assert_eq!(read::<Reading>(r#""5 C""#), Reading::Charge(Strict(qty!(5 C))));
}
