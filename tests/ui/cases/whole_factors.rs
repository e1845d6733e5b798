use units::{Qty, qty};

#[rustfmt::skip]
fn main() {
    let (count, room) = (<Qty![mV, u8]>::new(5), qty!(20 degC));
    let _ = qty!([1, 2] m) + qty!(5 m); //~ as in `qty!([5; 3] m)`
    let _ = qty!(room * 2); //~ `Temperature` cannot be multiplied
    let _ = qty!(count * 2.5); //~ by a float
    let _ = qty!(count * -2); //~ Neg
}
