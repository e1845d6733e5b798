//! Arithmetic, functions and variables.

use crate::program::{answers, feed, refusals};

#[test]
fn operators_have_their_usual_order() {
    answers(&[
        ("1 + 2 * 3", "7"),
        ("(1 + 2) * 3", "9"),
        ("10 - 4 - 3", "3"),
        ("5-3", "2"),
        ("5 - -3", "8"),
        ("6 / 2 / 3", "1"),
        ("1 + 6/2/3", "2"),
        ("1 + 12 / 2 * 3", "19"),
        ("-2^2", "-4"),
        ("2^3^2", "512"),
        ("2**-1", "0.5"),
        ("1/2^3", "0.125"),
        ("(-8)^(1/3)", "-2"),
        ("1^12345.678", "1"),
        ("3² + 4²", "25"),
        ("6 × 7 − 8 ÷ 4", "40"),
        ("0.1 + 0.2", "0.3"),
    ]);
}

#[test]
fn operands_are_read_by_the_unit_language() {
    answers(&[
        ("5 m + 2 ft to cm", "560.96"),
        ("5 ft 2 in + 1'-6\" to in", "80"),
        ("5'6-1/2\" to in", "66.5"),
        ("3 1/2 in + 1-1/2 in + 1½ in to in", "6.5"),
        ("1e-3 km + 1,234.5 m + 1.5 × 10^3 m", "2735.5 m"),
        ("2 kg * 9.81 m/s^2", "19.62 N"),
        ("2 kg * 3 m s-2 to N", "6"),
        ("1 m + (1 + 2) cm + 2^2 mm + sqrt(4) km", "2001.034 m"),
        ("10 m / (1 + 1) s", "5 m/s"),
        ("2 kg * 900 J/(kg*K) * 5 delta_degC", "9000 J"),
        ("5 V/sqrt(Hz) * sqrt(100 Hz) to V", "50"),
        ("(5 V) / sqrt(Hz) to V/Hz^0.5", "5"),
        ("sqrt(speed_of_light^2) to km/s", "299792.458"),
        ("20 1/s * 2 s", "40"),
        ("30 miles per hour * 2 h to miles", "60"),
        ("5 L/100km * 300 km to L", "15"),
        ("(3 m)^2", "9 m^2"),
        ("(20 + 5) degC to degF", "77"),
        ("25 degC - 20 degC to delta_degF", "9"),
        ("speed of light * 1 s to km", "299792.458"),
        ("pi^2 / pi", "3.141592653589793"),
    ]);
}

#[test]
fn a_sign_belongs_to_its_level() {
    answers(&[
        ("-30 dBm + 10 dB to mW", "0.01"),
        ("10 dB + -30 dBm to dBm", "-20"),
        ("(-30 dBm) to W", "1e-6"),
        ("(− 30 dBm) to W", "1e-6"),
        ("2 * -30 dBm to uW", "2"),
        ("-170 dBm/Hz * 1 MHz to fW", "10"),
        ("gain_over(-60 dBm, -90 dBm) to dB", "30"),
        ("-(20 + 10) dBm to uW", "1"),
        ("loss = 30", "30"),
        ("-loss dBm to uW", "1"),
        ("-5^2 dBm + 5 dB to dBm", "-20"),
        ("-30 DBM + 10 dB to dBm", "-20"),
        ("-(30 dBm) to W", "-1"),
    ]);
}

#[test]
fn the_reader_says_where_a_number_ends() {
    answers(&[
        ("(10^3/2 m)", "500 m"),
        ("(1/10^3 m)", "0.001 m"),
        ("(-1-1/2 in) to in", "-1.5"),
        ("1 m + 1.5 x 10^3 m", "1501 m"),
        ("(2*10^1 dBm) to mW", "100"),
        ("(12)/2*10^3 + (6/2*10^3)", "9000"),
        ("(1 1/2 1/s)", "1.5 Hz"),
        ("10^3^2", "1000000000"),
        ("10^0.5 * 10^0.5", "10"),
        ("2 + 5-1 / 2", "6.5"),
        ("2 + 5-3/2", "5.5"),
        ("(12)/10^3/2", "0.006"),
        ("(3)/1 1/2", "2"),
    ]);
    refusals(&[("(6/2×10^3)", "above the line or below it"), ("(120/80 mmHg)", "two values")]);
}

#[test]
fn a_difference_of_pressures_is_no_gauge_reading() {
    answers(&[("30 psig - 10 psig to psi", "20"), ("50 psig - ans to psig", "30")]);
    refusals(&[
        ("30 psig - 10 psig to psig", "for a difference write `psi`"),
        ("2 * (3 barg - 1 barg) to barg", "difference between two readings"),
        ("5 psid to psig", "difference between two readings"),
    ]);
    let run = feed("drop = 30 psig - 10 psig\ndrop to psi\nans to psig");
    assert!(run.err.starts_with("error: line 3: the result is a difference"), "{run:?}");
}

#[test]
fn spaces_show_how_far_a_divisor_reaches() {
    answers(&[
        ("100 km / 50 km/h", "7200 s"),
        ("100 km / 50 km/h to h", "2"),
        ("50 L / 5 L/100km to km", "1000"),
        ("48 mg/24 h/kg to mg/h/kg", "2"),
        ("1 / 50 Hz", "0.02 s"),
        ("1/50 Hz", "0.02 Hz"),
        ("3 cups/(1/2 cup)", "6"),
        ("0 m + 12 m / 2 * pi to pi*m", "6"),
    ]);
}

#[test]
fn a_target_settles_second_readings_and_case() {
    answers(&[
        ("150 pounds + 2 kg to kg", "70.0388555"),
        ("20 degC + 5 K to degC", "25"),
        ("5 Feet + 1 METER to m", "2.524"),
        ("2 * 300 K to K", "600"),
    ]);
    refusals(&[
        ("5 MM + 2 m to m", "`MM` could be"),
        ("20 degC + 20 degC to degC", "point on a scale"),
        ("2 * 20 C to F", "cannot convert"),
    ]);
}

#[test]
fn functions() {
    answers(&[
        ("sqrt(16 m^2)", "4 m"),
        ("cbrt(1 L) to cm", "10"),
        ("abs(1 m - 3 m)", "2 m"),
        ("min(3 ft, 1 m, 40 in) to ft", "3"),
        ("max(20 degC, 70 degF) to degF", "70"),
        ("5 min + min(1 h, 2 min) to min", "7"),
        ("round(2.5) + floor(-0.5) + ceil(0.2)", "3"),
        ("round(5 ft / (1 cm)) cm", "1.52 m"),
        ("ln(1) + exp(0) + log2(8) + log10(1 km / 1 m)", "7"),
        ("sin(30 deg)", "0.5"),
        ("sin(210°)", "-0.5"),
        ("sin(pi)", "0"),
        ("cos(-120 deg)", "-0.5"),
        ("cos(1000 turns)", "1"),
        ("tan(135 deg)", "-1"),
        ("asin(0.5) to deg", "30"),
        ("acos(-1) to deg", "180"),
        ("atan(1) to deg", "45"),
        ("atan2(-1 m, -100 cm) to deg", "-135"),
    ]);
}

#[test]
fn trigonometry_agrees_with_floats_in_every_quadrant() {
    let angles = || (-28..=28).map(|quarters| f64::from(quarters) / 4.0);
    let run =
        feed(angles().map(|x| format!("sin({x})\ncos({x} rad)\ntan({x})\n")).collect::<String>());
    let results: Vec<f64> = run.out.lines().map(|line| line.parse().unwrap()).collect();
    let expected: Vec<f64> = angles().flat_map(|x| [x.sin(), x.cos(), x.tan()]).collect();
    assert_eq!(results.len(), expected.len());
    for (result, expected) in results.into_iter().zip(expected) {
        assert!((result - expected).abs() <= 1e-15 * expected.abs(), "{result} {expected}");
    }
}

#[test]
fn what_has_no_value_is_refused() {
    refusals(&[
        ("5 m + 2 kg", "cannot add mass (`kg`) to length (`m`)"),
        ("5 m / (2 - 2)", "division by zero"),
        ("1e300 * 1e300", "too large"),
        ("exp(1000)", "too large"),
        ("exp(-1000)", "too small"),
        ("9^9^9", "too large"),
        ("2^(1 m)", "an exponent must be a plain number"),
        ("(2 m)^pi", "the exponent of a unit must be a fraction"),
        ("(-2)^pi", "a negative number"),
        ("sqrt(-1)", "no even root"),
        ("ln(0)", "above zero"),
        ("asin(2)", "from -1 to 1"),
        ("sin(1 m)", "takes an angle"),
        ("sin(1e20)", "up to"),
        ("tan(90 deg)", "no tangent"),
        ("atan2(0, 0)", "no direction"),
        ("abs(-40 degC)", "where its scale has zero"),
        ("round(5.4 ft)", "say what to round to"),
        ("max(1, 2 m)", "cannot compare"),
        ("sqrt(1, 2)", "takes one argument, not 2"),
        ("foo(3)", "unknown function `foo`"),
        ("sqrt 4", "needs brackets"),
        ("e^2", "`exp(1)`"),
        ("(5 m", "never closed"),
        ("5 m)", "closes nothing"),
        ("5 m +", "the text ends"),
    ]);
}

#[test]
fn nothing_is_guessed() {
    refusals(&[
        ("1 m + 3 4 m", "side by side"),
        ("2 (3 + 4)", "side by side"),
        ("3·4 m", "side by side"),
        ("1 m + 2,500 m", "2500 or 2.5"),
        ("5 m + ft", "expected a number before `ft`"),
        ("(5 m) ft to m^2", "a unit can only follow a plain number"),
        ("1 * 5 m^1/2", "could be the power"),
        ("5 m^(1+1)", "exponent"),
        ("5 m-2 m", "write `5 m - 2 m` or `5 m^-2 m`"),
        ("1-1/2", "mixed number"),
        ("5-pi", "could subtract"),
        ("5 m +- 2 cm", "tolerance"),
        ("--5 m", "expected a number"),
        ("max(1,2, 3)", "one number or a list"),
        ("log(10)", "`ln` or `log10`"),
    ]);
}

#[test]
fn where_the_library_would_differ_the_advice_works() {
    for (line, target, result) in [
        ("3 cups / 1/2 cup", "", "6"),
        ("6/2*10^3", "", "3000"),
        ("5 ft 2 in / 2", " to in", "31"),
        ("1 / 2 dozen", " to 1", "0.041666666666666664"),
        ("2*pi-1", " to 1", "5.283185307179586"),
    ] {
        let run = feed(format!("{line}{target}"));
        run.fails(1, "for the calculation write");
        let advice = run.err.rsplit('`').nth(1).unwrap();
        feed(format!("{advice}{target}")).prints(result);
    }
}

#[test]
fn variables_and_the_last_answer() {
    answers(&[
        ("width = 12 ft", "3.6576 m"),
        ("width * 2 to ft", "24"),
        ("ans + 1 ft in ft", "25"),
        ("20 C to F", "68"),
        ("ans to K", "293.15"),
        ("1 m to ft", "3.2808398950131235"),
        ("ans to m", "1"),
        ("torque = 3 newton meters", "3 J"),
        ("n = 3", "3"),
        ("n ft in in", "36"),
        ("n = 2^n", "8"),
        ("width cm", "365.76"),
    ]);
}

#[test]
fn a_variable_may_share_its_name_with_a_unit() {
    answers(&[("h = 2 m", "2 m"), ("3 * h", "6 m"), ("6 m / h", "3"), ("3 h", "10800 s")]);
    let run = feed("h = 2 m\n6 m/h\n");
    assert!(run.err.contains("`h` is both a variable and a unit"), "{run:?}");
}

#[test]
fn some_names_cannot_be_variables() {
    refusals(&[
        ("ans", "there is none yet"),
        ("ans = 1", "reserved"),
        ("in = 1", "reserved"),
        ("sin = 1", "it is a function"),
        ("% = 1", "only letters"),
        ("2 = 1", "only a name"),
        ("x =", "expected a quantity"),
    ]);
}

#[test]
fn limits_are_named() {
    let nested = |depth| format!("{}1{}", "abs(".repeat(depth), ")".repeat(depth));
    answers(&[(&nested(32), "1"), (&("1+".repeat(2047) + "1"), "2048")]);
    refusals(&[
        (&nested(33), "limit of 32"),
        (&"(".repeat(4000), "limit of 32"),
        (&("2^".repeat(2000) + "2"), "limit of 32"),
        (&("1+".repeat(2048) + "1"), "limit of 4096"),
        (&("1*".repeat(1000) + "1 oz * 1 oz * 1 oz * 1 oz to m"), "limit of 10000 operations"),
    ]);
    let run = feed((0..=1000).map(|n| format!("v{n} = 1\n")).collect::<String>() + "v0 = 2\n");
    assert!(run.err.starts_with("error: line 1001: `v1000` cannot be a variable: the limit"));
    assert!(run.out.ends_with("1\n2\n"));
}

#[test]
fn a_divisor_ends_after_its_power_of_ten() {
    answers(&[
        ("x = 1000", "1000"),
        ("x / 10^3/2", "0.5"),
        ("x / 10³/2", "0.5"),
        ("1000 / 10^3/2", "0.5"),
        ("x / 2×10^3/2", "1"),
    ]);
}
