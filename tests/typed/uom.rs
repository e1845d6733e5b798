//! What was added for programs that come from uom. `tests/peers` runs uom itself.

use units::{Unit, qty, unit};

fn words<D>(unit: Unit<D>) -> [&'static str; 2] {
    [unit.name(), unit.plural()]
}

#[test]
fn a_unit_has_a_name_and_a_plural() {
    for (found, name, plural) in [
        (words(unit!(km / h)), "kilometer per hour", "kilometers per hour"),
        (words(unit!(kilometers_per_hour)), "kilometer per hour", "kilometers per hour"),
        (words(unit!(mph)), "mile per hour", "miles per hour"),
        (words(unit!(ft ^ 3)), "cubic foot", "cubic feet"),
        (words(unit!(m / s ^ 2)), "meter per second squared", "meters per second squared"),
        (words(unit!(kW * h)), "kilowatt hour", "kilowatt hours"),
        (words(unit!(degC)), "degree Celsius", "degrees Celsius"),
        (words(unit!(inHg)), "inch of mercury", "inches of mercury"),
        (words(unit!(psi)), "pound force per square inch", "pounds force per square inch"),
        (words(unit!(kHz)), "kilohertz", "kilohertz"),
        (words(unit!(1 / cm)), "reciprocal centimeter", "reciprocal centimeters"),
        (words(unit!("L/100km")), "liter per 100 kilometers", "liters per 100 kilometers"),
        (words(unit!(ppm)), "ppm", "ppm"),
        (words(unit!(1)), "", ""),
        (words(brewery::brew::unit!(kegs / day)), "keg per day", "kegs per day"),
    ] {
        assert_eq!(found, [name, plural]);
    }
    const KEY: &str = unit!(lb).plural();
    assert_eq!(KEY, "pounds mass");
}

#[test]
fn the_module_f32_has_narrow_aliases() {
    use units::f32::*;
    let (air, time): (ThermodynamicTemperature, Time) = (qty!(20 degC), qty!(2 s));
    let speed: Velocity = qty!(3f32 m) / time;
    assert_eq!([air.into_base(), speed.into_base()], [293.15f32, 1.5]);
}

mod after_a_glob {
    use units::*;

    #[test]
    fn the_type_f32_works_as_ever() {
        let length: Length<f32> = unit!(m).of(f64::from(f32::EPSILON) as f32);
        assert_eq!(length.into_base(), f32::from_bits(0x3400_0000));
        assert_eq!(f32::MAX.min(f32::consts::PI), core::f32::consts::PI);
    }
}

mod beside_the_module_of_std {
    use std::f32;
    use units::*;

    #[test]
    fn that_module_wins() {
        let turn: Angle<f32> = unit!(rad).of(f32::consts::TAU);
        assert!(turn.is_close(qty!(360 deg)));
    }
}
