//! The field `value`, and constants.

use units::unit;
use units::{Angle, Length, Power, SolidAngle, ThermodynamicTemperature};

const LAP: Length = Length::from_base(400.0);
const HALF: f64 = *LAP.as_base() / 2.0;

macro_rules! constant {
    ($name:ident: $Type:ty = $number:expr) => {
        const $name: $Type =
            units::Quantity::from_base($number);
    };
}

constant!(IDLE: Power = 750.0);

struct Setting {
    value: f64,
    legs: Vec<Length>,
}

impl Setting {
    fn total(&self) -> f64 {
        self.value + self.legs.iter().map(|leg| leg.into_base()).sum::<f64>()
    }
}

fn double(number: &mut f64) {
    *number *= 2.0;
}

pub fn figures() -> Vec<f64> {
    let mut trip = LAP;
    *trip.as_base_mut() = trip.into_base().sqrt();
    *trip.as_base_mut() += 1.0;
    double(trip.as_base_mut());
    let setting: Setting = Setting { value: 0.5, legs: vec![trip, LAP] };
    let mut peak = <Power>::ZERO;
    peak = peak.max(IDLE);
    assert!(peak > Power::ZERO);
    vec![
        HALF,
        setting.value,
        setting.total(),
        (<Power>::ZERO - peak).get(unit!(kilowatt)).abs(),
        <Angle>::from_base(core::f64::consts::PI).into_base() + <Angle>::from_base(core::f64::consts::TAU).into_base() + <SolidAngle>::from_base(2.0 * core::f64::consts::TAU).into_base(),
        <ThermodynamicTemperature>::from_base(0.0).into_base(),
    ]
}
