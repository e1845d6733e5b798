use units::kinds::{GaugePressure, point};
use units::{Length, Pressure, qty, unit};

point!(Altitude: Length);
point!(Height: Length);
point!(Setpoint: Pressure);

fn mistakes(mut altitude: Altitude, height: Height, length: Length) {
    let _ = altitude - height; //~ cannot subtract `Height` from `Altitude`
    let _ = altitude + height; //~ cannot add `Height` to `Altitude`
    let _ = altitude + altitude; //~ cannot add `Altitude` to `Altitude`
    let _ = length - altitude; //~ `Altitude` is a point, and this needs a distance
    altitude += height; //~ `Height` is a point, and this needs a distance
    let _ = altitude * 2.0; //~ above_origin
    let _ = altitude / qty!(1 s); //~ `Altitude` cannot be multiplied
    let _ = -altitude; //~ above_origin
    let _ = altitude < height; //~ Height
    let _ = Altitude::from_point(height); //~ nothing says how far the origin of `Height` lies from that of `Altitude`
    let _ = height.to_plain(); //~ `Height` is a point, and not a kind
    let _ = length.above_origin(); //~ this is not a point
}

fn gauges(tire: GaugePressure, setpoint: Setpoint) {
    let _ = tire + tire; //~ cannot add `GaugePressure` to `GaugePressure`
    let _: Pressure = tire; //~ found `Quantity<GaugePressure>`
    let _ = tire.above_absolute_zero(); //~ a gauge pressure has `to_absolute`
    let _ = tire + qty!(3 dB); //~ `GaugePressure` has no level
    let _ = setpoint.get(unit!(psig)); //~ `Setpoint` is not measured in this unit
}

fn main() {}
