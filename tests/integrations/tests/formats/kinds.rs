//! Kinds and points in each stored form.

use crate::support::{json, read, refusal};
use serde::{Deserialize, Serialize};
use units::formats::{AsUom, BaseNumber};
use units::kinds::{EquivalentDose, GaugePressure, point};
use units::{Length, qty, serde_format};

point!(Altitude: Length, units::unit!(ft));
point!(Position: Length<[f32; 2]>);

serde_format!(Psig for GaugePressure: write(psig), bare(barg));
serde_format!(Barg for GaugePressure: number(barg));
serde_format!(Feet for Altitude: number(ft));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Fields {
    #[serde(with = "Psig")]
    written: GaugePressure,
    #[serde(with = "Barg")]
    number: Option<GaugePressure<f32>>,
    #[serde(with = "BaseNumber")]
    base: GaugePressure,
    #[serde(with = "Feet")]
    cruise: Altitude,
    here: Position,
}

#[test]
fn every_form_of_a_point_counts_from_its_origin() {
    let fields = Fields {
        written: qty!(30 psig),
        number: Some(qty!(2.2 barg)),
        base: qty!(1 barg),
        cruise: Altitude::from_origin(qty!(3000 ft)),
        here: Position::from_origin(qty!([1.0, 2.0] m)),
    };
    let text = r#"{"written":"30 psig","number":2.2,"base":100000.0,"cruise":3000.0,"here":["1 m","2 m"]}"#;
    assert_eq!(json(&fields), text);
    assert_eq!(read::<Fields>(text), fields);
    let bare: Fields = read(&text.replace("\"30 psig\"", "2"));
    assert_eq!(bare.written.above_origin(), qty!(2 bar));
    let bytes = postcard::to_allocvec(&fields).unwrap();
    assert_eq!(postcard::from_bytes::<Fields>(&bytes).unwrap(), fields);
    assert_eq!(json(&AsUom(fields.base)), "100000.0");
}

#[test]
fn any_gauge_pressure_reads_back_bit_for_bit() {
    let mut random = fastrand::Rng::with_seed(22);
    let some = (0..200).map(|_| (random.f64() - 0.5) * 10f64.powi(random.i32(-9..9)));
    for base in some.chain([0.0, -0.0, f64::INFINITY, f64::MIN_POSITIVE]) {
        let back: GaugePressure = read(&json(&GaugePressure::from_base(base)));
        assert_eq!(back.into_base().to_bits(), base.to_bits());
    }
}

#[test]
fn a_field_keeps_to_its_kind() {
    assert!(refusal::<EquivalentDose>("\"2 Gy\"").contains("`Gy` is a unit of absorbed dose"));
    assert!(refusal::<EquivalentDose>("\"inf Gy\"").contains("`Gy` is a unit of absorbed dose"));
    assert!(refusal::<GaugePressure>("\"30 psia\"").contains("`psia` is not one of its units"));
    assert!(refusal::<GaugePressure>("30").contains("gauge pressure"));
    let schema = json(&schemars::schema_for!(GaugePressure));
    assert!(schema.contains("kPag"), "{schema}");
}

#[test]
fn an_untagged_enum_tells_kinds_apart() {
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(untagged)]
    enum Reading {
        Gauge(GaugePressure),
        Absolute(units::Pressure),
    }
    assert_eq!(read::<Reading>("\"2 barg\""), Reading::Gauge(qty!(2 barg)));
    assert_eq!(read::<Reading>("\"2 bar\""), Reading::Absolute(qty!(2 bar)));
}
