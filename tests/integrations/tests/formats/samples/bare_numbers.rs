//! The files `v2.*`: bare numbers, in base units and in chosen ones.

use super::{stored, stored_bytes};
use crate::support::{from_csv, to_csv};
use serde::{Deserialize, Serialize};
use std::time::Duration;
use units::formats::{BaseNumber, BaseNumbers};
use units::*;

serde_format!(CelsiusNumber: number(degC));
serde_format!(MillisNumber: number(ms));
serde_format!(MebibytesNumber: count(B), number(MiB));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Numbers {
    wrapped: Velocity,
    narrow: Mass<f32>,
    #[serde(with = "BaseNumber")]
    base: Temperature,
    #[serde(with = "BaseNumber")]
    limit: Length,
    #[serde(with = "BaseNumber")]
    span: Duration,
    #[serde(with = "CelsiusNumber")]
    chosen: Temperature,
    #[serde(with = "MillisNumber")]
    timeout: Duration,
    #[serde(with = "MebibytesNumber")]
    cache: u64,
}

fn numbers() -> BaseNumbers<Numbers> {
    BaseNumbers(Numbers {
        wrapped: qty!(36 km/h),
        narrow: qty!(100 g),
        base: qty!(20 degC),
        limit: Length::INFINITY,
        span: Duration::from_millis(1500),
        chosen: qty!(85 degC),
        timeout: Duration::from_secs(2),
        cache: 64 << 20,
    })
}

#[test]
fn bare_numbers_open() {
    type Stored = BaseNumbers<Numbers>;
    assert_eq!(serde_json::from_str::<Stored>(&stored("v2.json")).unwrap(), numbers());
    assert_eq!(toml::from_str::<Stored>(&stored("v2.toml")).unwrap(), numbers());
    assert_eq!(serde_yaml_ng::from_str::<Stored>(&stored("v2.yaml")).unwrap(), numbers());
    assert_eq!(quick_xml::de::from_str::<Stored>(&stored("v2.xml")).unwrap(), numbers());
    assert_eq!(from_csv::<Stored>(&stored("v2.csv")).unwrap(), [numbers()]);
    let bytes = stored_bytes("v2.postcard.hex");
    assert_eq!(postcard::from_bytes::<Stored>(&bytes).unwrap(), numbers());
}

#[test]
fn bare_numbers_are_written_as_they_are_stored() {
    assert_eq!(serde_json::to_string_pretty(&numbers()).unwrap(), stored("v2.json").trim_end());
    assert_eq!(to_csv(&numbers()), stored("v2.csv"));
    assert_eq!(postcard::to_allocvec(&numbers()).unwrap(), stored_bytes("v2.postcard.hex"));
}
