//! Switching guesses off, and seeing how text was read.

use crate::support::{assert_none, kind, registry, rows};
use std::time::Duration;
use unit_core::internal::{Guessing, meanings};
use unit_core::{ErrorKind, Registry, parse_duration};

/// Text that takes a guess, its target, how it is read, and its exact spelling.
const GUESSES: &[[&str; 4]] = &[
    ["16 g", "m/s^2", "16 standard gravities", "16 standard_gravity"],
    ["30 PSI", "kPa", "30 pounds force per square inch", "30 psi"],
    ["150 pounds", "kg", "150 pounds mass", "150 lbm"],
    ["72 F", "K", "72 degrees Fahrenheit", "72 degF"],
    ["5 K", "Δ°F", "5 delta kelvins", "5 ΔK"],
    ["1h30m", "s", "1 hour and 30 minutes", "1 h 30 minute"],
    ["256Mi", "B", "256 mebibytes", "256 MiB"],
    ["4k7", "ohm", "4.7 kiloohms", "4.7 kohm"],
    ["100 n F", "pF", "1e-7 farads", "1e-7 F"],
    ["2.4 Msps", "Hz", "2400000 reciprocal seconds", "2400000 1/s"],
    ["0.035 W/mK", "W/(m*K)", "0.035 watts per meter kelvin", "0.035 W/(m*K)"],
    ["1 pt (UK)", "L", "1 imperial pint", "1 UK_pint"],
    ["34.25° W", "deg", "-34.25 degrees", "-34.25 °"],
    ["５ ｋｇ", "g", "5 kilograms", "5 kg"],
];

#[test]
fn a_guess_is_explained_and_strictly_refused() {
    let (loose, strict) = (Registry::builtin(), Registry::builtin().strict());
    assert_none(GUESSES.iter().filter_map(|&[text, target, words, exact]| {
        let read = loose.explain(text, target).unwrap();
        let error = strict.convert(text, target).unwrap_err();
        assert_eq!((error.kind(), error.suggestion()), (ErrorKind::Ambiguous, Some(read.exact())));
        let found = (read.to_string(), read.exact(), read.is_guess());
        (found != (words.to_owned(), exact, true)).then(|| format!("{text}: {found:?}"))
    }));
}

#[test]
fn exact_text_is_explained_too() {
    for (text, target, words) in [
        ("2 TL", "mL", "2 teraliters"),
        ("12.5 nm", "km", "12.5 nanometers"),
        ("5'2\"", "cm", "5 feet and 2 inches"),
        ("PT1H30M", "s", "1 hour and 30 minutes"),
        ("0.5", "%", "0.5"),
    ] {
        let read = Registry::builtin().explain(text, target).unwrap();
        assert_eq!((&*read.to_string(), read.exact(), read.is_guess()), (words, text, false));
    }
}

#[test]
fn a_target_can_take_a_guess() {
    let read = Registry::builtin().explain("300 K", "C").unwrap();
    let target = read.target().unwrap();
    assert_eq!((read.is_guess(), target.is_guess(), target.exact()), (false, true, "degC"));
    let error = Registry::builtin().strict().convert("300 K", "C").unwrap_err();
    assert_eq!(
        error.to_string(),
        "it takes a guess to read `C` as degrees Celsius; if that is meant, write `degC`"
    );
}

/// Over every table: strict reading takes just what needs no guess, and the exact spelling of the
/// rest gives the same value.
#[test]
fn the_exact_spelling_means_the_same() {
    let (loose, strict) = (Registry::builtin(), Registry::builtin().strict());
    let tables = [
        include_str!("../data/conversions.tsv"),
        include_str!("../data/forms.tsv"),
        include_str!("../data/field.tsv"),
        include_str!("../data/loose.tsv"),
        include_str!("../data/decibels.tsv"),
        include_str!("../data/reading.tsv"),
    ];
    let (mut faults, mut guesses) = (Vec::new(), 0);
    for row in tables.into_iter().flat_map(rows) {
        let Ok(value) = loose.convert(row[0], row[1]) else { continue };
        let read = loose.explain(row[0], row[1]).unwrap();
        let target = read.target().unwrap();
        let is_guess = read.is_guess() || target.is_guess();
        guesses += usize::from(is_guess);
        let (as_given, as_spelled) =
            (strict.convert(row[0], row[1]), strict.convert(read.exact(), target.exact()));
        if as_given.is_ok() == is_guess || as_spelled != Ok(value) {
            faults.push(format!("{row:?}: {read:?} gives {as_spelled:?}"));
        }
    }
    assert_none(faults);
    assert!(guesses > 200, "only {guesses} took a guess");
}

#[test]
fn every_call_of_a_strict_registry_is_strict() {
    let strict = registry("@import builtin\nkeg: 50 L\n@loose cask: keg").strict();
    assert_eq!(strict.convert("2 keg", "L"), Ok(100.0));
    for (error, exact) in [
        (strict.convert("2 cask", "L").unwrap_err(), "2 keg"),
        (strict.convert_value(2.0, "KEG", "L").unwrap_err(), "keg"),
        (strict.converter("degF", "C").unwrap_err(), "degC"),
        (strict.add("1 kg", "2 pounds", "kg").unwrap_err(), "2 lbm"),
        (strict.multiply("2 kg", "3 g", "N").unwrap_err(), "3 standard_gravity"),
        (strict.parse_count::<u64>("1Gi", "B").unwrap_err(), "1 GiB"),
        (strict.parse_duration("10m").unwrap_err(), "10 minute"),
        (strict.quantity("1 keg").unwrap().to("Liters").unwrap_err(), "liters"),
    ] {
        assert_eq!(error.suggestion(), Some(exact), "{error}");
    }
}

#[test]
fn one_target_among_several_leaves_exact_text_alone() {
    let sparing = Registry::builtin().with_guessing(Guessing::Sparingly);
    for (text, target) in [("500 g", "m/s^2"), ("5 kg/m^2", "Pa"), ("300K", "ohm")] {
        assert_eq!(kind(sparing.convert(text, target)), ErrorKind::Ambiguous, "{text}");
    }
    assert_eq!(kind(sparing.parse_duration("400 m")), ErrorKind::Ambiguous);
    assert_eq!(sparing.parse_duration("1h30m"), Ok(Duration::from_secs(5400)));
    assert_eq!(sparing.convert("5 C", "degC"), Ok(5.0));
    assert_eq!(sparing.convert("256Mi", "MiB"), Ok(256.0));
}

#[test]
fn a_unit_has_its_meanings_listed() {
    let list = |text| {
        let units = meanings(&Registry::builtin(), text)?;
        Ok(units.iter().map(ToString::to_string).collect::<Vec<_>>().join(", "))
    };
    for (text, units) in [
        ("C", "C, degC"),
        ("oz", "oz, ounce_force, fluid_ounce"),
        ("PSI", "psi"),
        ("Cel", "degC"),
        ("°C/W", "Δ°C/W"),
        ("K", "K"),
        ("g", "g"),
        ("rpm", "rpm"),
    ] {
        assert_eq!(list(text), Ok(units.to_owned()));
    }
    assert_eq!(kind(list("MTorr")), ErrorKind::Ambiguous);
    assert_eq!(kind(list("metes")), ErrorKind::UnknownUnit);
}

#[test]
fn a_duration_of_zero_needs_no_unit() {
    for text in ["0", "+0", "-0", " 0 ", "0.0"] {
        assert_eq!(parse_duration(text), Ok(Duration::ZERO), "{text}");
    }
    assert_eq!(Registry::builtin().strict().parse_duration("0"), Ok(Duration::ZERO));
    assert_eq!(kind(parse_duration("5")), ErrorKind::MissingUnit);
}
