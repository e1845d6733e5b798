use units::{Acceleration, qty};

const G: Acceleration = qty!(9.81 m/s); //~ expected `Quantity<Acceleration>`, found `Quantity<Velocity>`

fn main() {}
