//! The file `v3-as-uom.json`: what `AsUom` writes.

use super::stored;
use serde::{Deserialize, Serialize};
use units::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(remote = "Self")]
struct Vehicle {
    mass: Mass,
    warmth: Temperature<f32>,
    range: Option<Length>,
    cell: Cell,
}

type Cell = Qty![mV, u16];

formats::stored_as!(AsUom: Vehicle);

#[test]
fn what_uom_would_write_opens() {
    let vehicle =
        |range| Vehicle { mass: qty!(1.5 t), warmth: qty!(20 degC), range, cell: qty!(3.7 V) };
    let text = stored("v3-as-uom.json");
    assert_eq!(serde_json::from_str::<Vehicle>(&text).unwrap(), vehicle(None));
    let unknown = vehicle(Some(Length::from_base(f64::NAN)));
    assert_eq!(serde_json::to_string_pretty(&unknown).unwrap(), text.trim_end());
}
