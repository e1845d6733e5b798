//! The formats that say one thing and do another.

use crate::support::field;
use bson::doc;
use figment::Figment;
use serde::{Deserialize, Serialize};
use std::time::Duration;
use units::formats::{BaseNumber, DurationText};
use units::{Length, Qty, Ratio, Time, qty, serde_format};

serde_format!(Millis: bare(ms));
serde_format!(Mebibytes: count(B), write(MiB), bare(MiB));
serde_format!(MillisNumber: number(ms));

field!(Delay("Millis", Time));
field!(Wait("Millis", Duration));
field!(Cache("Mebibytes", u64));
field!(Timeout("DurationText", Duration));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record<T> {
    x: T,
}

#[test]
fn figment_is_read_as_text_however_often_it_is_asked() {
    /// Asks first, as an adapter of another crate may.
    #[derive(Debug, PartialEq)]
    struct Asked(Cache);

    impl<'de> Deserialize<'de> for Asked {
        fn deserialize<R: serde::Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
            assert!(deserializer.is_human_readable());
            Cache::deserialize(deserializer).map(Self)
        }
    }
    let config = Figment::from(("cache", 64)).merge(("timeout", "2 min"));
    assert_eq!(config.extract_inner("cache").ok(), Some(Cache(64 << 20)));
    assert_eq!(config.extract_inner("cache").ok(), Some(Asked(Cache(64 << 20))));
    assert_eq!(config.extract_inner("timeout").ok(), Some(Timeout(Duration::from_secs(120))));
}

#[test]
fn a_document_gives_only_the_numbers_that_have_one_meaning() {
    fn read<T: serde::de::DeserializeOwned>(x: impl Into<bson::Bson>) -> Result<T, String> {
        let record = bson::deserialize_from_document::<Record<T>>(doc! { "x": x.into() });
        record.map(|record| record.x).map_err(|error| error.to_string())
    }
    for message in [
        read::<Delay>(2.0).unwrap_err(),
        read::<Cache>(64).unwrap_err(),
        read::<Qty![1 / 256, u16]>(3).unwrap_err(),
        read::<Length>(2.0).unwrap_err(),
    ] {
        assert!(message.contains("is unknown") && message.contains("`BaseNumber`"), "{message}");
    }
    // No binary format writes these so.
    assert_eq!(read(250), Ok(Delay(qty!(250 ms))));
    assert_eq!(read(1.5), Ok(Cache(3 << 19)));
    assert_eq!(read(250.0), Ok(Wait(Duration::from_millis(250))));
    // And no person writes this.
    assert_eq!(read(doc! { "secs": 2, "nanos": 0 }), Ok(Wait(Duration::from_secs(2))));
    assert_eq!(read::<Ratio>(0.25), Ok(0.25.into()));
}

#[test]
fn an_xml_list_holds_numbers_and_refuses_text() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row<T> {
        #[serde(rename = "@x")]
        x: T,
    }
    field!(Legs("BaseNumber", Vec<Length>));
    field!(Pair("MillisNumber", Time<[f64; 2]>));

    // A space parts the items, and so it parts each number from its unit too.
    let xml = quick_xml::se::to_string(&Row { x: vec![Delay(qty!(2 s))] }).unwrap();
    let error = quick_xml::de::from_str::<Row<Vec<Delay>>>(&xml).unwrap_err();
    assert!(error.to_string().contains("expected a number"), "{error}");

    let legs = Row { x: Legs(vec![qty!(1 km), qty!(2 m)]) };
    let xml = quick_xml::se::to_string(&legs).unwrap();
    assert_eq!(quick_xml::de::from_str::<Row<Legs>>(&xml).unwrap(), legs);

    let pair = Record { x: Pair(qty!([1, 2] s)) };
    let xml = serde_xml_rs::to_string(&pair).unwrap();
    assert_eq!(serde_xml_rs::from_str::<Record<Pair>>(&xml).unwrap(), pair);
}

#[test]
fn an_array_is_read_where_the_hint_is_its_whole_length() {
    field!(Stops("Millis", [Time; 3]));
    let stops = Stops([qty!(1 s), qty!(2 s), qty!(3 s)]);
    assert_eq!(bitcode::deserialize::<Stops>(&bitcode::serialize(&stops).unwrap()).unwrap(), stops);
    let bytes = pot::to_vec(&stops).unwrap();
    assert_eq!(pot::from_slice::<Stops>(&bytes).unwrap(), stops);
    let error = pot::from_slice::<Time<[f64; 2]>>(&bytes).unwrap_err();
    assert!(error.to_string().contains("invalid length 3"), "{error}");
}

#[test]
fn infinity_stays_a_number_where_the_format_has_it() {
    field!(Limit("BaseNumber", Length));
    let (ours, plain) = (Record { x: Limit(Length::INFINITY) }, Record { x: f64::INFINITY });
    assert_eq!(toml::to_string(&ours), toml::to_string(&plain));
    assert_eq!(serde_yaml_ng::to_string(&ours).ok(), serde_yaml_ng::to_string(&plain).ok());
    assert_eq!(ron::to_string(&ours), ron::to_string(&plain));
    assert_eq!(bson::serialize_to_document(&ours).ok(), Some(doc! { "x": f64::INFINITY }));
    assert_eq!(rmpv::ext::to_value(&ours.x).ok(), Some(f64::INFINITY.into()));
}
