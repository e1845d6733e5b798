//! Where the quantity ends and the target begins.

use crate::program::{answers, refusals, run, words};

#[test]
fn to_in_or_a_space_separates() {
    let cases = [
        ("5 feet to meters", "1.524"),
        ("5 feet in meters", "1.524"),
        ("5 feet meters", "1.524"),
        ("5 FEET TO METERS", "1.524"),
        ("5ft m", "1.524"),
        ("12 in in cm", "30.48"),
        ("12 in cm", "30.48"),
        ("12 in to in", "12"),
        ("5 ft in", "60"),
        ("5 ft in in", "60"),
        ("5 ft 2 in cm", "157.48"),
        ("5 ft 2 in in cm", "157.48"),
        ("5 sq in cm^2", "32.258"),
        ("1 m^2 in cm^2", "10000"),
        ("10 m s-1 km/h", "36"),
        ("2 * (3 m) cm", "600"),
        ("60 miles per hour km/h", "96.56064"),
        ("60 miles per hour km per hour", "96.56064"),
        ("2 fl oz mL", "59.147059125"),
        ("20 degrees Celsius F", "68"),
        ("3 newton meters J", "3"),
        ("0.5 in %", "50"),
        ("50 % ppm", "500000"),
        ("50 % 1", "0.5"),
        ("120 rpm 1/s", "2"),
        ("150 pounds kg", "68.0388555"),
        ("5 m + 2 ft cm", "560.96"),
        ("-1 ft 6 in in in", "-18"),
    ];
    answers(&cases);
    cases.iter().for_each(|(line, result)| words(line).prints(result));
}

#[test]
fn without_a_target_the_value_has_its_si_unit() {
    let cases = [
        ("5 feet", "1.524 m"),
        ("5 ft 2 in", "1.5748 m"),
        ("5ft 2in", "1.5748 m"),
        ("36 km per hour", "10 m/s"),
        ("2 fl oz", "0.000059147059125 m^3"),
        ("2 fl. oz.", "0.000059147059125 m^3"),
        ("2 US fl. oz", "0.000059147059125 m^3"),
        ("1 oz. t.", "0.0311034768 kg"),
        ("20 degrees Celsius", "293.15 K"),
        ("3 million km", "3000000000 m"),
        ("50 %", "0.5"),
        ("2^10 bytes", "1024 B"),
        ("(3 newton meters)", "3 J"),
    ];
    answers(&cases);
    cases.iter().for_each(|(line, result)| words(line).prints(result));
}

#[test]
fn quotes_keep_words_together() {
    run(&["5 feet", "meters"]).prints("1.524");
    run(&["5 feet to meters"]).prints("1.524");
    run(&["5 feet meters"]).prints("1.524");
    run(&["5 feet", "to meters"]).prints("1.524");
    run(&["3 newton meters"]).prints("3 J");
    run(&["60", "mph", "km per hour"]).prints("96.56064");
    run(&["5 m", "in cm"]).prints("500");
    run(&["1 acre", "in ft"]).prints("522720");
    run(&["1 /100", "1"]).prints("0.01");
    run(&["1 /100", "%"]).prints("1");
    run(&["1 1/2", "dozen"]).prints("18");
    run(&["1 m", "100 km"]).fails(1, "found the number `100`");
}

#[test]
fn a_conversion_that_does_not_fit_is_never_taken_for_a_product() {
    let cases = [
        ("5 feet kg", "cannot convert length (`feet`) to mass (`kg`)"),
        ("2 fl ozs", "here write `fl_oz`"),
        ("6 L/100km mpg", "calculate `1 / (6 L/100km)`"),
        ("5 feet lbf", "if the units are to multiply, write `(5 feet lbf)`"),
        ("12 in kg", "cannot convert length (`in`) to mass"),
        ("1 acre in ft", "cannot convert area (`acre`) to length"),
        ("5 m in m^2", "cannot convert length (`m`) to area"),
    ];
    refusals(&cases);
    cases.iter().for_each(|(line, part)| words(line).fails(1, part));
}

#[test]
fn two_readings_are_refused() {
    refusals(&[
        ("1 % % %", "could be `1 % to % %` or `1 % % to %`"),
        ("2 hundred thousand", "could be one number, or a conversion to `thousand`"),
        ("5 mw W", "`mW`"),
        ("2,500 m km", "2500 or 2.5"),
        ("1 ton kg", "short_ton"),
    ]);
}

#[test]
fn a_missing_side_is_named() {
    refusals(&[
        ("to m", "expected a quantity before `to`"),
        ("5 m to", "expected a unit after `to`"),
        ("5 m to ft to in", "only one `to`"),
        ("5 to m", "a number with no unit"),
        ("km/h to mph", "`1 km/h`"),
    ]);
    run(&[""]).fails(1, "expected a quantity");
    run(&["", "m"]).fails(1, "expected a number");
}
