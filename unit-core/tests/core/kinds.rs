//! Kinds and points in definition files, and in run-time text.

use crate::support::registry;
use unit_core::{ErrorKind, Registry};

const APPROACH: &str = "
    @import builtin
    | ft_msl: ft @offset 0
    | m_msl: m @offset 0
    | ft_agl: ft @offset 0
    | kft_agl: 1000 ft_agl
    @point Altitude: ft_msl @units ft_msl, m_msl
    @point Height: ft_agl @units ft_agl
";

/// What a file could say before there was a `@point`.
const TWO_DIMENSIONS: &str = "
    @import builtin
    | msl: m @offset 0
    | agl: m @offset 0
    @dimension Altitude: msl
    @dimension Height: agl
";

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(
    result: Result<T, unit_core::Error>,
    kind: ErrorKind,
    words: &str,
) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn the_units_of_one_point_convert_to_each_other() {
    let file = registry(APPROACH);
    assert_eq!(file.convert("1000 ft_msl", "m_msl"), Ok(304.8));
    assert_eq!(file.convert("2 kft_agl", "ft_agl"), Ok(2000.0));
    assert_eq!(file.subtract("1000 ft_msl", "100 m_msl", "m"), Ok(204.8));
    assert_eq!(file.add("1000 ft_agl", "1 yd", "ft_agl"), Ok(1003.0));
    assert_eq!(file.convert("600 ft_agl/min", "ft/s"), Ok(10.0));
    let base = file.quantity("2 kft_agl").unwrap().to_base().unwrap();
    assert_eq!(base.to_string(), "2000 ft_agl");
}

#[test]
fn points_of_two_origins_never_mix() {
    for (text, above, other) in [(APPROACH, "ft_agl", "ft_msl"), (TWO_DIMENSIONS, "agl", "msl")] {
        let file = registry(text);
        let (a, b) = (format!("5 {above}"), format!("5 {other}"));
        let words = "is for a point on the scale of";
        assert_refused(file.convert(&a, other), ErrorKind::Scale, words);
        assert_refused(file.convert(&b, above), ErrorKind::Scale, words);
        assert_refused(file.converter(above, other), ErrorKind::Scale, words);
        assert_refused(file.subtract(&a, &b, "m"), ErrorKind::Scale, words);
        assert_refused(file.add(&a, &a, above), ErrorKind::Scale, "cannot add");
        let (a, b) = (file.quantity(&a).unwrap(), file.quantity(&b).unwrap());
        assert_eq!(a.partial_cmp(&b), None);
    }
}

#[test]
fn a_point_is_no_difference() {
    for (text, units) in [(APPROACH, ["ft_agl", "ft_msl"]), (TWO_DIMENSIONS, ["agl", "msl"])] {
        let file = registry(text);
        for unit in units {
            assert_refused(file.convert(&format!("5 {unit}"), "m"), ErrorKind::Scale, "point");
            assert_refused(file.convert("5 m", unit), ErrorKind::Scale, "point");
        }
    }
}

#[test]
fn scales_from_one_true_zero_stay_one() {
    let file = registry(
        "step: [Heat]
        kelvin: step @offset 0
        rankine: 5/9 step @offset 0
        celsius: step @offset 273.15
        @dimension Temperature: kelvin
        @dimension Absolute: rankine",
    );
    assert_eq!(file.convert("9 rankine", "kelvin"), Ok(5.0));
    assert_eq!(file.convert("5 kelvin", "step"), Ok(5.0));
    // With no `@dimension` or `@point`, an offset only shifts the reading.
    assert_eq!(registry("@import builtin\n| mark: m @offset 0").convert("5 mark", "cm"), Ok(500.0));
}

#[test]
fn strict_reading_keeps_kinds_apart() {
    let (loose, strict) = (Registry::builtin(), Registry::builtin().strict());
    for (quantity, unit, value, words) in [
        ("1 Gy", "Sv", 1.0, "`Gy` is for absorbed dose, and `Sv` is for equivalent dose"),
        ("1 rem/h", "mGy/h", 10.0, "`mGy` is for absorbed dose, and `rem` is for equivalent dose"),
        ("5 kVA", "kW", 5.0, "`kVA` is for apparent power, and `kW` is not"),
        ("5 kvar", "kVA", 5.0, "`kvar` is for reactive power"),
        ("1 µCi", "kHz", 37.0, "is for activity, and `kHz` is not"),
    ] {
        assert_eq!(loose.convert(quantity, unit), Ok(value));
        assert_refused(strict.convert(quantity, unit), ErrorKind::DimensionMismatch, words);
    }
    assert_refused(strict.converter("Gy", "Sv"), ErrorKind::DimensionMismatch, "absorbed dose");
    assert_refused(
        strict.add("1 Gy", "1 Sv", "J/kg"),
        ErrorKind::DimensionMismatch,
        "absorbed dose",
    );
    for (quantity, unit, value) in [
        ("1 Gy", "J/kg", 1.0),
        ("1 Sv", "rem", 100.0),
        ("1 kVA", "V*A", 1000.0),
        ("1 Nm", "J", 1.0),
        ("0 psig", "atm", 1.0),
    ] {
        assert_eq!(strict.convert(quantity, unit), Ok(value));
    }
}

#[test]
fn a_faulty_kind_is_reported_with_its_place() {
    for (lines, message) in [
        ("@kind Width: m @units furlongz", "2:23: `furlongz` is not the name of a unit"),
        ("@kind Width: m @units m, kg", "2:26: `kg` has another dimension"),
        ("@point Level: m @units m", "2:24: `m` is no point on a scale; add `@offset 0`"),
        ("@kind Boost: psi @units psig", "`psig` is a point on a scale"),
        ("@kind Fever: degC", "a kind is an amount"),
        ("@point Fever: degC", "must name that scale after `@units`"),
        ("@point Fever: degC @units degC, degF", "must all read zero at the same place"),
        ("@kind Signal: dBm", "nothing can be defined from it"),
        ("@kind Width: m @prefixes si", "a kind takes @units and @shares"),
        ("@kind Width: m @units m @units ft", "comes once at most"),
        ("@kind width: m", "cannot name a dimension"),
        ("@kind Width: m\n@point Width: m", "duplicate name: `Width`"),
        ("@dimension Odd: m^7\n@kind Odd: m^7", "duplicate name: `Odd`"),
        ("@kind Length: m", "duplicate name: `Length`"),
    ] {
        let file = format!("@import builtin\n{lines}").parse::<Registry>();
        assert_refused(file.map(drop), ErrorKind::Definition, message);
    }
}
