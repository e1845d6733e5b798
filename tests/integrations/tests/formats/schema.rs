//! JSON Schema.

use ndarray::Array2;
use schemars::{JsonSchema, SchemaGenerator, schema_for};
use serde::Serialize;
use serde_json::{Value, json};
use std::time::Duration;
use units::formats::{ByteCount, DurationText};
use units::{DynQuantity, DynUnit, Length, Mass, Ratio, Volume};

fn schema<T: JsonSchema>() -> Value {
    T::json_schema(&mut SchemaGenerator::default()).to_value()
}

#[test]
fn a_quantity_is_a_string_with_an_example() {
    let description = r#"volume as text with a unit, such as "5 m^3""#;
    let volume = json!({ "type": "string", "description": description, "examples": ["5 m^3"] });
    assert_eq!(schema::<Volume>(), volume);
    assert_eq!(
        schema::<Volume<[f32; 3]>>(),
        json!({ "type": "array", "items": volume, "minItems": 3, "maxItems": 3 })
    );
    assert_eq!(schema::<Volume<Array2<f64>>>()["properties"]["data"]["items"], volume);
    assert_eq!(schema::<Ratio>()["type"], json!(["string", "number"]));
    assert_eq!(schema::<crate::shop::Price>()["examples"], json!(["5 dollar/gallon"]));
    assert_eq!(schema::<DynQuantity>()["examples"], json!(["5 m/s"]));
    assert_eq!(schema::<DynUnit>()["type"], "string");
}

#[test]
fn a_derived_schema_follows_each_format() {
    units::serde_format!(Liters: write(L), bare(L));

    #[derive(Default, Serialize, JsonSchema)]
    struct Config {
        height: Option<Length>,
        #[serde(with = "Liters::<Vec<Volume>>")]
        tanks: Vec<Volume>,
        #[serde(with = "DurationText::<Option<Duration>>", default)]
        timeout: Option<Duration>,
        #[serde(with = "ByteCount::<u64>")]
        cache: u64,
        #[serde(with = "crate::brew::serde")]
        #[schemars(with = "Volume")]
        batch: Volume,
    }

    let schema = schema_for!(Config).to_value();
    let fields = &schema["properties"];
    assert_eq!(schema["required"], json!(["tanks", "cache", "batch"]));
    assert_eq!(fields["height"]["type"], json!(["string", "null"]));
    assert_eq!(fields["tanks"]["items"]["type"], json!(["string", "number"]));
    assert_eq!(fields["tanks"]["items"]["examples"], json!(["5 L"]));
    assert_eq!(fields["timeout"]["anyOf"][0]["examples"], json!(["5 s"]));
    assert_eq!(fields["cache"]["examples"], json!(["5 B"]));
}

#[test]
fn generic_types_of_two_dimensions_stay_apart() {
    let schema = schema_for!((std::ops::Range<Length>, std::ops::Range<Mass>)).to_value();
    assert_eq!(schema["$defs"].as_object().unwrap().len(), 2, "{schema}");
}
