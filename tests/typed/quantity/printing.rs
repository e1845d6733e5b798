//! How quantities print.

use units::*;

#[test]
fn a_named_dimension_has_its_usual_unit() {
    let shown = format!(
        "{}, {}, {}, {}, {}, {}",
        qty!(2 kg * 9.81 m/s^2),
        qty!(90 km/h),
        qty!(25 degC),
        qty!(4184 J/(kg*K)),
        qty!(2 1/m),
        qty!(50 %),
    );
    assert_eq!(shown, "19.62 N, 25 m/s, 298.15 K, 4184 J/(kg*K), 2 /m, 0.5");
}

#[test]
fn any_other_has_base_units() {
    assert_eq!(qty!(3 m*kg^2/(s^5*K)).to_string(), "3 m*kg^2/(s^5*K)");
    assert_eq!(qty!(3 kg^-2).to_string(), "3 /kg^2");
    assert_eq!(qty!(3 s^(1/2)).to_string(), "3 s^(1/2)");
}

#[test]
fn float_noise_is_hidden_unless_asked_for() {
    let sum = qty!(0.1 m) + qty!(0.2 m);
    assert_eq!(format!("{sum} {sum:?} {sum:#}"), "0.3 m 0.3 m 0.30000000000000004 m");
    assert_eq!(qty!(0.1 degC).display(unit!("°C")).to_string(), "0.1 °C");
    assert_eq!(qty!(0.1f32 m).to_string(), "0.1 m");
    assert_eq!(format!("{:.1}", qty!(-0.01 m)), "0.0 m");
}

#[test]
fn format_options() {
    let x = qty!(12.345 m);
    assert_eq!(format!("{x:.1}|{x:+.0}|{x:.2e}|{x:e}"), "12.3 m|+12 m|1.23e1 m|1.2345e1 m");
    assert_eq!(format!("{x:9.1}|{x:<9.1}|{x:*^10.1}"), "   12.3 m|12.3 m   |**12.3 m**");
    assert_eq!(format!("{:09.1}", -x), "-0012.3 m");
    assert_eq!(format!("{:>8.0}", qty!(25 degC).display(unit!("°C"))), "   25 °C");
    assert_eq!(format!("{:.1}", qty!([1, 2.26] m/s)), "[1.0, 2.3] m/s");
}

#[test]
fn extremes() {
    let shown = [1e-7, 1e20, f64::INFINITY, f64::NAN].map(|x| qty!(x m).to_string());
    assert_eq!(shown, ["1e-7 m", "1e20 m", "inf m", "NaN m"]);
}

#[test]
fn what_is_printed_parses_back() {
    fn check<D: Kind>(quantity: Quantity<D>) {
        let text = format!("{quantity:#}");
        assert_eq!(text.parse::<Quantity<D>>().unwrap(), quantity, "{text}");
    }
    check(qty!(1 lbf / 3));
    check(qty!(-40 degF));
    check(qty!(7 delta_degF));
    check(qty!(1 per mile));
    check(qty!(1 lb^-2));
    check(qty!(4 nV/Hz^(1/2)));
    check(qty!(3 delta_K^2));
    check(qty!(1 / 3));
    check(qty!(5 kB/(rad*mol)));
    check(constants::STEFAN_BOLTZMANN_CONSTANT);
}

#[test]
fn whole_digits_that_the_float_holds_are_not_noise() {
    assert_eq!(qty!(1_234_567f32 m).to_string(), "1234567 m");
    assert_eq!(qty!(16_777_216f32 B).to_string(), "16777216 B");
    assert_eq!(qty!(1_234_567_890_123_456 B).to_string(), "1234567890123456 B");
    assert_eq!(qty!(2_999_999.8f32 m).to_string(), "3000000 m");
}
