//! Printing with the prefix that suits the size.

use crate::{brew, shop};
use units::{Kind, Length, Qty, Quantity, dim, qty, unit};

macro_rules! prints {
    ($($format:literal $quantity:expr => $text:literal;)*) => {
        $(assert_eq!(format!($format, $quantity.prefixed()), $text);)*
    };
}

#[test]
fn the_number_is_from_one_to_a_thousand() {
    prints! {
        "{}" qty!(4700 ohm) => "4.7 kΩ";
        "{}" qty!(1e-7 F) => "100 nF";
        "{}" qty!(-0.000022 A) => "-22 μA";
        "{}" qty!(999 V) => "999 V";
        "{}" qty!(1000 V) => "1 kV";
        "{}" qty!(0.05 m) => "50 mm";
        "{}" qty!(0.001f32 s) => "1 ms";
        "{}" qty!(0.004 K) => "4 mK";
        "{}" qty!(7800 m/s) => "7.8 km/s";
        "{}" qty!(0.002 m*s^2) => "2 mm*s^2";
        "{}" qty!(1e35 m) => "100000 Qm";
    }
}

#[test]
fn a_mass_has_its_prefix_on_the_gram() {
    prints! {
        "{}" qty!(2 kg) => "2 kg";
        "{}" qty!(0.25 kg) => "250 g";
        "{}" qty!(0.000005 kg) => "5 mg";
        "{}" qty!(1500 kg) => "1.5 Mg";
        "{}" qty!(0.08 kg/m^3) => "80 g/m^3";
    }
}

#[test]
fn a_power_applies_to_the_prefix() {
    prints! {
        "{}" qty!(2.5e6 m^2) => "2.5 km^2";
        "{}" qty!(5000 m^2) => "5000 m^2";
        "{}" qty!(0.05 m^2) => "500 cm^2";
        "{}" qty!(1.5e-6 m^2) => "1.5 mm^2";
        "{}" qty!(2 L) => "2 dm^3";
        "{}" qty!(5 mL) => "5 cm^3";
    }
}

#[test]
fn rounding_up_moves_to_the_next_prefix() {
    prints! {
        "{:.1}" qty!(999.96 V) => "1.0 kV";
        "{:.1}" qty!(-999.96 V) => "-1.0 kV";
        "{:.1}" qty!(999.94 V) => "999.9 V";
        "{:.0}" qty!(600 V) => "600 V";
        "{}" Length::from_base(1000f64.next_down()) => "1 km";
        "{:#}" Length::from_base(1000f64.next_down()) => "999.9999999999999 m";
        "{}" qty!(0.1 mm) + qty!(0.2 mm) => "300 μm";
    }
    assert_eq!(format!("{:.1}", qty!(1023.96 KiB).prefixed().binary()), "1.0 MiB");
}

#[test]
fn width_and_sign_are_honoured() {
    prints! {
        "{:>10.2}" qty!(4700 ohm) => "   4.70 kΩ";
        "{:*<8}" qty!(4700 ohm) => "4.7 kΩ**";
        "{:+09}" qty!(4700 ohm) => "+004.7 kΩ";
        "{:?}" qty!(4700 ohm) => "4.7 kΩ";
        "{:6}" qty!(0 ohm) => "   0 Ω";
    }
}

#[test]
fn binary_prefixes_are_asked_for() {
    let binary =
        [qty!(1.5 MiB), qty!(1000 B), qty!(4 bit)].map(|q| q.prefixed().binary().to_string());
    assert_eq!(binary, ["1.5 MiB", "1000 B", "0.5 B"]);
    assert_eq!(qty!(1.5 MiB).prefixed().to_string(), "1.572864 MB");
    assert_eq!(qty!(2048 B/s).prefixed().binary().to_string(), "2 KiB/s");
    assert_eq!(qty!(2048 m).prefixed().binary().to_string(), "2.048 km");
}

#[test]
fn a_chosen_unit_takes_the_prefix() {
    prints! {
        "{}" qty!(0.25 L).display(unit!(L)) => "250 mL";
        "{}" qty!(2500 kWh).display(unit!(kWh)) => "2.5 MWh";
        "{}" qty!(125 MB/s).display(unit!(bit/s)) => "1 Gbit/s";
        "{}" qty!(1500 m).display(unit!(meters)) => "1.5 kilometers";
        "{}" qty!(0.5 m).display(unit!(cm)) => "500 mm";
        "{}" shop::qty!(2500000 USD) => "2.5 MUSD";
    }
}

#[test]
fn what_takes_no_prefix_prints_as_usual() {
    prints! {
        "{}" qty!(5000 ft).display(unit!(ft)) => "5000 ft";
        "{}" qty!(1500 degC).display(unit!("°C")) => "1500 °C";
        "{}" qty!("5000 1/m") => "5000 /m";
        "{}" qty!(5 km) / qty!(1 m) => "5000";
        "{}" Length::<f64>::INFINITY => "inf m";
        "{}" Length::from_base(f64::NAN) => "NaN m";
        "{}" brew::qty!(2000 kegs).display(brew::unit!(kegs)) => "2000 kegs";
    }
}

#[test]
fn a_symbol_that_a_whole_name_hides_is_spelled_out() {
    prints! {
        "{}" qty!(2e15 S) => "2 petasiemens";
        "{}" qty!(2e6 T) => "2 megatesla";
    }
}

#[test]
fn every_size_parses_back() {
    fn check<D: Kind>(_: Quantity<D>) {
        for power in -36..=36 {
            let quantity = Quantity::<D>::from_base(format!("4.7e{power}").parse().unwrap());
            for text in [quantity.prefixed().to_string(), quantity.prefixed().binary().to_string()]
            {
                // With no target to guide it, the parser takes each name by its first reading.
                let read = text.parse::<units::DynQuantity>().unwrap();
                assert!(Quantity::<D>::try_from(read).unwrap().is_close(quantity), "{text}");
            }
        }
    }
    macro_rules! check {
        ($($D:ident)*) => { $(check(Quantity::<dim::$D>::default());)* };
    }
    check!(Length Mass Time Current Temperature TemperatureDelta Amount LuminousIntensity Angle);
    check!(Information Area Volume SolidAngle Frequency Force Energy Power Pressure Charge Voltage);
    check!(Resistance Conductance Capacitance Inductance MagneticFlux MagneticFluxDensity Density);
    check!(LuminousFlux Illuminance ThermalResistance ThermalInsulance Momentum DataRate Pace);
    check(<Qty![V / Hz ^ (1 / 2)]>::ZERO);
}
