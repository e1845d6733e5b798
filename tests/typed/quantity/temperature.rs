//! Points on a scale, and differences between them.

use crate::assert_close;
use units::*;

#[test]
fn the_scales_agree() {
    let boiling = [qty!(100 degC), qty!(212 degF), qty!(373.15 K), qty!(671.67 degR)];
    assert_eq!(boiling.map(Temperature::into_base), [373.15; 4]);
    let x = 100.0;
    assert_close!(qty!(x degC), boiling[0]);
    assert_close!(unit!(degF).of(212.0), boiling[0]);
    assert_eq!(boiling[0].get(unit!(degF)).round(), 212.0);
    assert_eq!(qty!(9 delta_degF), qty!(5 delta_K));
}

#[test]
fn points_and_differences() {
    let (room, step) = (qty!(25 degC), qty!(10 delta_degC));
    let points: [Temperature; 3] = [room + step, step + room, room - step];
    let differences: [TemperatureDelta; 3] = [qty!(300 K) - room, step + step, step - 3.0 * step];
    for (point, expected) in points.into_iter().zip([35.0, 35.0, 15.0]) {
        assert_close!(point, qty!(expected degC));
    }
    for (difference, expected) in differences.into_iter().zip([1.85, 20.0, -20.0]) {
        assert_close!(difference, qty!(expected delta_K));
    }

    let mut oven = room;
    oven += qty!(180 delta_degF);
    oven -= step;
    assert_close!(oven, qty!(115 degC));
    assert!(oven > room && oven.clamp(qty!(0 degC), room) == room);
}

#[test]
fn kelvin_in_a_compound_unit_is_a_difference() {
    let water: SpecificHeatCapacity = qty!(4184 J/(kg*K));
    let (cold, hot) = (qty!(20 degC), qty!(30 degC));
    assert_close!(water * qty!(1 kg) * (hot - cold), qty!(10 kcal));
}

#[test]
fn the_distance_from_absolute_zero() {
    let ice = qty!(32 degF);
    let above: TemperatureDelta = ice.above_absolute_zero();
    assert_eq!(above, qty!(273.15 delta_K));
    assert_eq!(Temperature::from_absolute(above * 2.0), qty!(273.15 degC));
}

#[test]
fn averaging() {
    let readings = vec![qty!(18 degC), qty!(20 degC), qty!(77 degF)];
    assert_close!(Temperature::mean(&readings).unwrap(), qty!(21 degC));
    assert_close!(readings[0].midpoint(readings[1]), qty!(19 degC));
    assert_eq!(Temperature::mean(&readings[..0]), None);

    let many = std::iter::repeat_n(qty!(20.1f32 degC), 100_000);
    assert_eq!(Temperature::mean(many), Some(qty!(20.1f32 degC)));
}
