//! Literals, and arithmetic on them, in constants.

use units::*;

#[test]
fn each_way_to_write_a_unit() {
    const FIVES: [Acceleration; 9] = [
        qty!(5 meters_per_sec_squared),
        qty!(5 meters/second**2),
        qty!(5 m/s^2),
        qty!(5 m s^-2),
        qty!(5 m/s/s),
        qty!(5 m/(s*s)),
        qty!(5 meters per second squared),
        qty!(5 m/s2),
        qty!("5 m·s⁻²"),
    ];
    assert_eq!(FIVES.map(Quantity::into_base), [5.0; 9]);

    const TORQUE: Torque = qty!(3 newton meters);
    const RUN: Length = qty!(5km);
    const COLD: Temperature = qty!(-40 degF);
    const FOOT: Length = qty!(12 in);
    assert_eq!(TORQUE.into_base(), 3.0);
    assert_eq!(RUN.into_base(), 5000.0);
    assert_eq!(COLD.into_base(), 233.15);
    assert_eq!(FOOT.into_base(), 0.3048);
}

#[test]
fn a_string_holds_any_unit_text() {
    const ROOM: Temperature = qty!("25 °C");
    const LOAD: AreaDensity = qty!("3 kg m-2");
    assert_eq!((ROOM.into_base(), LOAD.into_base()), (298.15, 3.0));
    assert_eq!(qty!("5'2\""), qty!(62 in));
    assert_eq!(qty!(r#"5'2""#), qty!(62 in));
    assert_eq!(qty!("25\u{a0}\u{b0}\x43"), ROOM);
    assert_eq!(qty!(25 "°C"), ROOM);
    assert_eq!(qty!("2 m" * "3 m"), qty!(6 m^2));
}

#[test]
fn each_way_to_write_a_number() {
    let sizes =
        [qty!(1_000 m), qty!(1e3 m), qty!(1000. m), qty!(+1000 m), qty!(0x3e8 m), qty!(1E3m)];
    assert_eq!(sizes.map(Quantity::into_base), [1000.0; 6]);
    assert_eq!(qty!(0b11 B), qty!(24 bits));
    assert_eq!(qty!(1/3 cup), qty!(16 tsp));
    assert_eq!(qty!(3 1/2 in), qty!(88.9 mm));
    assert_eq!(qty!(1 / 4 s), qty!(0.25 Hz));
    assert_eq!(qty!(-5 ft 2 in), qty!(-62 in));
    assert_eq!(qty!(1h 30min), qty!(5400 s));
    assert_eq!(qty!(5 1/s), qty!(5 Hz));
    assert_eq!(qty!(50 %), 0.5);
    assert_eq!(qty!(3).value(), 3.0);
    assert_eq!(qty!(5 m,), qty!(5 m));
}

#[test]
#[expect(deprecated, reason = "each of these has a warning, which `tests/ui` checks")]
fn code_keeps_a_meaning_that_text_does_not_have() {
    const DIVIDED: Dimensionless = qty!(1.5/2 %);
    assert_eq!(DIVIDED, 75.0);
    assert_eq!(qty!(1-1/2 %), 0.995);
    assert_eq!(qty!(240/120 V), qty!(2 V));
    assert_eq!(qty!("240/120 V"), qty!(2 V));
}

#[test]
#[deny(deprecated)]
fn the_spellings_that_the_warnings_give_have_none() {
    assert_eq!([qty!(1.5 / (2 %)), qty!((1.5/2) %)], [75.0, 0.0075]);
    assert_eq!([qty!(1 - (1/2 %)), qty!(1 1/2 %)], [0.995, 0.015]);
    assert_eq!(qty!((240/120) V), qty!(2 V));
}

#[test]
fn a_sign_belongs_to_its_level() {
    let loss = 30.0;
    crate::assert_close!(qty!(-30 dBm + 10 dB), qty!(0.01 mW));
    crate::assert_close!(qty!(-170 dBm/Hz * 1 MHz), qty!(10 fW));
    crate::assert_close!(qty!(-loss dBm + 10 dB), qty!(0.01 mW));
    assert_eq!([qty!((-30 dBm)), qty!(-(20 + 10) dBm), qty!(2 * -30 dBm / 2)], [qty!(1 uW); 3]);
}

#[test]
fn a_difference_of_gauge_pressures_is_an_ordinary_pressure() {
    let (high, low) = (30.0, 10.0);
    assert_eq!(qty!(30 psig - 10 psig in psi), 20.0);
    assert_eq!(qty!(high psig - low psig in psi).round(), 20.0);
    assert_eq!(qty!(high psig - low psi in psig).round(), 20.0);
    assert_eq!(qty!(high psig - low psig + 5 psig in psig).round(), 25.0);
}

#[test]
fn arithmetic_on_literals_is_exact() {
    const FLOOR: Area = qty!(2 m * 3 m);
    const SUM: Length = qty!(5 meters + 2 feet);
    const TENTHS: Length = qty!(0.1 m + 0.2 m);
    const SPEED: Velocity = qty!(10 m / 2 s);
    const MIXED: Length = qty!(-(1 m - 25 cm) * 2 + 1 km / 3 * 3);
    const STEP: TemperatureDelta = qty!(300 K - 25 degC);
    assert_eq!(FLOOR.into_base(), 6.0);
    assert_eq!(SUM.into_base(), 5.6096);
    assert_eq!(TENTHS.into_base(), 0.3);
    assert_eq!(SPEED.into_base(), 5.0);
    assert_eq!(MIXED.into_base(), 998.5);
    assert_eq!(STEP.into_base(), 1.85);
}

#[test]
fn in_is_the_inch_unless_a_unit_follows() {
    const CENTIMETERS: f64 = qty!(12 in in cm);
    assert_eq!(CENTIMETERS, 30.48);
    assert_eq!(qty!(3 in*lbf), qty!(0.25 ft*lbf));
    assert_eq!(qty!(2 ft in in), 24.0);
    assert_eq!(qty!(2 in in in), 2.0);
    assert_eq!(qty!(2 in per second), qty!(50.8 mm/s));
    assert_eq!(qty!(1 in^2 in mm^2), 645.16);
    assert_eq!(qty!(5 ft 2 in + 1 in in in), 63.0);
}

#[test]
fn literals_work_wherever_a_constant_does() {
    struct Part;
    impl Part {
        const WIDTH: Length = qty!(3 mm);
    }
    const fn doubled(length: Length) -> Length {
        length.const_add(qty!(1 m - 100 cm)).const_scale(2.0)
    }
    static TABLE: &[(Force, Temperature)] = &[(qty!(1 pound), qty!(0 K))];
    const HALF: Qty![V / Hz ^ (1 / 2)] = qty!(4 nV/Hz^(1/2));
    let bytes = [0_u8; qty!(2 KiB in B) as usize];

    assert_eq!(const { doubled(Part::WIDTH) }, qty!(6 mm));
    assert_eq!(TABLE[0].0.into_base(), 4.4482216152605);
    assert_eq!(HALF.into_base(), 4e-9);
    assert_eq!(bytes.len(), 2048);
}

/// rustfmt puts spaces into a macro call that happens to be valid Rust.
#[test]
#[rustfmt::skip]
fn formatting_changes_no_unit() {
    assert_eq!(qty!(5m / s * *2), qty!(5m/s**2));
    assert_eq!(qty!(5m * s * *-2), qty!(5m*s**-2));
    assert_eq!(qty!(4nV / Hz ^ (1 / 2)), qty!(4nV/Hz^(1/2)));
    assert_eq!(unit!(m / s * *2), unit!(m/s**2));
    assert_eq!(unit!(s - 1), unit!(s-1));
    assert_eq!(unit!(L / 100km), unit!(L/100km));
}
