//! Conversions between kinds of one dimension.

use crate::program::{feed, words};

const DOSES: &str = "`Gy` is for absorbed dose, and `Sv` is for equivalent dose";

#[test]
fn a_conversion_between_kinds_keeps_its_answer_and_warns() {
    for (line, out, warning) in [
        ("1 Gy to Sv", "1\n", DOSES),
        ("1 Sv/h to Gy/h", "1\n", DOSES),
        ("1.5 Gy to Sv+mSv", "1 Sv 500 mSv\n", DOSES),
        ("100 rad to Sv", "1\n", "is for absorbed dose"),
        ("5 kva to kW", "5\n", "is for apparent power, and `kW` is not"),
        ("5 kVAh to kWh", "5\n", "is for apparent power, and `kWh` is not"),
        ("2 * 3 Gy to Sv", "6\n", DOSES),
        ("2 * 100 rad to Sv", "2\n", "is for absorbed dose"),
        ("1 Gy + 1 Sv to J/kg", "2\n", DOSES),
    ] {
        let run = words(line);
        assert_eq!((run.status, &*run.out), (0, out), "{line}");
        assert!(run.err.starts_with("warning: ") && run.err.contains(warning), "{line}: {run:?}");
    }
}

#[test]
fn other_conversions_of_those_units_are_silent() {
    for line in ["1 Gy to J/kg", "1 Sv to rem", "4 kW / 5 kVA to %", "1 Nm to J", "1 barg to psia"]
    {
        let run = words(line);
        assert_eq!((run.status, &*run.err), (0, ""), "{line}");
    }
}

#[test]
fn strict_reading_refuses_it() {
    for line in ["1 Gy to Sv", "2 * 3 Gy to Sv", "1 Gy + 1 Sv to J/kg"] {
        let run = words(&format!("--strict {line}"));
        assert_eq!((run.status, &*run.out), (1, ""), "{line}");
        assert!(run.err.contains(DOSES), "{line}: {run:?}");
    }
}

#[test]
fn a_stream_does_not_repeat_the_warning() {
    let run = feed("1 Gy to Sv\n2 Gy to Sv\n");
    assert_eq!((&*run.out, run.err.matches(DOSES).count()), ("1\n2\n", 1));
}
