use units::generic::{Amount, Scalar, Slope};
use units::{Length, Temperature, Time, qty};

fn euler<X: Scalar, Y: Slope<X>>(y: Y, rate: Y::Slope, step: X::Change) -> Y {
    y + Y::rise(rate, step)
}

fn total<Y: Amount>(values: [Y; 2]) -> Y {
    values[0] + values[1]
}

fn is_steady<X: Scalar, Y: Slope<X>>(_: &[(X, Y)]) {}

fn no_slope<X: Scalar, Y: Scalar>(points: &[(X, Y)]) {
    is_steady(points); //~ add the bound `Y: units::generic::Slope<X>`
}

fn no_amount<Y: Scalar>(y: Y) -> Y {
    total([y, y]) //~ add the bound `units::generic::Amount`
}

fn no_bound<X: Scalar, Y: Scalar>(y: [Y; 2], x: [X; 2]) {
    let _ = (y[1] - y[0]) / (x[1] - x[0]); //~ cannot divide
}

fn operator_for_rise<X: Scalar, Y: Slope<X>>(rate: Y::Slope, step: X::Change) {
    let _ = rate * step; //~ cannot multiply
}

fn forgotten_step<X: Scalar, Y: Slope<X>>(y: Y, rate: Y::Slope) -> Y {
    y + rate //~ mismatched types
}

fn callers(room: Temperature, short: Length<f32>) {
    total([room, room]); //~ a temperature is a point on a scale
    total([short, short]); //~ is not an amount of one `f64`
    let _ = euler::<Time, _>(room, qty!(1 m/s), qty!(1 s)); //~ mismatched types
}

fn main() {}
