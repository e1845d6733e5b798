use units::{Dimension, Quantity, qty};

fn wrong_mean<A: Dimension, W: Dimension>(value: Quantity<A>, weight: Quantity<W>) -> Quantity<A> {
    (value * weight).checked_as() //~ the dimensions differ
}

fn main() {
    let _ = wrong_mean(qty!(1 m), qty!(2 kg));
}
