//! Gains and levels in config files and messages.

use crate::support::refusal;
use num_complex::Complex;
use serde::{Deserialize, Serialize};
use units::{Gain, Power, qty, unit};

units::serde_format!(Dbm: write(dBm), bare(dBm));
units::serde_format!(DbmNumber: number(dBm));
units::serde_format!(DbmCount: count(dBm), write(mW), bare(dBm));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Text(#[serde(with = "Dbm")] Power);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Number(#[serde(with = "DbmNumber")] Power);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Count(#[serde(with = "DbmCount")] i8);

fn write(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

fn read<T: serde::de::DeserializeOwned>(text: &str) -> T {
    serde_json::from_str(text).unwrap()
}

#[test]
fn a_plain_field_reads_levels_and_gains() {
    assert_eq!(read::<Power>(r#""20 dBm""#), qty!(100 mW));
    assert_eq!(write(&read::<Gain>(r#""-6.5 dBi""#)), r#""-6.5 dB""#);
    let message = refusal::<Gain>("3");
    assert!(message.contains("a number with no unit"), "{message}");
}

#[test]
fn a_level_is_written_as_it_was_read() {
    for number in ["20.3", "0", "0.1", "-174.25", "-70"] {
        let text = format!("\"{number} dBm\"");
        assert_eq!(write(&read::<Text>(&text)), text);
        assert_eq!(write(&read::<Text>(number)), text);
        assert_eq!(read::<f64>(&write(&read::<Number>(number))), read::<f64>(number));
    }
}

#[test]
fn every_whole_level_is_a_count() {
    for level in i8::MIN..=i8::MAX {
        let text = format!("\"{level} dBm\"");
        assert_eq!(write(&Count(level)), text);
        for text in [text, level.to_string(), format!("\"{} dBW\"", i16::from(level) - 30)] {
            assert_eq!(read::<Count>(&text), Count(level), "{text}");
        }
    }
    assert_eq!(read::<Count>(r#""100 mW""#), Count(20));
    for (text, words) in [("-71.5", "whole"), (r#""2 mW""#, "whole"), ("128", "out of range")] {
        let message = refusal::<Count>(text);
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_format_of_levels_reads_the_usual_unit_too() {
    assert_eq!(read::<Text>(r#""20 W""#), Text(qty!(20 W)));
    assert_eq!(read::<Number>(r#""20 W""#), Number(qty!(20 W)));
    assert_eq!(read::<Number>(r#""20""#), Number(qty!(100 mW)));
    assert_eq!(write(&Text(qty!(100 mW))), r#""20 dBm""#);
}

#[test]
fn any_power_reads_back_from_text() {
    for watts in [0.0, -0.0, -1.0, 1.0, 0.123456789, 1e-300, f64::INFINITY, f64::NEG_INFINITY] {
        let text = write(&Text(qty!(watts W)));
        assert_eq!(read::<Text>(&text).0.into_base().to_bits(), watts.to_bits(), "{text}");
    }
    assert_eq!(read::<Power>(r#""-inf dBm""#), Power::ZERO);
}

#[test]
fn a_bare_level_refuses_what_has_none() {
    let message = serde_json::to_string(&Number(qty!(-1 W))).unwrap_err().to_string();
    assert!(message.contains("out of range for a number of `dBm`"), "{message}");
    assert_eq!(refusal::<Number>("-4000"), "`-4e3` is out of range for a quantity of `f64`");
    assert_eq!(refusal::<Number>("4000"), "`4e3` is out of range for a quantity of `f64`");
    assert_eq!(read::<Number>(&write(&Number(Power::ZERO))), Number(Power::ZERO));
}

#[test]
fn the_parts_of_a_complex_number_have_no_level() {
    assert!(unit!(V).of(Complex::new(3.0_f64, 4.0)).get(unit!(dBV)).is_nan());
}
