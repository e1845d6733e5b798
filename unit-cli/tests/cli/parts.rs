//! Targets of several units.

use crate::program::{answers, refusals, run, words};

#[test]
fn each_unit_gets_a_part() {
    answers(&[
        ("1.8 m to ft+in", "5 ft 10.866141732283465 in"),
        ("1.8 m in ft + in", "5 ft 10.866141732283465 in"),
        ("1.8 m ft+in", "5 ft 10.866141732283465 in"),
        ("72 in to in+ft", "6 ft 0 in"),
        ("3 in to feet+inches", "0 feet 3 inches"),
        ("-83 min to h+min", "-1 h 23 min"),
        ("-0 min to h+min", "0 h 0 min"),
        ("90061.1 s to d+h+min+s", "1 d 1 h 1 min 1.1 s"),
        ("ans to s", "90061.1"),
        ("1 m to ft+cm", "3 ft 8.56 cm"),
        ("(pi/7) rad to deg+arcmin", "25 deg 42.857142857142854 arcmin"),
        ("sqrt(2 ft^2) * sqrt(2) to ft+in", "2 ft 0 in"),
        ("11.99999999999999999999 in to ft+in", "1 ft 0 in"),
        ("1e20 in to ft+in", "8333333333333333333 ft 4 in"),
        ("40 ounces to lb+oz", "2 lb 8 oz"),
    ]);
    words("1.8 m to ft+in").prints("5 ft 10.866141732283465 in");
    run(&["5 ft + 26 in", "ft+in"]).prints("7 ft 2 in");
}

#[test]
fn a_plus_elsewhere_keeps_its_meaning() {
    answers(&[("work = 1 J", "1 J"), ("5 N m + work", "6 J"), ("1 ha to m^+2", "10000")]);
}

#[test]
fn units_that_make_no_sum_are_refused() {
    refusals(&[
        ("1 m to ft+kg", "cannot convert"),
        ("1 m to ft+", "expected a unit on each side of `+`"),
        ("1 m to ft+feet", "`ft` and `feet` are of one size"),
        ("20 degC to degF+K", "its zero is a point on a scale"),
        ("2 bar to psig+Pa", "its zero is a point on a scale"),
        ("1 W to dBm+mW", "`dBm` cannot be one of several parts: it is in decibels"),
        ("10 pounds to kg+N", "it does not measure what the first unit does"),
        (&format!("1 m to m{}", "+m".repeat(16)), "at most 16 parts"),
    ]);
}
