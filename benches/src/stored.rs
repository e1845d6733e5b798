//! Quantities in JSON, beside the same records with plain numbers.

use crate::timing::{medians, per_call};
use crate::{Result, report};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::hint::black_box;
use units::formats::{BaseNumber, BaseNumbers};
use units::{Length, Mass, Pressure, Velocity};

const ROUNDS: usize = 31;
const RECORDS: u32 = 1000;

macro_rules! record {
    ($Name:ident { $($(#[$format:meta])? $field:ident: $T:ty),* }) => {
        #[derive(Serialize, Deserialize)]
        struct $Name {
            $($(#[$format])? $field: $T),*
        }
    };
}

record!(Plain { height: f64, mass: f64, speed: f64, pressure: f64 });
record!(Typed { height: Length, mass: Mass, speed: Velocity, pressure: Pressure });
record!(Marked {
    #[serde(with = "BaseNumber")]
    height: Length,
    #[serde(with = "BaseNumber")]
    mass: Mass,
    #[serde(with = "BaseNumber")]
    speed: Velocity,
    #[serde(with = "BaseNumber")]
    pressure: Pressure
});

/// Every other record has the few digits of a measurement, and the rest all those of a result.
fn plain() -> Vec<Plain> {
    let record = |index: u32| {
        let [height, mass, speed, pressure] = [3, 17, 101, 9973].map(|step| {
            f64::from(index * step + 1) / if index.is_multiple_of(2) { 100.0 } else { 7.3 }
        });
        Plain { height, mass, speed, pressure }
    };
    (0..RECORDS).map(record).collect()
}

pub fn json() -> Result {
    let numbers = serde_json::to_string(&plain())?;
    let typed: BaseNumbers<Vec<Typed>> = serde_json::from_str(&numbers)?;
    let marked: Vec<Marked> = serde_json::from_str(&numbers)?;
    compare("JSON text", &typed.0)?;
    compare("JSON numbers by `BaseNumber`", &marked)?;
    compare("JSON numbers by `BaseNumbers`", &typed)
}

fn compare<T: Serialize + DeserializeOwned>(what: &str, ours: &T) -> Result {
    let (plain, fields) = (plain(), f64::from(RECORDS * 4));
    let (our_text, plain_text) = (serde_json::to_string(ours)?, serde_json::to_string(&plain)?);
    let times = medians(
        ROUNDS,
        [&mut || write(ours), &mut || write(&plain), &mut || read::<T>(&our_text), &mut || {
            read::<Vec<Plain>>(&plain_text)
        }],
    )?;
    for (verb, pair) in ["written", "read"].iter().zip(times.chunks(2)) {
        let what = format!("a field of {what}, {verb}");
        report::ratio(&what, pair[0] / fields, ("`f64`", pair[1] / fields));
    }
    Ok(())
}

fn write(records: &impl Serialize) -> Result<f64> {
    let mut bytes = Vec::new();
    per_call(|| {
        bytes.clear();
        serde_json::to_writer(&mut bytes, black_box(records)).expect("a list takes any bytes");
    })
}

fn read<T: DeserializeOwned>(text: &str) -> Result<f64> {
    per_call(|| {
        black_box(serde_json::from_str::<T>(black_box(text))).expect("what was written is read");
    })
}
