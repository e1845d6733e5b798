use std::fmt::Debug;
use std::str::FromStr;
use units::kinds::{
    AbsorbedDose, Activity, ApparentPower, EquivalentDose, GaugePressure, ReactivePower, Torque,
    point,
};
use units::text::Strict;
use units::{Error, Power, Pressure, qty};

#[track_caller]
pub fn refuses<Q: FromStr<Err = Error> + Debug>(text: &str, words: &str) {
    let error = text.parse::<Q>().unwrap_err().to_string();
    assert!(error.contains(words), "{text}: {error}");
}

#[test]
fn a_kind_reads_its_own_units_and_products_of_plain_ones() {
    for text in ["2 Sv", "2000 mSv", "200 rem", "2 sieverts", "2 J/kg", "2 m^2/s^2", "2 SV"] {
        assert_eq!(text.parse(), Ok(EquivalentDose::from_plain(qty!(2 J/kg))), "{text}");
    }
    for text in ["2 Gy", "200 rad", "200000 mrad", "200 cGy"] {
        assert_eq!(text.parse(), Ok(AbsorbedDose::from_plain(qty!(2 J/kg))), "{text}");
    }
    for text in ["37 kBq", "1 µCi", "37000 1/s", "37000 /s", "2.22e6 dpm", "37 thousand Bq"] {
        assert_eq!(text.parse(), Ok(Activity::from_plain(qty!(37 kHz))), "{text}");
    }
    for text in ["5 N*m", "5 Nm", "5 newton meters", "500 Ncm", "5 N·m"] {
        assert_eq!(text.parse(), Ok(Torque::from_plain(qty!(5 J))), "{text}");
    }
    assert_eq!("5 ft-lb".parse(), Ok(Torque::from_plain(qty!(5 ft*lbf))));
    assert_eq!("5 kvar".parse(), Ok(ReactivePower::from_plain(qty!(5 kW))));
    assert_eq!("5 kV*A".parse(), Ok(ApparentPower::from_plain(qty!(5 kW))));
}

#[test]
fn it_reads_no_other_named_unit_of_its_dimension() {
    refuses::<EquivalentDose>(
        "2 Gy",
        "expected equivalent dose, but `Gy` is a unit of absorbed dose",
    );
    refuses::<EquivalentDose>("2 rad", "absorbed dose");
    refuses::<EquivalentDose<f32>>("2 gy", "absorbed dose");
    refuses::<EquivalentDose>("1 Sv 5 mGy", "cannot be written in several parts");
    refuses::<AbsorbedDose>("2 rem", "`rem` is a unit of equivalent dose");
    refuses::<Activity>("5 Hz", "`Hz` is not one of its units");
    refuses::<Activity>("5 rpm", "is not one of its units");
    refuses::<Activity>("5 cpm", "`cpm` is not one of its units");
    refuses::<Torque>("5 J", "`J` is not one of its units");
    refuses::<Torque>("5 kWh", "is not one of its units");
    refuses::<ReactivePower>("5 kVA", "`kVA` is a unit of apparent power");
    refuses::<ReactivePower>("5 VA", "`VA` is a unit of apparent power");
    refuses::<ReactivePower>("5 kVAh/h", "apparent power");
    refuses::<ReactivePower>("5 kW", "`kW` is not one of its units");
    refuses::<ApparentPower>("30 dBm", "`dBm` is not one of its units");
    refuses::<Strict<ApparentPower>>("5 kW", "`kW` is not one of its units");
    refuses::<ApparentPower>("5 kg", "found mass");
}

#[test]
fn a_gauge_pressure_refuses_a_unit_that_does_not_say_gauge() {
    for text in ["30 psia", "30 psi", "30 psid", "1 atm", "94 dB SPL"] {
        refuses::<GaugePressure>(text, "is not one of its units");
    }
    refuses::<GaugePressure>("30 psia", "such as `psig`");
}

#[test]
fn a_point_refuses_a_unit_with_a_zero_of_its_own() {
    point!(Setpoint: Pressure);
    assert_eq!("2 bar".parse(), Ok(Setpoint::from_origin(qty!(2 bar))));
    refuses::<Setpoint>("2 barg", "`barg` has a zero of its own");
    refuses::<Setpoint>("94 dB SPL", "has a zero of its own");
}

#[test]
fn the_plain_types_read_all_that_they_did() {
    assert_eq!("5 kVA".parse::<Power>(), Ok(qty!(5 kW)));
    assert_eq!("5 J".parse::<units::Torque>(), Ok(qty!(5 N*m)));
    assert_eq!("0 psig".parse::<Pressure>(), Ok(qty!(1 atm)));
}

#[test]
fn what_is_declared_over_a_kind_keeps_to_its_units() {
    units::kinds::kind!(SkinDose: EquivalentDose);
    point!(Preload: Torque);

    let dose: SkinDose = qty!(2 mSv);
    assert_eq!("0.2 rem".parse(), Ok(dose));
    refuses::<SkinDose>("2 Gy", "`Gy` is a unit of absorbed dose");
    let preload = Preload::from_origin(Torque::from_plain(qty!(2 N*m)));
    assert_eq!("2 N*m".parse(), Ok(preload));
    refuses::<Preload>("2 J", "`J` is not one of its units");
    assert_eq!(units::text::Preferred::metric().display(preload).to_string(), "2 N*m");
}

#[test]
fn a_point_takes_no_preferred_unit_that_has_another_zero() {
    point!(OverInlet: Pressure);

    let outlet = OverInlet::from_origin(qty!(1 bar));
    let shown =
        |set: &str| set.parse::<units::text::Preferred>().unwrap().display(outlet).to_string();
    assert_eq!(shown("pressure: bar"), "1 bar");
    assert_eq!(shown("pressure: barg"), "100000 Pa");
}
