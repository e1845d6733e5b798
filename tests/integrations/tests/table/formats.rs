//! Each serde format, as a trip there and back.

use serde::Serialize;
use serde::de::DeserializeOwned;
use std::error::Error;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    JsonCore,
    Toml,
    Yaml,
    Ron,
    Csv,
    Xml,
    Postcard,
    Cbor,
    MessagePack,
    MessagePackNamed,
}

use Format::*;

impl Format {
    pub const ALL: [Self; 11] =
        [Json, JsonCore, Toml, Yaml, Ron, Csv, Xml, Postcard, Cbor, MessagePack, MessagePackNamed];

    pub fn is_binary(self) -> bool {
        matches!(self, Postcard | Cbor | MessagePack | MessagePackNamed)
    }

    pub fn trip<T: Serialize + DeserializeOwned>(self, value: &T) -> Result<T, Box<dyn Error>> {
        let mut bytes = Vec::new();
        Ok(match self {
            Json => serde_json::from_str(&serde_json::to_string(value)?)?,
            JsonCore => {
                let mut bytes = [0; 256];
                let len = serde_json_core::to_slice(value, &mut bytes)?;
                serde_json_core::from_slice(&bytes[..len])?.0
            }
            Toml => toml::from_str(&toml::to_string(value)?)?,
            Yaml => serde_yaml_ng::from_str(&serde_yaml_ng::to_string(value)?)?,
            Ron => ron::from_str(&ron::to_string(value)?)?,
            Csv => {
                let mut writer = csv::Writer::from_writer(&mut bytes);
                writer.serialize(value)?;
                drop(writer);
                csv::Reader::from_reader(&bytes[..]).deserialize().next().ok_or("no row")??
            }
            Xml => quick_xml::de::from_str(&quick_xml::se::to_string(value)?)?,
            Postcard => postcard::from_bytes(&postcard::to_allocvec(value)?)?,
            Cbor => {
                ciborium::into_writer(value, &mut bytes)?;
                ciborium::from_reader(&bytes[..])?
            }
            MessagePack => rmp_serde::from_slice(&rmp_serde::to_vec(value)?)?,
            MessagePackNamed => rmp_serde::from_slice(&rmp_serde::to_vec_named(value)?)?,
        })
    }
}
