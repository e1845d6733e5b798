//! Each serde format, as a trip there and back.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::error::Error;

/// What a format's numbers mean to the reader.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Text,
    Binary,
    /// Binary data that is read by way of a general value, which claims to be text.
    Disguised,
}

pub type Trip<T> = fn(&T) -> Result<T, Box<dyn Error>>;

pub struct Format<T> {
    /// The crate, as the manual lists it.
    pub name: &'static str,
    /// Which of the crate's ways this is, if it has several.
    pub way: &'static str,
    pub form: Form,
    pub trip: Trip<T>,
}

fn format<T>(name: &'static str, way: &'static str, form: Form, trip: Trip<T>) -> Format<T> {
    Format { name, way, form, trip }
}

/// The formats in which serde can buffer a value, as `flatten`, `tag` and `untagged` do.
pub fn buffering<T: Serialize + DeserializeOwned>() -> Vec<Format<T>> {
    use Form::*;
    vec![
        format("serde_json", "", Text, |x| Ok(serde_json::from_str(&serde_json::to_string(x)?)?)),
        format("toml", "", Text, |x| Ok(toml::from_str(&toml::to_string(x)?)?)),
        format("serde_yaml_ng", "", Text, |x| {
            Ok(serde_yaml_ng::from_str(&serde_yaml_ng::to_string(x)?)?)
        }),
        format("ron", "", Text, |x| Ok(ron::from_str(&ron::to_string(x)?)?)),
        format("csv", "", Text, by_csv),
        format("quick-xml", "", Text, |x| {
            Ok(quick_xml::de::from_str(&quick_xml::se::to_string(x)?)?)
        }),
        format("figment", "", Text, |x| {
            let values = figment::providers::Serialized::defaults(x);
            Ok(figment::Figment::from(values).extract()?)
        }),
        format("erased-serde", "round JSON", Text, by_erased_json),
        format("ciborium", "", Binary, |x| {
            let mut bytes = Vec::new();
            ciborium::into_writer(x, &mut bytes)?;
            Ok(ciborium::from_reader(&bytes[..])?)
        }),
        format("serde_cbor", "", Binary, |x| Ok(serde_cbor::from_slice(&serde_cbor::to_vec(x)?)?)),
        format("cbor4ii", "", Binary, |x| {
            Ok(cbor4ii::serde::from_slice(&cbor4ii::serde::to_vec(Vec::new(), x)?)?)
        }),
        format("minicbor-serde", "", Binary, |x| {
            let bytes = minicbor_serde::to_vec(x).map_err(|error| error.to_string())?;
            Ok(minicbor_serde::from_slice(&bytes).map_err(|error| error.to_string())?)
        }),
        format("rmp-serde", "compact", Binary, |x| {
            Ok(rmp_serde::from_slice(&rmp_serde::to_vec(x)?)?)
        }),
        format("rmp-serde", "named", Binary, |x| {
            Ok(rmp_serde::from_slice(&rmp_serde::to_vec_named(x)?)?)
        }),
        format("rmpv", "from bytes", Disguised, |x| {
            let bytes = rmp_serde::to_vec_named(x)?;
            Ok(rmpv::ext::from_value(rmpv::decode::read_value(&mut &bytes[..])?)?)
        }),
        format("pot", "", Binary, |x| Ok(pot::from_slice(&pot::to_vec(x)?)?)),
        format("flexbuffers", "", Binary, |x| {
            Ok(flexbuffers::from_slice(&flexbuffers::to_vec(x)?)?)
        }),
        format("bson", "raw", Binary, |x| {
            Ok(bson::deserialize_from_slice(&bson::serialize_to_vec(x)?)?)
        }),
        format("bson", "as a document", Text, |x| {
            Ok(bson::deserialize_from_document(bson::serialize_to_document(x)?)?)
        }),
        format("bson", "from bytes", Disguised, |x| {
            let document = bson::Document::from_reader(&bson::serialize_to_vec(x)?[..])?;
            Ok(bson::deserialize_from_document(document)?)
        }),
    ]
}

/// Those, and the formats that must be told what type comes next.
pub fn all<T: Serialize + DeserializeOwned>() -> Vec<Format<T>> {
    use Form::*;
    let mut formats = buffering();
    formats.extend([
        format("serde-json-core", "", Text, |x| {
            let mut bytes = [0; 256];
            let len = serde_json_core::to_slice(x, &mut bytes)?;
            Ok(serde_json_core::from_slice(&bytes[..len])?.0)
        }),
        format("serde-xml-rs", "", Text, |x| {
            Ok(serde_xml_rs::from_str(&serde_xml_rs::to_string(x)?)?)
        }),
        format("postcard", "", Binary, |x| Ok(postcard::from_bytes(&postcard::to_allocvec(x)?)?)),
        format("bitcode", "", Binary, |x| Ok(bitcode::deserialize(&bitcode::serialize(x)?)?)),
    ]);
    formats
}

fn by_csv<T: Serialize + DeserializeOwned>(value: &T) -> Result<T, Box<dyn Error>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(value)?;
    let bytes = writer.into_inner()?;
    Ok(csv::Reader::from_reader(&bytes[..]).deserialize().next().ok_or("no row")??)
}

fn by_erased_json<T: Serialize + DeserializeOwned>(value: &T) -> Result<T, Box<dyn Error>> {
    let text = serde_json::to_string(value as &dyn erased_serde::Serialize)?;
    let mut json = serde_json::Deserializer::from_str(&text);
    let erased: &mut dyn erased_serde::Deserializer =
        &mut <dyn erased_serde::Deserializer>::erase(&mut json);
    Ok(Deserialize::deserialize(erased)?)
}
