#![deny(deprecated)]
use units::qty;

#[rustfmt::skip]
fn main() {
    let (power, loss, a, b) = (qty!(200 W), 0.25, 7.0, 4.0);
    let _ = qty!(power * (100% - loss)); //~ write `percent`
    let _ = qty!(power * (100 % -loss)); //~ write `percent`
    let _ = qty!(a % -b); //~ put the divisor in brackets
    let _ = qty!((a%-b) m); //~ put the divisor in brackets
    let _ = qty!([2.0].map(|h| h * 36km/h)); //~ as in `36 km/h`
    let _ = qty!([2.0].map(|h| h * 36km / h)); //~ brackets round the variable
    let _ = qty!(1/3cup); //~ as in `1/3 cup`
    let _ = qty!(1 / 3cup); //~ as in `1/3 cup`
    let _ = qty!(4nV / Hz ^ 1 / 2); //~ write `^(1/2)` for a root
    let _ = qty!(2 m * count); //~ even if there is such a variable
    let _ = qty!(power * (100 % -loss) in W); //~ write `percent`
    let _ = qty!(power in W / 2 * power in W); //~ this second `in`
    let _ = qty!(power in W - power - power in W); //~ this second `in`
    let _ = qty!(format!("{} {}", 1/3 cup, 75 % - 25 %));
}
