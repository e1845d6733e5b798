//! Readings that count only against a target, beyond what the tables can show.

use crate::support::{kind, quantity, registry};
use std::time::Duration;
use unit_core::{DynQuantity, DynUnit, ErrorKind, Registry};
use unit_core::{add, convert, converter, divide, multiply, parse_count, parse_duration};

#[test]
fn only_a_duration_takes_a_lone_m() {
    for (text, seconds) in
        [("10m", 600), ("1.5 m", 90), ("1h30m", 5400), ("PT1M", 60), ("2w", 1_209_600)]
    {
        assert_eq!(parse_duration(text), Ok(Duration::from_secs(seconds)), "{text}");
    }
    for text in ["1M", "1h30M", "10 meters", "10m/s"] {
        assert_eq!(kind(parse_duration(text)), ErrorKind::DimensionMismatch, "{text}");
    }
    assert_eq!(kind(convert("10m", "s")), ErrorKind::DimensionMismatch);
}

#[test]
fn every_call_with_a_target_has_them() {
    assert_eq!(parse_count::<u64>("256Mi", "bytes"), Ok(256 << 20));
    assert_eq!(multiply("10 W", "62 °C/W", "K"), Ok(620.0));
    assert_eq!(add("4k7", "330R", "ohm"), Ok(5030.0));
    assert_eq!(converter("W/mK", "W/(cm*K)").unwrap().apply(100.0), 1.0);
}

#[test]
fn g_as_an_acceleration_lets_no_slip_through() {
    assert_eq!(multiply("2 kg", "3 g", "kgf"), Ok(6.0));
    assert_eq!(divide("10 kgf", "5 kg", "g"), Ok(2.0));
    for result in
        [divide("12 oz", "340 g", "g"), divide("16 oz", "1 lb", "g"), multiply("2 g", "3 g", "N")]
    {
        assert_eq!(kind(result), ErrorKind::DimensionMismatch);
    }
}

#[test]
fn no_call_without_one_has() {
    use ErrorKind::{Ambiguous, DimensionMismatch, MissingUnit, Scale, Syntax, UnknownUnit};
    let units: [(ErrorKind, &[&str]); 3] = [
        (Scale, &["°C/W"]),
        (Syntax, &["10^9/L"]),
        (UnknownUnit, &["W/kgK", "y", "kvarh", "pt (US)", "metric hp", "ｋｇ"]),
    ];
    for (expected, texts) in units {
        for text in texts {
            assert_eq!(kind(text.parse::<DynUnit>()), expected, "{text}");
        }
    }
    let quantities: [(ErrorKind, &[&str]); 4] = [
        (Ambiguous, &["4k7", "1 kilo Btu", "3V3", "4K7", "34° N"]),
        (DimensionMismatch, &["1h30m"]),
        (MissingUnit, &["6ft1", "5ft6"]),
        (UnknownUnit, &["26w", "1 therm (EC)", "1 us cup", "1 cup us", "1 mm hg"]),
    ];
    for (expected, texts) in quantities {
        for text in texts {
            assert_eq!(kind(text.parse::<DynQuantity>()), expected, "{text}");
        }
    }
    assert_eq!(quantity("5 W/mK").unit().dimension(), "thermal conductance");
    assert_eq!(quantity("5 kilo per m").unit().dimension(), "linear density");
}

#[test]
fn a_result_in_a_loose_unit_prints_as_text_that_needs_no_target() {
    for (given, target) in [
        ("5 J", "kvarh"),
        ("5 Pa", "µatm"),
        ("5 kat/L", "mU/L"),
        ("5 V", "mVAC"),
        ("5 J", "kilo Btu"),
        ("5 K/W", "°C/W"),
        ("300 K", "Cel"),
        ("5 /L", "10^9/L"),
        ("5 kg", "GeV/c^2"),
        ("5 %", "ratio"),
        ("5 W/m^2", "Wm-2"),
        ("5 L", "pt (UK)"),
        ("5 m/s^2", "mg"),
    ] {
        let result = quantity(given).to(target).unwrap();
        let back = quantity(&result.to_string());
        assert_eq!((back.value(), back.unit()), (result.value(), result.unit()), "{result}");
    }
}

#[test]
fn a_file_can_have_loose_names_and_refusals() {
    let own = registry(
        "@import builtin\nkeg: 50 L\n@loose | K: keg @only codes\n@loose cask(s): keg\n@refuse bunch(es): say how many",
    );
    assert_eq!((own.convert("2 casks", "L"), own.convert("2K", "L")), (Ok(100.0), Ok(100.0)));
    assert_eq!(kind(own.unit("cask")), ErrorKind::UnknownUnit);
    assert_eq!(own.convert("2 bunches", "kg").unwrap_err().help(), Some("say how many"));
    assert_eq!(own.units().count(), Registry::builtin().units().count() + 1);
}

#[test]
fn a_files_own_names_keep_their_meaning() {
    let own = registry(
        "@import builtin\ng: 2 m\nY: 3 s\nAC: 2\nIU: 0.025 microgram\nkilo: 1000\nodd: 2 us cup",
    );
    assert_eq!(kind(own.convert("1 g", "m/s^2")), ErrorKind::DimensionMismatch);
    assert_eq!(own.convert("1 y", "s"), Ok(3.0));
    assert_eq!(own.convert("1 V AC", "V"), Ok(2.0));
    assert_eq!(own.convert("40 IU", "microgram"), Ok(1.0));
    assert_eq!(own.unit("kilo Btu").unwrap(), own.unit("kBtu").unwrap());
    assert_eq!(own.convert("1 odd", "us*cup"), Ok(2.0));
}

#[test]
fn in_code_a_slash_between_numbers_always_divides() {
    let registry = Registry::builtin();
    for (text, value) in [("240/120 V", 2.0), ("90/60 Hz", 1.5), ("1.1/2 in", 0.55)] {
        assert_eq!(unit_core::internal::literal(&registry, text).unwrap().value(), value);
        assert_eq!(kind(registry.quantity(text)), ErrorKind::Ambiguous, "{text}");
    }
}

#[test]
fn a_file_can_add_to_the_list_of_a_rule() {
    assert_eq!(convert("90/120 N", "N"), Ok(0.75));
    let own = registry("@import builtin\n@list rated: Force  # as on a spring's label");
    assert_eq!(kind(own.convert("90/120 N", "N")), ErrorKind::Ambiguous);
    assert_eq!(kind(own.convert("110/220 V", "V")), ErrorKind::Ambiguous);
    let error = "@list rates: Force".parse::<Registry>().unwrap_err();
    assert_eq!(error.message(), "no rule goes by a list `rates`");
}

#[test]
fn the_lists_serve_a_file_that_imports_nothing() {
    let own = registry("volt: [Voltage]");
    assert_eq!(kind(own.convert("110/220 volt", "volt")), ErrorKind::Ambiguous);
}

#[test]
fn parts_that_miss_a_carry_need_no_target() {
    for (text, value) in [("1 ft 12 in", 2.0), ("1 h 60 min", 2.0), ("0.3 m3.m-3", 0.3)] {
        assert_eq!(quantity(text).value(), value, "{text}");
    }
    assert_eq!(parse_duration("1h60m"), Ok(Duration::from_secs(7200)));
}
