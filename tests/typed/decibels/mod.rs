//! Gains and levels as typed quantities.

mod accuracy;
mod reference;

use units::{Attenuation, DynQuantity, Gain, Power, Qty, Unit, Voltage, dim, qty, unit};

const TX: Power = qty!(20 dBm);
const ANTENNA: Gain = qty!(6 dB);

#[test]
fn a_level_is_its_quantity() {
    assert_eq!(TX, qty!(100 mW));
    assert_eq!(qty!(60 "dBµV"), qty!(1 mV));
    assert_eq!(qty!(100 dB SPL), qty!(2 Pa));
    assert_eq!(qty!(-170 dBm/Hz), qty!(1e-20 W/Hz));
    assert_eq!(qty!(-70 dBm), "-70 dBm".parse::<Power>().unwrap());
    assert_eq!(format!("{:.2}", (TX + TX).display(unit!(dBm))), "23.01 dBm");
    assert_eq!(qty!(20 dBm + 20 dBm), TX + TX);
    assert_eq!(TX.display(unit!(dBm)).prefixed().to_string(), "20 dBm");
    assert_eq!(qty!([0, 10] dBm), qty!([1, 10] mW));
}

#[test]
fn a_variable_takes_a_level_even_in_a_constant() {
    const READING: f64 = -30.0;
    const WEAK: Power = qty!(READING dBm);
    assert_eq!(WEAK, qty!(1 uW));
    let (x, narrow) = (20.0, 40.0_f32);
    assert_eq!(qty!(-x dBm), qty!(0.01 mW));
    assert_eq!(qty!(narrow dBV), qty!(100f32 V));
    assert_eq!(qty!(x dBm + 10 dB in dBW), 0.0);
}

#[test]
fn a_gain_scales_by_its_dimension() {
    let received: Power = TX + ANTENNA - qty!(96 dB);
    assert_eq!(qty!(received in dBm), -70.0);
    assert_eq!(qty!(1 V) + qty!(20 dB), qty!(10 V));
    assert_eq!(qty!(3 V) - qty!(20 dB), qty!(0.3 V));
    assert_eq!(qty!(20 dB) + qty!(1 W), qty!(100 W));
    assert_eq!(qty!(1 Pa) + qty!(-40 dB), qty!(0.01 Pa));
    assert_eq!(qty!([1, 2] V) + qty!([20, 40] dB), qty!([10, 200] V));
    assert_eq!(qty!([20, 30] dBm) + qty!(10 dB), qty!([1, 10] W));
    assert_eq!(qty!([10f32, 20] V - 20 dB), qty!([1f32, 2] V));

    let mut signal: Voltage<f32> = qty!(1 mV);
    signal += qty!(60 dB);
    signal -= &qty!(20f32 dB);
    assert_eq!(qty!(signal in dBV), -20.0);

    const FOLDED: Power = qty!(20 dBm + 6 dB - 96 dB);
    assert_eq!(FOLDED, qty!(100 pW));
}

#[test]
fn gains_add_negate_and_scale_in_decibels() {
    assert_eq!(-ANTENNA * 2.0 + qty!(3 dBi), qty!(-9 dB));
    assert_eq!([ANTENNA; 3].iter().sum::<Gain>().to_string(), "18 dB");
    let fibre: Attenuation = qty!(0.25 dB/km);
    assert_eq!(fibre * qty!(80 km), qty!(20 dB));
    assert_eq!(qty!(1 Np in dB), 8.685889638065037);
    let slope: Qty![dB * s] = ANTENNA / qty!(1 MHz);
    assert_eq!(slope.to_string().parse(), Ok(slope));
}

#[test]
fn gains_and_ratios_convert_by_name() {
    assert_eq!(ANTENNA.power_ratio(), 3.9810717055349727);
    assert_eq!(ANTENNA.amplitude_ratio(), 1.9952623149688795);
    assert_eq!(Gain::from_power_ratio(2.0), qty!(3.010299956639812 dB));
    assert_eq!(Gain::from_amplitude_ratio(1e-3_f32), qty!(-60f32 dB));
    assert_eq!(TX.gain_over(qty!(-70.5 dBm)), qty!(90.5 dB));
    assert_eq!(qty!(-1 V).gain_over(qty!(-10 V)), qty!(-20 dB));
    assert!(qty!(-1 V).gain_over(qty!(10 V)).is_nan());
    assert_eq!(TX.gain_over(Power::ZERO).into_base(), f64::INFINITY);
}

#[test]
fn the_ends_of_a_level_are_zero_and_infinity() {
    let dbm = unit!(dBm);
    assert_eq!(qty!(0 W).get(dbm), f64::NEG_INFINITY);
    assert!((-TX).get(dbm).is_nan());
    for (reading, watts) in
        [(f64::NEG_INFINITY, 0.0), (-1e300, 0.0), (-3210.0, 0.0), (3200.0, f64::INFINITY)]
    {
        assert_eq!(dbm.of(reading).into_base(), watts);
    }
    assert!(dbm.of(f64::NAN).is_nan());
    assert_eq!(Power::from_base(5e-324_f64).get(dbm).round(), -3203.0);
    assert_eq!(Power::from_base(f64::MAX).get(dbm).round(), 3113.0);
}

#[test]
fn a_level_is_a_unit_like_any_other() {
    let units: [Unit<dim::Power>; 3] = [unit!(W), unit!(dBm), unit!(dBW)];
    assert_eq!(units.map(|unit| TX.display(unit).to_string()), ["0.1 W", "20 dBm", "-10 dBW"]);
    assert!(units[1] == unit!(dBmW) && units[1] != unit!(mW) && unit!(W) != units[2]);
    assert!(units[1].is_level() && units[1].scale().is_nan());
    assert_eq!(qty!(20.5 dBm).round_to(unit!(dBm)).get(unit!(dBm)), 21.0);
    assert_eq!(Power::try_from("20 dBm".parse::<DynQuantity>().unwrap()), Ok(TX));
    assert_eq!(DynQuantity::try_from(ANTENNA).unwrap().to_string(), "6 dB");
}

units::system!(mod lab = "typed/decibels/lab.txt");
units::system!(mod billed = "typed/decibels/billed.txt");
units::system!(mod older = "typed/decibels/older.txt");

#[test]
fn a_file_adds_levels() {
    let current: units::Current = lab::qty!(40 dBuA + 20 dB);
    assert_eq!((current, lab::qty!(current in dBuA)), (qty!(1 mA), 60.0));
    assert_eq!(lab::parse("60 dBuA"), Ok(current));

    // With types of its own, a gain applies to the file's levels as to the built-in ones.
    let gain: billed::Gain = billed::qty!(20 dB);
    assert_eq!(billed::qty!(1 mA) + gain, billed::qty!(10 mA));
    assert_eq!(gain + billed::qty!(0 dBm), billed::qty!(100 mW));
    assert_eq!(billed::qty!(1 A).gain_over(billed::qty!(100 mA)), gain);
    assert_eq!(gain.power_ratio(), 100.0);
    assert_eq!(Gain::from(gain), qty!(20 dB));
}

#[test]
fn a_file_from_before_decibels_keeps_its_types() {
    let gain: older::Gain = older::qty!(3 dB + 4 dB);
    assert_eq!(gain.to_string(), "7 dB");
    let all = older::qty!(2 m*kg*s*A*delta_K*mol*cd*rad*B*dB*coin*vote*Np);
    assert!(((all + all) / all).is_close(older::qty!(2)));
}
