//! The files `v3-kinds.*`: kinds and points as fields, and in a definition file.

use super::stored;
use serde::{Deserialize, Serialize};
use units::kinds::*;
use units::{ErrorKind, Length, Registry, qty};

point!(Altitude: Length);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Sample {
    torque: Torque,
    activity: Activity,
    absorbed: AbsorbedDose,
    equivalent: EquivalentDose,
    apparent: ApparentPower,
    reactive: ReactivePower,
    tire: GaugePressure,
    altitude: Altitude,
}

#[test]
fn kinds_and_points_open() {
    let sample = Sample {
        torque: qty!(20 Nm),
        activity: qty!(37 kBq),
        absorbed: qty!(2 Gy),
        equivalent: qty!(20 mSv),
        apparent: qty!(5 kVA),
        reactive: qty!(-300 var),
        tire: qty!(2.2 barg),
        altitude: Altitude::from_origin(qty!(1 km)),
    };
    let text = stored("v3-kinds.json");
    assert_eq!(serde_json::from_str::<Sample>(&text).unwrap(), sample);
    assert_eq!(serde_json::to_string_pretty(&sample).unwrap(), text.trim_end());
}

#[test]
fn their_definitions_open() {
    let file: Registry = stored("v3-kinds.txt").parse().unwrap();
    assert_eq!(file.convert("2 kWp", "W"), Ok(2000.0));
    assert_eq!(
        file.strict().convert("2 kWp", "W").unwrap_err().kind(),
        ErrorKind::DimensionMismatch
    );
    assert_eq!(file.convert("2 ft_agl", "ft").unwrap_err().kind(), ErrorKind::Scale);
    assert_eq!(file.convert("1 bard", "barg").unwrap_err().kind(), ErrorKind::Scale);
}
