//! More stored forms that every later release must open. Never edit their files either.
//!
//! Release 0.1.0 wrote the files `v1-*`. The files `v2.*` hold the forms that came after it.

use crate::samples::{stored, stored_bytes};
use crate::support::{from_csv, to_csv};
use serde::{Deserialize, Serialize};
use std::time::Duration;
use units::formats::{BaseNumber, BaseNumbers};
use units::*;

serde_format!(Millis: bare(ms));
serde_format!(Mebibytes: count(B), bare(MiB));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged {
    Job {
        #[serde(with = "Mebibytes")]
        cache: u64,
        #[serde(with = "Millis")]
        timeout: Duration,
        #[serde(flatten)]
        inner: Inner,
    },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Inner {
    share: Ratio,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Nested {
    tagged: Tagged,
    #[serde(flatten)]
    flat: Flat,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flat {
    length: Length<f32>,
    #[serde(with = "Millis")]
    delay: Time,
}

fn nested() -> Nested {
    let (timeout, inner) = (Duration::from_secs(2), Inner { share: qty!(25 percent) });
    Nested {
        tagged: Tagged::Job { cache: 64 << 20, timeout, inner },
        flat: Flat { length: qty!(0.1 m), delay: qty!(2 s) },
    }
}

#[test]
fn binary_data_under_flatten_and_tag_opens() {
    let (cbor, pack) = (stored_bytes("v1-nested.cbor.hex"), stored_bytes("v1-nested.msgpack.hex"));
    assert_eq!(ciborium::from_reader::<Nested, _>(&cbor[..]).unwrap(), nested());
    assert_eq!(rmp_serde::from_slice::<Nested>(&pack).unwrap(), nested());
    assert_eq!(rmp_serde::to_vec_named(&nested()).unwrap(), pack);
}

#[test]
fn a_dimension_that_gained_a_name_reads_both_its_texts() {
    macro_rules! check {
        ($($Name:ident)*) => {
            let [old, new] = ["v1-unnamed.json", "v2-named.json"]
                .map(|file| serde_json::from_str::<serde_json::Value>(&stored(file)).unwrap());
            $(
                let (name, value) = (stringify!($Name), $Name::from_base(2.5));
                assert_eq!($Name::<f64>::deserialize(&old[name]).unwrap(), value);
                assert_eq!($Name::<f64>::deserialize(&new[name]).unwrap(), value);
                assert_eq!(serde_json::json!(value), new[name]);
            )*
        };
    }
    check! {
        FrequencyDrift LinearNumberRate ArealNumberRate VolumetricNumberRate Absement
        AngularAbsement PowerRate MassPerEnergy ArealHeatCapacity ElectricFlux
        ElectricQuadrupoleMoment ElectricalMobility CatalyticActivityConcentration
        SpecificRadioactivity MolarRadioactivity LinearDensityOfStates ArealDensityOfStates
        VolumetricDensityOfStates
    }
}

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
