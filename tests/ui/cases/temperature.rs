use units::constants::GAS_CONSTANT;
use units::{Temperature, qty};

fn main() {
    let (mut t, n, step) = (qty!(20 degC), qty!(1 mol), qty!(5 delta_degC));
    let _ = n * GAS_CONSTANT * t; //~ `T.above_absolute_zero()`
    let _ = t / n; //~ `T.above_absolute_zero()`
    let _ = 2.0 * t; //~ `T.above_absolute_zero()`
    let _ = t.squared(); //~ `T.above_absolute_zero()`
    let _ = t + t; //~ cannot add two temperatures
    let _ = step - t; //~ cannot subtract a temperature
    t += t; //~ write a difference
    let _ = -t; //~ put_the_sign_inside_qty
    let _: Temperature = [t, t].into_iter().sum(); //~ `Temperature::mean(readings)`
    let _ = step.above_absolute_zero(); //~ is a difference already
}
