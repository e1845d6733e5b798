//! serde_json with the feature that makes it hand over a number as a map of its digits.

use serde::{Deserialize, Serialize};
use serde_json::{from_str, from_value, json};
use std::time::Duration;
use units::formats::{BaseNumber, BaseNumbers};
use units::{DynQuantity, Length, Ratio, qty, serde_format};

serde_format!(Millis: bare(ms));
serde_format!(Bytes: count(B), bare(B));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Fields {
    text: Length,
    ratio: Ratio,
    dynamic: DynQuantity,
    #[serde(with = "BaseNumber")]
    base: Length<f32>,
    #[serde(with = "Millis")]
    delay: Duration,
    #[serde(with = "Bytes")]
    size: u128,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged {
    A(Fields),
}

const TEXT: &str = r#"{"kind": "A", "text": "2 km", "ratio": 0.72, "dynamic": 2.5, "base": 0.1,
    "delay": 1.5, "size": 36893488147419103233}"#;

fn fields() -> Fields {
    Fields {
        text: qty!(2 km),
        ratio: qty!(72 percent),
        dynamic: "2.5".parse().unwrap(),
        base: qty!(0.1 m),
        delay: Duration::from_micros(1500),
        size: (1 << 65) + 1,
    }
}

#[test]
fn the_feature_is_on() {
    assert_eq!(from_str::<serde_json::Number>("0.10").unwrap().to_string(), "0.10");
}

#[test]
fn numbers_are_read_directly_and_through_a_buffer() {
    assert_eq!(from_str::<Fields>(TEXT).unwrap(), fields());
    assert_eq!(from_str::<Tagged>(TEXT).unwrap(), Tagged::A(fields()));
    assert_eq!(from_value::<Fields>(from_str(TEXT).unwrap()).unwrap(), fields());
}

#[test]
fn what_is_written_reads_back() {
    let value = BaseNumbers(Tagged::A(fields()));
    let text = serde_json::to_string(&value).unwrap();
    assert_eq!(from_str::<BaseNumbers<Tagged>>(&text).unwrap(), value);
    assert_eq!(from_value::<Fields>(json!(fields())).unwrap(), fields());
}

#[test]
fn a_number_out_of_range_is_refused() {
    let error = from_str::<BaseNumbers<Length>>("1e999").unwrap_err();
    assert!(error.to_string().contains("out of range"), "{error}");
}
