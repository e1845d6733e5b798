//! uom and `units` in one program: each takes the other's values, and reads the other's JSON.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use units::formats::{AsUom, BaseNumber, BaseNumbers};
use units::{Qty, kinds, qty};
use uom::si::{angle, angular_velocity, f32 as si32, f64 as si, information, length};
use uom::si::{mass, ratio, thermodynamic_temperature as temperature, time, torque};

/// The same declarations, over the types of either crate.
macro_rules! model {
    ($name:ident, $($wide:ident)::+, $($narrow:ident)::+) => {
        mod $name {
            use super::*;
            use $($wide)::+::{Angle, Information, Length, Ratio, ThermodynamicTemperature, Time};

            #[derive(Debug, PartialEq, Serialize, Deserialize)]
            pub struct Trip {
                pub legs: Vec<Length>,
                pub load: Option<$($narrow)::+::Mass>,
                pub shares: BTreeMap<String, Ratio>,
                pub event: Event,
                #[serde(flatten)]
                pub weather: Weather,
            }

            #[derive(Debug, PartialEq, Serialize, Deserialize)]
            #[serde(tag = "kind")]
            pub enum Event {
                Turn { by: Angle, after: Time, log: Information },
            }

            #[derive(Debug, PartialEq, Serialize, Deserialize)]
            pub struct Weather {
                pub air: ThermodynamicTemperature,
            }
        }
    };
}

model!(theirs, uom::si::f64, uom::si::f32);
model!(ours, units, units::f32);

fn their_trip() -> theirs::Trip {
    theirs::Trip {
        legs: [1.5, 1e-9].map(si::Length::new::<length::kilometer>).into(),
        load: Some(si32::Mass::new::<mass::kilogram>(0.1)),
        shares: [("up".into(), si::Ratio::new::<ratio::percent>(25.0))].into(),
        event: theirs::Event::Turn {
            by: si::Angle::new::<angle::degree>(180.0),
            after: si::Time::new::<time::minute>(2.0),
            log: si::Information::new::<information::bit>(4096.0),
        },
        weather: theirs::Weather {
            air: si::ThermodynamicTemperature::new::<temperature::degree_celsius>(20.0),
        },
    }
}

fn our_trip() -> ours::Trip {
    ours::Trip {
        legs: vec![qty!(1.5 km), units::Length::from_base(1e-9 * 1e3)],
        load: Some(qty!(100 g)),
        shares: [("up".into(), qty!(25 percent))].into(),
        event: ours::Event::Turn { by: qty!(180 deg), after: qty!(2 min), log: qty!(4096 bit) },
        weather: ours::Weather { air: qty!(20 degC) },
    }
}

#[test]
fn each_reads_the_json_that_the_other_wrote() {
    let by_uom = serde_json::to_string(&their_trip()).unwrap();
    let by_us = serde_json::to_string(&BaseNumbers(our_trip())).unwrap();
    assert_eq!(serde_json::from_str::<BaseNumbers<ours::Trip>>(&by_uom).unwrap().0, our_trip());
    assert_eq!(serde_json::from_str::<theirs::Trip>(&by_us).unwrap(), their_trip());
    assert_eq!(by_us, by_uom);
}

#[test]
fn as_uom_writes_uoms_very_bytes() {
    let odd = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -0.0, 1e300, 5e-324, 0.1 + 0.2];
    let (mut theirs, mut ours) = (their_trip(), our_trip());
    assert_eq!(serde_json::to_vec(&AsUom(&ours)).unwrap(), serde_json::to_vec(&theirs).unwrap());
    theirs.legs = odd.map(|x| units::Length::from_base(x).into()).into();
    ours.legs = odd.map(units::Length::from_base).into();
    theirs.load = Some(si32::Mass::new::<mass::kilogram>(f32::NAN));
    ours.load = Some(units::Mass::from_base(f32::NAN));
    let by_uom = serde_json::to_string(&theirs).unwrap();
    assert!(by_uom.starts_with(r#"{"legs":[null,null,null,-0.0,"#), "{by_uom}");
    assert_eq!(serde_json::to_string(&AsUom(&ours)).unwrap(), by_uom);
}

#[test]
fn a_torque_and_an_activity_keep_their_kinds() {
    let torque = si::Torque::new::<torque::newton_meter>(2.0);
    assert_eq!(kinds::Torque::from(torque).to_string(), "2 N*m");
    assert_eq!(si::Torque::from(kinds::Torque::from(torque)), torque);

    let activity = si32::Radioactivity::new::<uom::si::radioactivity::kilobecquerel>(3.0);
    assert_eq!(kinds::Activity::from(activity).to_string(), "3000 Bq");
    assert_eq!(si32::Radioactivity::from(kinds::Activity::from(activity)), activity);
}

#[test]
fn one_field_can_move_at_a_time() {
    #[derive(Serialize, Deserialize)]
    struct Half {
        old: si::Length,
        #[serde(with = "BaseNumber")]
        new: units::Length,
    }
    let text = r#"{"old":0.3048,"new":0.3048}"#;
    let half: Half = serde_json::from_str(text).unwrap();
    assert_eq!([half.old.into(), half.new], [qty!(1 ft); 2]);
    assert_eq!(serde_json::to_string(&half).unwrap(), text);
}

#[test]
fn kinds_become_dimensions() {
    let spin = si::AngularVelocity::new::<angular_velocity::radian_per_second>(3.0);
    assert_eq!(units::AngularVelocity::from(spin), qty!(3 rad/s));
    assert_eq!(si::Torque::from(qty!(2 N*m)).get::<torque::newton_meter>(), 2.0);
    assert_eq!(si::Information::from(qty!(1 KiB)).get::<information::bit>(), 8192.0);
    assert_eq!(si32::Length::from(qty!(2f32 km)).get::<length::meter>(), 2000.0);
}

#[test]
fn a_product_with_no_name_converts() {
    let (mass, time) = (si::Mass::from(qty!(2 kg)), si::Time::from(qty!(3 s)));
    let product: Qty![kg ^ 2 * s] = (mass * mass * time).into();
    assert_eq!(product, qty!(12 kg^2*s));
}
