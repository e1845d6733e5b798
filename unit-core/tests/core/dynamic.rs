//! `DynQuantity` and `DynUnit`.

use crate::support::{kind, quantity, registry, unit};
use unit_core::ErrorKind::*;
use unit_core::{DynQuantity, DynUnit, Error};

#[track_caller]
fn text(result: Result<impl ToString, Error>) -> String {
    result.unwrap().to_string()
}

#[test]
fn a_quantity_keeps_its_unit() {
    let warm = DynQuantity::new(25.0, "°C").unwrap();
    assert_eq!((warm.value(), warm.unit().to_string()), (25.0, "°C".to_owned()));
    assert_eq!(text(warm.to("K")), "298.15 K");
    assert_eq!(text(warm.to_unit(&unit("degF"))), "77 degF");
    assert_eq!(text(warm.to_base()), "298.15 K");
    assert_eq!(text(quantity("1 kip").to_base()), "4448.2216152605 N");
    assert_eq!(text(quantity("0 barg").to_base()), "101325 Pa");
    assert_eq!(quantity("5 ft 6 in").to_string(), "5.5 ft");
    assert_eq!(quantity("12°30'").to_string(), "12.5 °");
    assert_eq!(kind(DynQuantity::new(f64::NAN, "m")), OutOfRange);
}

#[test]
fn its_own_unit_is_settled_but_a_target_is_not() {
    assert_eq!(kind("5 Feet".parse::<DynQuantity>()), UnknownUnit);
    assert_eq!(kind(quantity("150 pounds").to("kg")), DimensionMismatch);
    assert_eq!(text(quantity("1 lb").to("pounds")), "1 lbm");
    assert_eq!(text(quantity("1 yd").to("Feet")), "3 feet");
    assert_eq!(text(quantity("0 °C").to("F")), "32 degF");
    assert_eq!(quantity("6 rad/s").to("rpm").unwrap().unit(), &unit("rev/min"));
    assert_eq!(quantity("1 Hz").to("rpm").unwrap().unit(), &unit("1/min"));
}

#[test]
fn a_sum_is_exact_and_in_the_left_unit() {
    assert_eq!(text(quantity("0.1 m") + quantity("0.2 m")), "0.3 m");
    assert_eq!(text(quantity("1 ft") + quantity("6 in")), "1.5 ft");
    assert_eq!(text(&quantity("6 in") - &quantity("1 ft")), "-6 in");
    let third = (quantity("1 m") / 3.0).unwrap();
    assert_eq!(text((&third + &third).unwrap() + &third), "1 m");
    assert_eq!(kind(quantity("1 m") + quantity("1 s")), DimensionMismatch);
}

#[test]
fn products_and_powers_collect_like_units() {
    assert_eq!(text(quantity("3 N") * quantity("2 m")), "6 N*m");
    assert_eq!(text(quantity("3 m/s") / quantity("2 s")), "1.5 m/s^2");
    assert_eq!(text(quantity("3 m") * quantity("2 meters")), "6 m^2");
    assert_eq!(text(quantity("6 m") / quantity("2 m")), "3");
    assert_eq!(text(2.0 / quantity("4 s")), "0.5 1/s");
    assert_eq!(text(0.1 * quantity("3 s")), "0.3 s");
    assert_eq!(text(quantity("3 m").powi(-2)), "0.1111111111111111 1/m^2");
    assert_eq!(text(quantity("2.25 m^2").sqrt()), "1.5 m");
    assert_eq!(text(quantity("-8 m").pow(1, 3)), "-2 m^(1/3)");
    assert_eq!(quantity("2 m^2").sqrt().unwrap().value(), std::f64::consts::SQRT_2);
    assert_eq!((-quantity("2 m")).abs().unwrap().to_string(), "2 m");
    assert_eq!(kind(quantity("-5 °C").abs()), Scale);
}

#[test]
fn arithmetic_with_no_result_is_refused() {
    assert_eq!(kind(quantity("1 m") / quantity("0 s")), OutOfRange);
    assert_eq!(kind(quantity("1 m") * f64::INFINITY), OutOfRange);
    assert_eq!(kind(quantity("-4 m^2").sqrt()), OutOfRange);
    assert_eq!(kind(quantity("0 m").powi(-1)), OutOfRange);
    assert_eq!(kind(quantity("10 m").powi(400)), OutOfRange);
    assert_eq!(kind(quantity("1 m").pow(1, 0)), OutOfRange);
    assert_eq!(kind(quantity("1 m").powi(i32::MIN)), Limit);
}

#[test]
fn a_long_calculation_stays_small_and_close() {
    let (mut product, step) = (quantity("1"), quantity("1.0000000123456789"));
    for _ in 0..2000 {
        product = (product * &step).unwrap();
    }
    assert!((product.value() / (2000.0 * 1.23456789e-8f64.ln_1p()).exp() - 1.0).abs() < 1e-15);
}

#[test]
fn points_and_differences_follow_their_table() {
    assert_eq!(text(quantity("25 °C") + quantity("10 Δ°C")), "35 °C");
    assert_eq!(text(quantity("18 Δ°F") + quantity("25 °C")), "35 °C");
    assert_eq!(text(quantity("25 °C") - quantity("10 ΔK")), "15 °C");
    assert_eq!(text(quantity("300 K") - quantity("25 °C")), "1.85 ΔK");
    assert_eq!(text(quantity("212 °F") - quantity("0 °C")), "180 Δ°F");
    assert_eq!(text(quantity("30 mK") - quantity("10 mK")), "20 mΔK");
    assert_eq!(text(quantity("9 Δ°F") - quantity("5 ΔK")), "0 Δ°F");
    assert_eq!(text(quantity("2 K/s") * quantity("3 s")), "6 ΔK");
    assert_eq!(text(quantity("25 °C").powi(1)), "25 °C");
    assert_eq!(text(quantity("25 °C").powi(0)), "1");
    assert_eq!(kind(quantity("25 °C") + quantity("300 K")), Scale);
    assert_eq!(kind(quantity("5 ΔK") - quantity("300 K")), Scale);
    assert_eq!(kind(quantity("300 K") * quantity("2 m")), Scale);
    assert_eq!(kind(quantity("25 °C") * 2.0), Scale);
    assert_eq!(kind(quantity("25 °C").powi(2)), Scale);
}

#[test]
fn quantities_compare_across_units() {
    assert_eq!(quantity("12 in"), quantity("1 ft"));
    assert_eq!(quantity("32 °F"), quantity("273.15 K"));
    assert!(quantity("1 yd") < quantity("1 m") && quantity("1 °C") > quantity("33 °F"));
    assert!(quantity("1e300 Qm") > quantity("1e300 km"));
    assert_eq!(quantity("1 m").partial_cmp(&quantity("1 s")), None);
    assert_ne!(quantity("1 K"), quantity("1 ΔK"));
    assert!(quantity("1 m").is_close(&quantity("3.280839895 ft")));
    assert!(!quantity("1 m").is_close(&quantity("3.2808 ft")));
    assert!(quantity("1 m").is_close_rel(&quantity("3.2808 ft"), 1e-4));
    assert!(quantity("0 m").is_close(&quantity("0 ft")));
    assert!(!quantity("0 m").is_close(&quantity("1e-30 m")));
    assert!(!quantity("1 m").is_close(&quantity("1 s")));
}

#[test]
fn a_format_applies_to_the_number_and_a_width_to_the_whole() {
    let speed = quantity("2.456 m/s");
    assert_eq!(format!("{speed:.1}|{speed:+}|{speed:10.1}|"), "2.5 m/s|+2.456 m/s|   2.5 m/s|");
    assert_eq!(format!("{speed:*<9.0}|{:4}|", speed.unit()), "2 m/s****|m/s |");
    assert_eq!(format!("{} {}", quantity("1e21 m"), quantity("1.5e-7 m")), "1e21 m 1.5e-7 m");
}

#[test]
fn units_print_tidily() {
    for (written, tidy) in [
        ("kg m s-2", "kg*m/s^2"),
        ("m*m/s/s", "m^2/s^2"),
        ("J/kg/K", "J/(kg*K)"),
        ("miles per hour", "miles/hour"),
        ("s⁻¹", "1/s"),
        ("L/100km", "L/(100*km)"),
        ("V/√Hz", "V/Hz^(1/2)"),
        ("m/m", "1"),
        ("", "1"),
    ] {
        assert_eq!(unit(written).to_string(), tidy);
    }
}

#[test]
fn units_multiply_and_compare_by_size() {
    assert_eq!((unit("N") / unit("m^2")).unwrap(), unit("Pa"));
    assert_eq!((&unit("kW") * &unit("h")).unwrap(), unit("kWh"));
    assert_eq!(unit("ha").pow(1, 2).unwrap(), unit("hm"));
    assert_eq!(unit("ft").pow(1, 2).unwrap().powi(2).unwrap(), unit("ft"));
    assert_eq!(unit("ft^(1/2)*in^(1/2)").powi(2).unwrap(), unit("ft*in"));
    assert_eq!((unit("W") / unit("K")).unwrap(), unit("W/Δ°C"));
    assert_ne!(unit("m"), unit("ft"));
    assert_ne!(unit("K"), unit("°C"));
    assert_ne!(unit("K"), unit("ΔK"));
    assert_ne!(unit("psi"), unit("psig"));
    assert_eq!(kind(unit("W") / unit("°C")), Scale);
    assert_eq!(kind(unit("°C").powi(2)), Scale);
    assert_eq!(kind("ton".parse::<DynUnit>()), Ambiguous);
}

#[test]
fn a_unit_tells_its_exponents_scale_and_offset() {
    let exponents = |text| format!("{:?}", unit(text).exponents());
    assert_eq!(exponents("N"), "[1, 1, -2, 0, 0, 0, 0, 0, 0]");
    assert_eq!(exponents("B/√Hz"), "[0, 0, 1/2, 0, 0, 0, 0, 0, 1]");
    assert_eq!((unit("°F").scale(), unit("°F").offset()), (5.0 / 9.0, 459.67));
    assert_eq!((unit("ft").scale(), unit("ft").offset()), (0.3048, 0.0));
    assert_eq!((unit("Qm^20").scale(), unit("qm^20").scale()), (f64::INFINITY, 0.0));
    assert_eq!(unit("rpm").dimension(), "angular velocity");
    assert_eq!(unit("m*kg^2/s^5").dimension(), "length * mass^2 / time^5");
    assert!(unit("K").is_point() && !unit("K/s").is_point());
    assert!(unit("m/km").is_dimensionless() && !unit("rad").is_dimensionless());
    assert!(unit("psig").is_convertible_to(&unit("Pa")));
}

#[test]
fn values_of_two_registries_mix_only_if_one_has_the_units_of_both() {
    let brew = registry("@import builtin\nkeg: 15.5 gallons");
    let keg = brew.quantity("1 keg").unwrap();
    assert_eq!(text(quantity("0.5 gallons") + &keg), "16 gallons");
    assert_eq!(
        text((quantity("2 1/h") * &keg).unwrap().to("keg/min")),
        "0.03333333333333333 keg/min"
    );
    let pace = registry("pace: [1]").quantity("1 pace").unwrap();
    assert_eq!(kind(&pace + quantity("1 m")), DimensionMismatch);
    assert_ne!(pace, quantity("1 m"));
    assert_eq!(text(&pace * quantity("2")), "2 pace");
}

#[test]
fn a_built_in_name_that_a_file_has_taken_never_prints_as_the_files() {
    let british: unit_core::Registry = "@import builtin\ngallon(s): 4.54609 L".parse().unwrap();
    let (ours, theirs) = (quantity("1 gallon"), british.quantity("1 gallon").unwrap());
    assert_eq!(kind(&ours / &theirs), Ambiguous);
    assert_eq!(kind(&ours + &theirs), Ambiguous);
    assert_eq!(kind(ours.unit() * theirs.unit()), Ambiguous);
    assert_eq!((&theirs - quantity("1 L")).unwrap().to("L").unwrap().value(), 3.54609);
    let converted = theirs.to_unit(ours.unit()).unwrap();
    assert_eq!(converted.unit().registry().quantity(&converted.to_string()).unwrap(), converted);
}
