//! `Duration`, to and from times and text.

use crate::shop;
use crate::support::{field, flat_trips, json, read, refusal};
use fastrand::Rng;
use std::time::Duration;
use units::formats::DurationText;
use units::{ErrorKind, Time, parse_duration, qty};

fn durations(seed: u64) -> impl Iterator<Item = Duration> {
    let mut rng = Rng::with_seed(seed);
    let random = (0..300)
        .map(move |_| Duration::new(rng.u64(..) >> rng.u32(..64), rng.u32(..1_000_000_000)));
    [Duration::ZERO, Duration::from_nanos(1), Duration::MAX].into_iter().chain(random)
}

fn text(duration: Duration) -> String {
    format!("{}.{:09} s", duration.as_secs(), duration.subsec_nanos())
}

#[test]
fn a_duration_becomes_the_nearest_float() {
    for duration in durations(1).chain((1000..2000).map(Duration::from_millis)) {
        assert_eq!(Time::from(duration), text(duration).parse::<Time>().unwrap());
    }
    assert_eq!(shop::Time::from(Duration::from_secs(60)), shop::qty!(1 min));
}

#[test]
fn a_time_becomes_a_duration_if_it_fits() {
    assert_eq!(qty!(1.1 s).try_into(), Ok(Duration::from_millis(1100)));
    assert_eq!(qty!(0.5f32 min).try_into(), Ok(Duration::from_secs(30)));
    assert_eq!(qty!(-0.0 s).try_into(), Ok(Duration::ZERO));
    for seconds in [-1e-3, f64::NAN, f64::INFINITY, 2f64.powi(64)] {
        let expected = Duration::try_from_secs_f64(seconds).unwrap_err();
        assert_eq!(Duration::try_from(Time::from_base(seconds)), Err(expected), "{seconds}");
    }
}

#[test]
fn text_is_read_to_the_nanosecond() {
    for duration in durations(2) {
        assert_eq!(parse_duration(&text(duration)), Ok(duration));
    }
    assert_eq!(parse_duration("100 years 1 ns"), Ok(Duration::new(3_153_600_000, 1)));
    assert_eq!(parse_duration("1h30min"), Ok(Duration::from_secs(5400)));
    assert_eq!(parse_duration("-0 s"), Ok(Duration::ZERO));
}

#[test]
fn text_that_is_no_duration_is_refused() {
    let refusals = [
        ("-1 ns", ErrorKind::OutOfRange, "cannot be negative"),
        ("0.4 ns", ErrorKind::OutOfRange, "rounds to none"),
        ("18446744073709551616 s", ErrorKind::OutOfRange, "less than 2^64 seconds"),
        ("1e9999 s", ErrorKind::OutOfRange, "less than 2^64 seconds"),
        ("30", ErrorKind::MissingUnit, "as in `5 s`"),
        ("5 kg", ErrorKind::DimensionMismatch, "expected time"),
    ];
    for (text, kind, words) in refusals {
        let error = parse_duration(text).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
    }
}

#[test]
fn a_field_holds_a_duration() {
    units::serde_format!(Minutes: write(min), bare(ms));
    field!(Timeout("DurationText", Duration));
    field!(Rest("Minutes", Duration));
    assert_eq!(json(&read::<Timeout>(r#""1 min 30.5 s""#)), r#""90.5 s""#);
    assert_eq!(json(&read::<Rest>("90000")), r#""1.5 min""#);
    assert_eq!(json(&read::<Rest>(r#""100 s""#)), r#""1.66666666667 min""#);
    assert!(refusal::<Timeout>("30").contains("add a unit"));
    assert!(refusal::<Timeout>(r#""inf s""#).contains("number"));
    for duration in durations(3).take(60) {
        assert!(flat_trips(&Timeout(duration)).iter().all(|back| back.0 == duration));
        assert_eq!(read::<Rest>(&json(&Rest(duration))).0, duration);
    }
}
