//! Each serde format behind one pair of functions.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// TOML and CSV hold records, not lone values.
#[derive(Serialize, Deserialize)]
struct Record<T> {
    x: T,
}

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

pub fn read<T: DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).unwrap_or_else(|error| panic!("{json}: {error}"))
}

/// The message, without serde_json's line and column.
pub fn refusal<T: DeserializeOwned>(json: &str) -> String {
    let error = serde_json::from_str::<T>(json).err().unwrap_or_else(|| panic!("{json} was read"));
    error.to_string().split(" at line ").next().unwrap().to_owned()
}

pub fn from_toml<T: DeserializeOwned>(value: &str) -> Result<T, toml::de::Error> {
    toml::from_str(&format!("x = {value}")).map(|record: Record<T>| record.x)
}

pub fn to_csv(row: &impl Serialize) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(row).unwrap();
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

pub fn from_csv<T: DeserializeOwned>(text: &str) -> csv::Result<Vec<T>> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().collect()
}

/// `value` after a trip through each of JSON, TOML, YAML and postcard.
pub fn trips<T: Serialize + DeserializeOwned>(value: &T) -> Vec<T> {
    let record = Record { x: value };
    let records: [Record<T>; 4] = [
        read(&json(&record)),
        toml::from_str(&toml::to_string(&record).unwrap()).unwrap(),
        serde_yaml_ng::from_str(&serde_yaml_ng::to_string(&record).unwrap()).unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&record).unwrap()).unwrap(),
    ];
    records.map(|record| record.x).into()
}

/// As [`trips`], and through CSV too.
pub fn flat_trips<T: Serialize + DeserializeOwned>(value: &T) -> Vec<T> {
    let rows = from_csv::<Record<T>>(&to_csv(&Record { x: value })).unwrap();
    assert_eq!(rows.len(), 1);
    trips(value).into_iter().chain(rows.into_iter().map(|row| row.x)).collect()
}

#[track_caller]
pub fn assert_trips<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(value: &T) {
    trips(value).iter().for_each(|back| assert_eq!(back, value));
}

/// Declares a type that is stored as its one field is, in a format.
macro_rules! field {
    ($Name:ident($format:literal, $T:ty)) => {
        #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(transparent)]
        struct $Name(#[serde(with = $format)] $T);
    };
}

pub(crate) use field;
