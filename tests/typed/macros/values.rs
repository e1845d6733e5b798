//! Units after values that are known only at run time.

use crate::assert_close;
use units::math::sin;
use units::*;

#[test]
fn a_unit_applies_to_the_value_before_it() {
    struct Config {
        depth: f64,
    }
    let (x, cfg, xs, i, (a, b)) = (2.0, Config { depth: 10.0 }, [1.0, 60.0], 1, (1.5, 2.5));
    let (f, pair) = (|x: f64| x * x, (1.0, (2.0, 3.0)));
    assert_eq!(qty!(x meters), qty!(2 m));
    assert_eq!(qty!(cfg.depth ft), qty!(3.048 m));
    assert_eq!(qty!(f(x) kg), qty!(4 kg));
    assert_eq!(qty!(xs[i] s), qty!(1 min));
    assert_eq!(qty!((a + b) m), qty!(4 m));
    assert_eq!(qty!((a + 1) m), qty!(2.5 m));
    assert_eq!(qty!(pair.1.1 km/s), qty!(3000 m/s));
    assert_eq!(qty!(std::f64::consts::PI rad), qty!(180 degrees));
    assert_eq!(qty!(x "kg m-2"), qty!(2 kg/m^2));
    assert_eq!(qty!(x in), qty!(2 inches));
    assert_eq!(qty!(x %), 0.02);
}

#[test]
fn a_unit_binds_tighter_than_any_operator() {
    let (x, t) = (2.0, 40.0);
    assert_eq!(qty!(x * 1.21 gigawatts), qty!(2420 MW));
    assert_eq!(qty!(100 m / x.min(3.0_f64) s), qty!(50 m/s));
    assert_eq!(qty!(1 km - x m), qty!(998 m));
    assert_eq!(qty!(1 / x s), qty!(0.5 Hz));
    assert_close!(qty!(-t degF), qty!(-40 degC));
}

#[test]
fn a_number_call_path_field_or_index_ends_a_unit() {
    mod scale {
        pub const S: f64 = 2.0;
    }
    let (s, h, n, m) = ([2.0], (2.0,), 2_u8, Some(2.0));
    assert_close!(qty!(10 cm * sin(30 degrees)), qty!(5 cm));
    assert_eq!(qty!(10 m / scale::S), qty!(5 m));
    assert_eq!(qty!(10 m / s[0]), qty!(5 m));
    assert_eq!(qty!(10 m / h.0), qty!(5 m));
    assert_eq!(qty!(10 m / n as f64), qty!(5 m));
    assert_eq!(m.and_then(|_| Some(qty!(10 m / m?)).filter(|q| q.is_finite())), Some(qty!(5 m)));
}

#[test]
fn after_a_spaced_operator_a_name_that_is_no_unit_is_a_value() {
    let (speed, gain, cost_per_item_per_day) = (qty!(5 meters/second), 2.0, 3.0);
    assert_eq!(qty!(2 seconds * speed), qty!(10 m));
    assert_eq!(qty!(6 m / s / gain), qty!(3 m/s));
    assert_eq!(qty!(2 m * (gain / gain)), qty!(2 m));
    assert_eq!(qty!(2 m * gain km), qty!(4000 m^2));
    assert_eq!(qty!(2 m * cost_per_item_per_day), qty!(6 m));
    assert_eq!(qty!(speed in m / s * gain), 10.0);
    assert_eq!(qty!(6 kg / cubic meter), qty!(6 kg/m^3));
    assert_eq!(qty!(6 J / (kg * K)), qty!(6 J/(kg*K)));
}

#[test]
fn the_name_of_a_unit_is_no_variable_from_outside() {
    let (x, s, ppi) = (3.0, 100.0, qty!(300 per inch));
    assert_eq!(qty!(6 m / s), qty!(6 meters_per_second));
    assert_eq!(qty!((6 m) / s), qty!(6 cm));
    assert_close!(qty!((x inches) * ppi), qty!(900));
}

#[test]
fn units_work_in_arguments() {
    fn weight(gravity: Acceleration, mass: Mass) -> Force {
        gravity * mass
    }
    let a = qty!(3 m/s^2);
    assert_eq!(qty!(weight(a, 2 kg)), qty!(6 N));
    assert_close!(qty!(sin(45 degrees) * 2 m), qty!(2f64.sqrt() m));
}

#[test]
fn an_array_takes_a_unit() {
    const FIXED: Velocity<[f64; 2]> = qty!([5.0, 7.0] meters/second);
    let (x, readings) = (5.0, [0.0, 100.0]);
    assert_eq!(FIXED.into_base(), [5.0, 7.0]);
    assert_eq!(qty!([x, 7] m/s), FIXED);
    assert_eq!(qty!([-1, 1 / 2,] km).into_base(), [-1000.0, 500.0]);
    assert_eq!(qty!([2; 3] km).into_base(), [2000.0; 3]);
    assert_eq!(qty!([x; 1 + 2] km).into_base(), [5000.0; 3]);
    assert_eq!(qty!(readings degC).into_base(), [273.15, 373.15]);
    assert_eq!(qty!(FIXED in mm/s), [5000.0, 7000.0]);
}

#[test]
fn a_unit_after_a_quantity_converts_it() {
    let pace = qty!((88 miles / hour) furlongs / fortnight);
    assert_eq!(pace.value(), 236_544.0);
    assert_eq!(pace.to_string(), "236544 furlongs/fortnight");

    let speed = qty!(10 m/s);
    let shown = qty!(speed km/h);
    assert_eq!((shown.value(), shown.to_string()), (36.0, "36 km/h".to_owned()));
    assert_eq!((shown.quantity(), Velocity::from(shown)), (speed, speed));
    assert_eq!(qty!(speed km/h * 2 s), qty!(20 m));
}

#[test]
fn in_reads_out_and_binds_loosest() {
    let (speed, d, t, fuel) = (qty!(10 m/s), qty!(1 km), qty!(100 s), qty!(6 L / 100 km));
    assert_eq!(qty!(speed in km/h), 36.0);
    assert_eq!(qty!(d / t + 5 m/s in km/h), 54.0);
    assert_eq!(qty!(-speed in m/s), -10.0);
    assert_eq!(qty!(fuel in L/100km).round(), 6.0);
    assert_eq!(qty!(speed in "km·h⁻¹"), 36.0);
    assert_eq!(qty!((d in km) * 2 + (t in s)), 102.0);
    assert_eq!(qty!(speed in km/h as u8), 36);
    assert!(qty!(speed in km/h > 35 && d in m == 1000));
}

#[test]
fn a_block_has_statements() {
    assert_eq!(qty!({ let v = 5 m/s; 2 seconds * v }), qty!(10 m));
    let distance = qty! {
        let mut total = 0 m;
        total += 3 m;
        total * 2
    };
    assert_eq!(distance, qty!(6 m));
}

#[test]
fn each_value_is_worked_out_once_and_in_order() {
    let mut calls = Vec::new();
    let mut note = |x: f64| {
        calls.push(x);
        x
    };
    assert_eq!(qty!(2 m * note(1.0) + note(2.0) m * (note(3.0) km in m)), qty!(6002 m));
    assert_eq!(calls, [1.0, 2.0, 3.0]);
}

#[test]
fn a_unit_applies_to_a_float_in_a_constant() {
    const fn altitude(feet: f64) -> units::Length {
        qty!(feet ft)
    }
    const CRUISE: units::Length = altitude(35_000.0);
    const DEGREES: f32 = 451.0;
    const PAPER: units::Temperature<f32> = qty!(DEGREES degF);
    assert_eq!(CRUISE, units::unit!(ft).of(35_000.0));
    assert_eq!(PAPER, units::unit!(degF).of(DEGREES));
}

#[test]
fn a_unit_after_a_float_gives_what_the_unit_itself_does() {
    macro_rules! same {
        ($($unit:literal)*) => {$(
            for double in [0.0, 1e-30, 0.1, -40.0, 98.6, 12_345.678_f64] {
                let (single, unit) = (double as f32, units::unit!($unit));
                assert_eq!(qty!(double $unit), unit.of(double), $unit);
                assert_eq!(qty!(single $unit), unit.of(single), $unit);
            }
        )*};
    }
    same!("m" "mm" "ft" "°C" "°F" "psig" "solar_mass^2" "eV^3");
}
