//! The doors of the library: `FromStr`, `parse_count`, `parse_duration` and serde.

use crate::door::{Answer, Case, Door};
use serde::de::DeserializeOwned;
use units::formats::DurationText;
use units::{DynQuantity, Qty};

/// For each base unit: the unit that `parse_count` counts and its size, and the steps to count in.
/// Some steps print in a unit that texts have, so that the small reader of printed counts is tried.
macro_rules! typed_doors {
    ($($unit:literal [$($float:tt)*] $counted:literal $size:literal $([$($step:tt)*])*;)*) => {
        pub const UNITS: &[&str] = &[$($unit),*];

        fn typed(case: &Case) -> Vec<Answer> {
            let (text, mut answers) = (case.text.as_str(), Vec::new());
            match case.unit {
                $($unit => {
                    type Double = Qty![$($float)*];
                    let single = text.parse::<Qty![$($float)*, f32]>();
                    let count = units::parse_count::<i128>(text, $counted);
                    answers.extend([
                        Answer::of_library(Door::Double, text.parse().map(Double::into_base)),
                        Answer::of_library(Door::Single, single.map(|it| it.into_base().into())),
                        Answer::of_library(Door::ParseCount, count.map(|it| it as f64 * $size)),
                        Answer::new(Door::SerdeDouble, stored(text).map(Double::into_base)),
                    ]);
                    $({
                        type Count = Qty![$($step)*, i64];
                        let value = |count: Count| count.to_f64().into_base();
                        let parsed = text.parse::<Count>();
                        let printed = parsed.as_ref().ok().map(Count::to_string);
                        let from_str = Answer::of_library(Door::Steps, parsed.map(value));
                        let serde = Answer::new(Door::SerdeSteps, stored(text).map(value));
                        answers.push(Answer { printed: printed.clone(), ..from_str });
                        answers.push(Answer { printed, ..serde });
                    })*
                })*
                other => panic!("no type is listed for `{other}`"),
            }
            answers
        }
    };
}

typed_doors! {
    "m" [m] "um" 1e-6 [0.001 mm] [1/48 in];
    "kg" [kg] "ug" 1e-9 [0.001 mg];
    "s" [s] "us" 1e-6 [1/3 s] [0.001 ms];
    "V" [V] "uV" 1e-6 [1/3 V] [0.01 mV];
    "W" [W] "nW" 1e-9 [0.001 uW];
    "Pa" [Pa] "mPa" 1e-3 [0.1 mmHg] [0.001 kPa];
    "K" [K] "mK" 1e-3 [0.01 degC];
    "m/s" [m/s] "mm/s" 1e-3 [0.01 km/h];
    "dB" [dB] "dB" 1.0 [0.01 dB];
    "1" [1] "ppm" 1e-6 [0.01 %] [1/256];
}

/// What each door of the library gives.
pub fn answers(case: &Case) -> Vec<Answer> {
    let (text, mut answers) = (case.text.as_str(), typed(case));
    let in_unit = |quantity: DynQuantity| quantity.to(case.unit).map(|it| it.value());
    answers.push(Answer::of_library(Door::Dynamic, text.parse().and_then(in_unit)));
    let dynamic = stored(text).and_then(|it| in_unit(it).map_err(|error| error.to_string()));
    answers.push(Answer::new(Door::SerdeDynamic, dynamic));
    if case.unit == "s" {
        let parsed = units::parse_duration(text).map(|it| it.as_secs_f64());
        answers.push(Answer::of_library(Door::Duration, parsed));
        let read = stored::<DurationField>(text).map(|it| it.0.as_secs_f64());
        answers.push(Answer::new(Door::SerdeDuration, read));
    }
    answers
}

#[derive(serde::Deserialize)]
struct DurationField(#[serde(with = "DurationText")] std::time::Duration);

/// Reads a value from the text as a string of JSON.
fn stored<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    let json = serde_json::to_string(text).expect("any text is a string of JSON");
    serde_json::from_str(&json).map_err(|error| error.to_string())
}
