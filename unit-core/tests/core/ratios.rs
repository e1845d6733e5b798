//! A bare number for a count of a ratio such as `ppm`.

use crate::support::kind;
use unit_core::{ErrorKind, parse_count};

#[test]
fn a_bare_whole_number_could_be_the_count_or_the_ratio() {
    for unit in ["%", "ppm", "ppb", "mg/kg"] {
        for text in ["400", "1", "-3", " 4e2", "400.0"] {
            assert_eq!(kind(parse_count::<i64>(text, unit)), ErrorKind::Ambiguous, "{text} {unit}");
        }
    }
    let error = parse_count::<u32>("400", "ppm").unwrap_err();
    assert_eq!(error.message(), "`400` has no unit, and could be `400 ppm` or `400000000 ppm`");
}

#[test]
fn any_other_number_has_one_meaning() {
    for (text, unit, count) in [
        ("0", "ppm", 0),
        ("0.5", "%", 50),
        ("1/4", "%", 25),
        ("400 ppm", "ppm", 400),
        ("2 m/m", "%", 200),
        ("400", "1", 400),
        ("24", "dozen", 2),
    ] {
        assert_eq!(parse_count::<u32>(text, unit), Ok(count), "{text} {unit}");
    }
}
