use units::qty;

fn main() {
    let big = qty!(1 m^12);
    let _ = big * qty!(1 m); //~ ExponentOutOfRange
}
