use units::qty;

fn main() {
    let _ = qty!(4182 J/(kg*degC)); //~ for a difference write `4182 J/(kg*delta_degC)`
    let _ = qty!(20 degC + 5 degC); //~ for a difference write `delta_
    let _ = qty!(2 mol * 300 K); //~ `.above_absolute_zero()`
}
