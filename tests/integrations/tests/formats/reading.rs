//! What is read from files that people write, and what is said of their mistakes.

use crate::support::{assert_trips, from_csv, from_toml, json, read, refusal};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use units::{
    DynQuantity, DynUnit, Force, Length, Mass, Ratio, Temperature, TemperatureDelta, Time,
    Velocity, Volume, qty,
};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Mash {
    water: Volume,
    heat: Temperature,
    grain: Mass<f32>,
    efficiency: Ratio,
    rest: Option<Time>,
}

const MASH: Mash = Mash {
    water: qty!(2 gallons),
    heat: qty!(152 degF),
    grain: qty!(9 lb),
    efficiency: Ratio::from_base(0.72),
    rest: None,
};

#[test]
fn every_text_format_is_read() {
    let json =
        r#"{"water": "2 gallons", "heat": "152 °F", "grain": "9 pounds", "efficiency": 0.72}"#;
    let toml = "water = '8 quarts'\nheat = '152 F'\ngrain = '8 lb 16 oz'\nefficiency = '72%'";
    let yaml = "water: 2 Gallons\nheat: 152°F\ngrain: 9lb\nefficiency: 72 %\nrest: ~";
    let csv = "water,heat,grain,efficiency,rest\n2 gal,152 degF,9 lb,0.72,\n";
    assert_eq!(read::<Mash>(json), MASH);
    assert_eq!(toml::from_str::<Mash>(toml).unwrap(), MASH);
    assert_eq!(serde_yaml_ng::from_str::<Mash>(yaml).unwrap(), MASH);
    assert_eq!(from_csv::<Mash>(csv).unwrap(), [MASH]);
}

#[test]
fn a_wrong_dimension_says_what_was_expected() {
    assert_eq!(
        refusal::<Volume>(r#""2 ft""#),
        "expected volume, found length (`ft`), in `2 ft`; write, for example, `5 m^3`"
    );
    assert!(
        refusal::<TemperatureDelta>(r#""5 °C""#).contains("for a difference write `delta_degC`")
    );
    assert!(refusal::<Volume>(r#""2 galons""#).contains("did you mean `gallons`?"));
    assert!(refusal::<Volume>(r#""inf kg""#).starts_with("expected volume, found mass"));
}

#[test]
fn a_bare_number_is_refused_in_every_format() {
    let advice = "expected volume, found a number with no unit, in `2`; add a unit, as in `5 m^3`";
    assert_eq!(refusal::<Volume>("2"), advice);
    assert_eq!(refusal::<Volume>("2.0"), advice);
    assert_eq!(refusal::<Volume>(r#""2""#), advice);
    assert_eq!(from_toml::<Volume>("2").unwrap_err().message(), advice);
    assert!(serde_yaml_ng::from_str::<Volume>("2").unwrap_err().to_string().contains(advice));
    assert!(from_csv::<(Volume,)>("x\n2\n").unwrap_err().to_string().contains(advice));
    assert!(from_toml::<Volume>("inf").unwrap_err().message().contains("add a unit"));
    assert!(refusal::<Volume>("0").contains("add a unit"));
}

#[test]
fn other_mistakes_show_an_example() {
    let expected = r#"expected velocity as text with a unit, such as "5 m/s""#;
    for text in ["true", "null", "[1]", "{}", r#""""#, r#"" ""#] {
        assert!(refusal::<Velocity>(text).ends_with(expected), "{text}");
    }
    assert!(refusal::<Length<f32>>(r#""1e39 m""#).contains("too large for an `f32`"));
    assert!(refusal::<Ratio<f32>>("1e39").contains("too large for an `f32`"));
}

#[test]
fn a_plain_number_needs_no_unit() {
    assert_eq!(read::<Ratio>("3"), 3.0);
    assert_eq!(read::<Ratio>("-3"), -3.0);
    assert_eq!(read::<Ratio<f32>>("0.1"), 0.1f32);
    assert_eq!(read::<Ratio>(r#""250 ppm""#), 0.00025);
    assert_eq!(from_toml::<Ratio>("-inf").unwrap(), f64::NEG_INFINITY);
}

#[test]
fn collections_flatten_and_untagged_work() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Dose {
        Weighed(Mass),
        Poured(Volume),
        Share(Ratio),
    }

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Recipe {
        rests: Vec<Time>,
        doses: BTreeMap<String, Dose>,
        #[serde(flatten)]
        mash: Mash,
        #[serde(flatten)]
        others: BTreeMap<String, Length>,
    }

    let recipe: Recipe = toml::from_str(
        "rests = ['20 min', '1 h']
        water = '2 gal'
        heat = '152 °F'
        grain = '9 lb'
        efficiency = 0.72
        depth = '1 ft'
        doses = { hops = '30 g', yeast = '100 mL', oats = 0.05 }",
    )
    .unwrap();
    assert_eq!(recipe.rests, [qty!(20 min), qty!(1 h)]);
    assert_eq!(recipe.mash, MASH);
    assert_eq!(recipe.others["depth"], qty!(1 ft));
    assert_eq!(recipe.doses["hops"], Dose::Weighed(qty!(30 g)));
    assert_eq!(recipe.doses["yeast"], Dose::Poured(qty!(100 mL)));
    assert_eq!(recipe.doses["oats"], Dose::Share(0.05.into()));
    assert_eq!(read::<Recipe>(&json(&recipe)), recipe);
}

#[test]
fn an_array_has_a_unit_on_each_element() {
    type Push = Force<[f64; 2]>;
    assert_eq!(read::<Push>(r#"["1 kN", "2 N"]"#), qty!([1000, 2] N));
    assert_eq!(json(&qty!([1.5, 2] N)), r#"["1.5 N","2 N"]"#);
    assert_trips(&qty!([1.5, 2] N));
    let expected = "expected a list of 2 quantities, each with its unit";
    assert_eq!(refusal::<Push>(r#"["1 N"]"#), format!("invalid length 1, {expected}"));
    assert!(refusal::<Push>(r#""[1, 2] N""#).ends_with(expected));
    assert!(refusal::<Push>(r#"["1 N", 2]"#).contains("add a unit"));
}

#[test]
fn an_element_too_many_is_never_dropped() {
    type Push = Force<[f64; 2]>;
    let text = r#"["1 N", "2 N", "3 N"]"#;
    assert_eq!(refusal::<Push>(text), "trailing characters");
    let message = serde_json::from_value::<Push>(read(text)).unwrap_err().to_string();
    assert!(message.contains("invalid length 3"), "{message}");
    let message = serde_yaml_ng::from_str::<Push>(text).unwrap_err().to_string();
    assert!(message.contains("invalid length 3"), "{message}");
    assert!(from_toml::<Push>(text).unwrap_err().message().starts_with("invalid length 3"));
    let row = from_csv::<(Push, Time)>("x,y,t\n1 N,2 N,3 s\n").unwrap();
    assert_eq!(row, [(qty!([1, 2] N), qty!(3 s))]);
}

#[test]
fn run_time_values_keep_their_unit() {
    let speed: DynQuantity = read(r#""88 miles per hour""#);
    assert_eq!(json(&speed), r#""88 miles/hour""#);
    assert_trips(&speed);
    assert_eq!(json(&read::<DynQuantity>("0.5")), r#""0.5""#);
    let unit: DynUnit = read(r#""kg m s-2""#);
    assert_eq!(json(&unit), r#""kg*m/s^2""#);
    assert_trips(&unit);
    assert!(refusal::<DynUnit>(r#""metrs""#).contains("did you mean"));
    assert!(refusal::<DynQuantity>("true").ends_with(r#"such as "5 m/s""#));
}
