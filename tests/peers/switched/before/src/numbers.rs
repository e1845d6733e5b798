//! The field `value`, and constants.

use std::marker::PhantomData;
use uom::ConstZero;
use uom::si::f64::{Angle, Length, Power, SolidAngle, ThermodynamicTemperature};
use uom::si::power::kilowatt;

const LAP: Length = Length { dimension: PhantomData, units: PhantomData, value: 400.0 };
const HALF: f64 = LAP.value / 2.0;

macro_rules! constant {
    ($name:ident: $Type:ty = $number:expr) => {
        const $name: $Type =
            uom::si::Quantity { dimension: PhantomData, units: PhantomData, value: $number };
    };
}

constant!(IDLE: Power = 750.0);

struct Setting {
    value: f64,
    legs: Vec<Length>,
}

impl Setting {
    fn total(&self) -> f64 {
        self.value + self.legs.iter().map(|leg| leg.value).sum::<f64>()
    }
}

fn double(number: &mut f64) {
    *number *= 2.0;
}

pub fn figures() -> Vec<f64> {
    let mut trip = LAP;
    trip.value = trip.value.sqrt();
    trip.value += 1.0;
    double(&mut trip.value);
    let setting: Setting = Setting { value: 0.5, legs: vec![trip, LAP] };
    let mut peak = Power::ZERO;
    peak = peak.max(IDLE);
    assert!(peak > Power::ZERO);
    vec![
        HALF,
        setting.value,
        setting.total(),
        (Power::ZERO - peak).get::<kilowatt>().abs(),
        Angle::HALF_TURN.value + Angle::FULL_TURN.value + SolidAngle::SPHERE.value,
        ThermodynamicTemperature::ZERO.value,
    ]
}
