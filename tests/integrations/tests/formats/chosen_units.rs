//! A field that chooses its written unit, or a unit for bare numbers.

use crate::support::{assert_trips, field, from_csv, from_toml, json, read, refusal};
use std::collections::{BTreeMap, HashMap};
use units::{Mass, Ratio, Temperature, Time, Volume, qty, serde_format};

serde_format!(Liters: write(L));
serde_format!(Millis: bare(ms));
serde_format!(Celsius: bare(degC), write("°C"),);
serde_format!(Percent: bare(percent));

field!(Tank("Liters", Volume));
field!(Delay("Millis", Time));
field!(Reading("Celsius", Temperature));
field!(Share("Percent", Ratio));

#[test]
fn the_written_unit_does_not_limit_what_is_read() {
    assert_eq!(json(&read::<Tank>(r#""2 gallons""#)), r#""7.570823568 L""#);
    assert!(refusal::<Tank>("2").contains("add a unit"));
    assert!(refusal::<Tank>("true").ends_with(r#"such as "5 L""#));
}

#[test]
fn a_bare_number_takes_the_default_unit() {
    for text in ["250", "250.0", r#""250""#, r#""0.25 s""#, r#""2.5e2""#] {
        assert_eq!(read::<Delay>(text), Delay(qty!(250 ms)), "{text}");
    }
    assert_eq!(from_csv::<(Delay,)>("t\n-0.1\n").unwrap(), [(Delay(qty!(-0.1 ms)),)]);
    assert_eq!(from_toml::<Delay>("inf").unwrap(), Delay(Time::INFINITY));
    assert_eq!(read::<Reading>("-40"), Reading(qty!(-40 degF)));
    assert_eq!(json(&Delay(qty!(250 ms))), r#""0.25 s""#);
    assert_eq!(json(&Reading(qty!(32 degF))), r#""0 °C""#);
    assert!(refusal::<Delay>(r#""250 m""#).starts_with("expected time, found length"));
    assert!(refusal::<Delay>(r#""250 m/m""#).starts_with("expected time"));
    assert!(refusal::<Delay>("null").ends_with("a bare number is in ms"));
}

#[test]
fn a_ratio_is_not_written_bare_where_that_would_change_it() {
    assert_eq!(read::<Share>("5"), Share(0.05.into()));
    assert_eq!(json(&Share(0.05.into())), r#""5 percent""#);
}

#[test]
fn a_format_reaches_into_collections() {
    field!(Maybe("Liters", Option<Volume>));
    field!(Many("Liters", Vec<Option<Volume<f32>>>));
    field!(Pair("Liters", [Volume; 2]));
    field!(Vector("Liters", Volume<[f64; 2]>));
    field!(Sorted("Liters", BTreeMap<String, Vec<Volume>>));
    field!(Hashed("Millis", HashMap<u8, Time>));

    assert_eq!(json(&Maybe(Some(qty!(1 m^3)))), r#""1000 L""#);
    assert_eq!(read::<Maybe>("null"), Maybe(None));
    assert_eq!(json(&Many(vec![None, Some(qty!(100 mL))])), r#"[null,"0.1 L"]"#);
    assert_eq!(json(&Vector(qty!([1, 2] L))), r#"["1 L","2 L"]"#);
    assert_eq!(read::<Hashed>(r#"{"7": 20}"#).0[&7], qty!(20 ms));
    assert_trips(&Pair([qty!(1 cup), qty!(2 L)]));
    assert_trips(&Sorted([("a".to_owned(), vec![qty!(1 cup)])].into()));
    assert_eq!(refusal::<Pair>(r#"["1 L"]"#), "invalid length 1, expected a list of 2 items");
    let message = from_toml::<Pair>("['1 L', '2 L', '3 L']").unwrap_err().to_string();
    assert!(message.contains("invalid length 3"), "{message}");
}

#[test]
fn a_unit_with_two_readings_is_written_by_its_first() {
    serde_format!(Ounces: write(ounces));
    field!(Weight("Ounces", Mass));
    assert_eq!(json(&Weight(qty!(1 lb))), r#""16 ounces""#);
}
