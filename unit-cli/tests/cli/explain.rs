//! `--strict` and `--explain`.

use crate::program::{Run, piped, run, words};
use std::io::Write;

#[test]
fn strict_reading_gives_the_exact_spelling() {
    words("--strict 5 ft 2 in to cm").prints("157.48");
    words("--strict 2 * 3 kg to g").prints("6000");
    run(&["--strict", "2 g cm/s^2"]).prints("0.00002 N");
    for (line, exact) in [
        ("16 g to m/s^2", "write `16 standard_gravity`"),
        ("16 g m/s^2", "write `16 standard_gravity`"),
        ("30 PSI in kPa", "write `30 psi`"),
        ("300 K C", "write `degC`"),
        ("0.035 W/mK to W/(m*K)", "write `0.035 W/(m*K)`"),
        ("1 kg + 2 pounds to kg", "write `2 lbm`"),
        ("2 * 3 ft to Meters", "write `meters`"),
        ("70 kg to pounds+oz", "write `lbm`"),
        ("2 * 1 Gy to Sv", "absorbed dose"),
    ] {
        words(&format!("--strict {line}")).fails(1, exact);
    }
}

#[test]
fn a_reading_is_explained_in_words() {
    for (line, lines) in [
        ("2 TL to km^3", "2\n`2 TL` is read as 2 teraliters\n`km^3` is read as cubic kilometers"),
        ("12.5 nm", "1.25e-8 m\n`12.5 nm` is read as 12.5 nanometers"),
        ("2 * 3 ft", "1.8288 m\n`3 ft` is read as 3 feet"),
        (
            "2 kg * 3 g to kgf",
            "6\n`2 kg` is read as 2 kilograms\n\
             `3 g` is read as 3 standard gravities, by a guess; to be exact write `3 standard_gravity`\n\
             `kgf` is read as kilograms force",
        ),
        (
            "2 * 3 ft to YD",
            "2\n`3 ft` is read as 3 feet\n`YD` is read as yards, by a guess; to be exact write `yd`",
        ),
        (
            "62 in to ft+in",
            "5 ft 2 in\n`62 in` is read as 62 inches\n`ft` is read as feet\n`in` is read as inches",
        ),
    ] {
        words(&format!("--explain {line}")).prints(lines);
    }
}

#[test]
fn each_line_of_a_stream_is_explained() {
    let mut child = piped().arg("--explain").spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"x = 2 ft\nx * 2\n").unwrap();
    Run::from(child.wait_with_output().unwrap())
        .prints("0.6096 m\n`2 ft` is read as 2 feet\n1.2192 m");
}
