//! What users read when something is refused.
//!
//! After a change of wording, run the tests with `UPDATE_SNAPSHOTS=1` and review the difference.

use unit_core::internal::second_readings;
use unit_core::{DynQuantity, Error, Registry, add, convert, divide, multiply, subtract};

const SNAPSHOTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/messages.txt");

fn refusal(call: &str) -> Option<Error> {
    let (name, arguments) = call.split_once(' ').unwrap();
    match (name, &arguments.split(" | ").collect::<Vec<_>>()[..]) {
        ("file", _) => arguments.replace("\\n", "\n").parse::<Registry>().err(),
        ("parse", [text]) => text.parse::<DynQuantity>().err(),
        ("convert", [quantity, unit]) => convert(quantity, unit).err(),
        ("add", [a, b, unit]) => add(a, b, unit).err(),
        ("subtract", [a, b, unit]) => subtract(a, b, unit).err(),
        ("multiply", [a, b, unit]) => multiply(a, b, unit).err(),
        ("divide", [a, b, unit]) => divide(a, b, unit).err(),
        _ => panic!("{call} is no call"),
    }
}

#[test]
fn messages_match_their_snapshots() {
    let stored = std::fs::read_to_string(SNAPSHOTS).unwrap();
    let mut fresh = Vec::new();
    for line in stored.lines().filter(|line| !line.starts_with("    ")) {
        fresh.push(line.to_owned());
        if !line.is_empty() && !line.starts_with('#') {
            fresh.push(format!(
                "    {:?}",
                refusal(line).unwrap_or_else(|| panic!("{line} passed"))
            ));
        }
    }
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        return std::fs::write(SNAPSHOTS, fresh.join("\n") + "\n").unwrap();
    }
    assert_eq!(stored.lines().count(), fresh.len());
    stored.lines().zip(fresh).for_each(|(stored, fresh)| assert_eq!(stored, fresh));
}

#[test]
fn a_suggestion_in_place_of_the_span_mends_the_text() {
    for (quantity, unit) in [
        ("5 metes/s", "m/s"),
        ("5 µg/kilomter", "kg/m"),
        ("5 nautical mils", "m"),
        ("4 V/Hz^1/2", "V/Hz^0.5"),
    ] {
        let error = convert(quantity, unit).unwrap_err();
        let mut mended = error.text().unwrap().to_owned();
        mended.replace_range(error.span().unwrap(), error.suggestion().unwrap());
        assert!(convert(&mended, unit).is_ok(), "{mended}");
    }
}

#[test]
fn so_it_does_with_no_target() {
    for text in [
        "4 W/°C",
        "4 J/kgK",
        "1 us cup",
        "256Mi",
        "3 t/y",
        "3 h/kvarh",
        "1 therm (EC)",
        "2 ratio/s",
    ] {
        let error = text.parse::<DynQuantity>().unwrap_err();
        let mut mended = text.to_owned();
        mended.replace_range(error.span().unwrap(), error.suggestion().unwrap());
        let meant: DynQuantity = mended.parse().unwrap();
        assert_eq!(convert(text, &meant.unit().to_string()), Ok(meant.value()), "{mended}");
    }
}

#[test]
fn code_is_told_of_the_other_readings_of_a_long_name() {
    let advice = |text| second_readings(&Registry::builtin().unit(text).unwrap());
    assert_eq!(advice("pound_per_cubic_foot"), ["`pound` is read as force; for mass write `lb`"]);
    assert_eq!(advice("pounds"), ["`pounds` is read as force; for mass write `lbm`"]);
    assert!(advice("rad/s").is_empty() && advice("J/K").is_empty());
}

#[test]
fn a_short_word_is_not_taken_for_a_unit_that_only_looks_like_it() {
    for (text, misleading) in [("5 mtr", "msr"), ("5 mfd", "MGD"), ("5 pcs", "prefix")] {
        let message = convert(text, "1").unwrap_err().to_string();
        assert!(message.starts_with("unknown unit") && !message.contains(misleading), "{message}");
    }
}

#[test]
fn a_fault_in_the_target_points_into_the_target() {
    let error = convert("5 m/s", "km/huor").unwrap_err();
    assert_eq!((error.text(), error.span()), (Some("km/huor"), Some(3..7)));
    assert_eq!(error.message(), "unknown unit `huor`");
}

#[test]
fn a_message_is_one_short_line_with_no_control_characters() {
    for text in ["5 m\x1b[2J", "5 m\nx\0", "5 m\u{202e}s", &format!("5 {}", "x".repeat(4000))] {
        let message = convert(text, "m").unwrap_err().to_string();
        assert!(!message.contains(|c: char| c.is_control() || c == '\u{202e}'), "{message:?}");
        assert!(message.len() < 300, "{message}");
    }
}
