use units::{Force, Velocity, qty, unit};

fn brake(_: Velocity) {}

fn main() {
    let (mut length, mass, time) = (qty!(2 m), qty!(3 kg), qty!(4 s));
    let _ = length - mass; //~ cannot subtract `Mass` from `Length`
    length += time; //~ cannot add `Time` to `Length`
    let _ = length < time; //~ expected `Quantity<Length>`, found `Quantity<Time>`
    brake(length * time.recip() / time); //~ expected `Quantity<Velocity>`, found `Quantity<Acceleration>`
    let _: Force = length * mass * mass / time.powi::<5>(); //~ found `Quantity<(Length, Mass<2>, Time<-5>)>`
    let _ = mass.get(unit!(feet)); //~ expected `Unit<Mass>`, found `Unit<Length>`
    let _ = qty!(length in kg); //~ expected `Unit<Length>`, found `Unit<Mass>`
    let _ = qty!(time miles); //~ cannot convert `Time` to a unit of `Length`
    let _ = length.sin(); //~ expected `Angle`, found `Length`
}
