//! The durations and sizes of config files, beside the crates that read nothing else.

use crate::timing::{medians, per_call};
use crate::{Result, report};
use bytesize::ByteSize;
use std::hint::black_box;

const ROUNDS: usize = 31;

/// The numbers vary, since only the reading of a shape is remembered.
const DURATIONS: [&str; 4] = ["1h30m", "2h45m", "12h15m", "3h20m"];
const SIZES: [&str; 4] = ["256Mi", "512Mi", "64Mi", "1536Mi"];

pub fn durations_and_sizes() -> Result {
    compare(
        ("`parse_duration(\"1h30m\")`", |text| units::parse_duration(text).ok()),
        ("humantime", |text| humantime::parse_duration(text).ok()),
        &DURATIONS,
    )?;
    compare(
        ("`parse_count(\"256Mi\", \"B\")`", |text| units::parse_count(text, black_box("B")).ok()),
        ("bytesize", |text| text.parse().ok().map(|size: ByteSize| size.as_u64())),
        &SIZES,
    )
}

/// A name for the report, and a way to read text.
type Reader<T> = (&'static str, fn(&str) -> Option<T>);

fn compare<T: PartialEq>(ours: Reader<T>, peer: Reader<T>, texts: &[&str]) -> Result {
    let agree = |text: &str| ours.1(text).is_some() && ours.1(text) == peer.1(text);
    if let Some(text) = texts.iter().find(|text| !agree(text)) {
        return Err(format!("{} reads {text} in another way", peer.0).into());
    }
    let time = |read: fn(&str) -> Option<T>| {
        per_call(|| texts.iter().for_each(|text| _ = black_box(read(black_box(text)))))
    };
    let times = medians(ROUNDS, [&mut || time(ours.1), &mut || time(peer.1)])?;
    let [us, them] = times.map(|time| time / texts.len() as f64);
    report::ratio(ours.0, us, (peer.0, them));
    Ok(())
}
