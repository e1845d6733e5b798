//! Each routine against an answer that is known in closed form.

use numerics::{Line, Pid, Table, newton, pressure, rk4, standard_deviation, trapezoid, volume};
use units::constants::GAS_CONSTANT;
use units::number::derivative;
use units::{Length, Power, Temperature, Time, Velocity, qty};

#[test]
fn rk4_follows_a_cooling_cup() {
    let (room, time_constant) = (qty!(20 degC), qty!(10 min));
    let (mut now, mut cup) = (qty!(0 s), qty!(90 degC));
    for _ in 0..100 {
        cup = rk4(|_, cup| (room - cup) / time_constant, (now, cup), qty!(6 s));
        now += qty!(6 s);
    }
    let exact = room + qty!(70 delta_K) / std::f64::consts::E;
    assert!(cup.is_close_abs(exact, qty!(1e-8 delta_K)), "{cup:#}");
}

#[test]
fn rk4_is_exact_for_a_cubic_and_steps_along_a_temperature() {
    let fall = rk4(|t: Time, _| qty!(3 m/s^3) * t * t, (qty!(0 s), qty!(1 m)), qty!(2 s));
    assert_eq!(fall, qty!(9 m));
    let heat = rk4(|_, _| qty!(4 kJ/K), (qty!(20 degC), qty!(0 J)), qty!(80 delta_K));
    assert_eq!(heat, qty!(320 kJ));
}

#[test]
fn newton_finds_the_side_of_a_square_and_the_temperature_of_a_resistor() {
    let area = |side: Length| (side * side, 2.0 * side);
    let side = newton(area, qty!(2 m^2), qty!(1 m), qty!(1 pm)).unwrap();
    assert!(side.is_close(qty!(1 m) * std::f64::consts::SQRT_2));
    assert_eq!(newton(area, qty!(-1 m^2), qty!(3 m), qty!(1 pm)), None);

    let slope = qty!(0.385 ohm/K);
    let resistance = |t: Temperature| (qty!(100 ohm) + slope * (t - qty!(0 degC)), slope);
    let found = newton(resistance, qty!(138.5 ohm), qty!(20 degC), qty!(1e-9 delta_K));
    assert!(found.unwrap().is_close(qty!(100 degC)));
}

#[test]
fn each_term_of_a_pid_controller_has_its_size() {
    let mut oven = Pid::<Temperature, Power>::new(qty!(50 W), qty!(10 W/K), qty!(4 s), qty!(2 s));
    // The error is 8 K, and its integral over the integral time 2 K.
    assert!(oven.update(qty!(100 degC), qty!(92 degC), qty!(1 s)).is_close(qty!(150 W)));
    // The error is 4 K, the integral 3 K, and the change that is foreseen -8 K.
    assert!(oven.update(qty!(100 degC), qty!(96 degC), qty!(1 s)).is_close(qty!(40 W)));
}

#[test]
fn a_pid_controller_brings_a_car_to_speed_on_a_hill() {
    let mut cruise = Pid::new(qty!(0 N), qty!(800 N*s/m), qty!(5 s), qty!(0.1 s));
    let (mut speed, step): (Velocity, Time) = (qty!(20 m/s), qty!(0.1 s));
    for _ in 0..2000 {
        let drive: units::Force = cruise.update(qty!(30 m/s), speed, step);
        speed += (drive - qty!(900 N)) / qty!(1200 kg) * step;
    }
    assert!(speed.is_close(qty!(30 m/s)), "{speed:#}");
}

#[test]
fn a_table_interpolates_to_and_from_temperatures() {
    let air =
        Table::new(vec![(qty!(0 km), qty!(15 degC)), (qty!(11 km), qty!(-56.5 degC))]).unwrap();
    assert!(air.at(qty!(2 km)).unwrap().is_close(qty!(2 degC)));
    assert_eq!(air.at(qty!(12 km)), None);

    let rows = vec![
        (qty!(0 degC), qty!(0 mV)),
        (qty!(100 degC), qty!(4 mV)),
        (qty!(200 degC), qty!(9 mV)),
    ];
    assert!(Table::new(rows).unwrap().at(qty!(302 degF)).unwrap().is_close(qty!(6.5 mV)));
    assert!(Table::new(vec![(qty!(1 s), qty!(0 m)), (qty!(1 s), qty!(1 m))]).is_none());
}

#[test]
fn the_trapezoid_rule_sums_a_meter_and_a_heat_capacity() {
    let load = [(qty!(0 h), qty!(0 kW)), (qty!(1 h), qty!(2 kW)), (qty!(3 h), qty!(4 kW))];
    assert_eq!(trapezoid(&load), qty!(7 kWh));
    let capacity = [(qty!(0 degC), qty!(1 kJ/K)), (qty!(10 degC), qty!(3 kJ/K))];
    assert!(trapezoid(&capacity).is_close(qty!(20 kJ)));
}

#[test]
fn the_deviation_of_temperatures_is_a_difference() {
    assert_eq!(standard_deviation(&[qty!(1 m), qty!(3 m), qty!(5 m)]), Some(qty!(2 m)));
    let spread = standard_deviation(&[qty!(18 degC), qty!(68 degF), qty!(22 degC)]).unwrap();
    assert!(spread.is_close(qty!(2 delta_K)));
    assert_eq!(standard_deviation(&[qty!(1 m)]), None);
}

#[test]
fn a_fit_finds_the_line_of_least_squares() {
    let points = [(qty!(0 s), qty!(1 m)), (qty!(1 s), qty!(2 m)), (qty!(2 s), qty!(6 m))];
    let line = Line::fit(&points).unwrap();
    assert_eq!((line.slope, line.at(qty!(0 s))), (qty!(2.5 m/s), qty!(0.5 m)));

    let sensor =
        Line::fit(&[(qty!(32 degF), qty!(1 degC)), (qty!(212 degF), qty!(99 degC))]).unwrap();
    assert!(sensor.slope.is_close(qty!(0.98)) && sensor.at(qty!(50 degC)).is_close(qty!(50 degC)));
    assert!(Line::fit(&[(qty!(1 s), qty!(1 m)), (qty!(1 s), qty!(2 m))]).is_none());
}

#[test]
fn derivatives_of_an_equation_of_state() {
    let (t, v) = (qty!(40 degC), qty!(1 L/mol));
    let (p, by_temperature) = derivative(|t| pressure(t, v.cast()), t);
    assert!(p.is_close(pressure(t, v)));
    assert!(by_temperature.is_close(GAS_CONSTANT / qty!(0.95733 L/mol)));
    assert!(volume(t, p).unwrap().is_close(v));
}

#[test]
fn no_routine_leaves_the_types() {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src")).unwrap() {
        let source = std::fs::read_to_string(file.unwrap().path()).unwrap();
        assert!(!source.contains("_base"), "{source}");
    }
}
