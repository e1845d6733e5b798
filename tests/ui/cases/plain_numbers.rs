use units::qty;

fn main() {
    let (length, count) = (qty!(2 m), 3_u32);
    let _ = length + 1.0; //~ `Length` is not a plain number
    let _ = length.value(); //~ `Length` is not a plain number
    let _ = length * 2; //~ scaled by a float, not by an integer
    let _ = length ^ 2; //~ `.powi::<N>()`
    let _ = qty!(count m); //~ a unit cannot be applied to a `u32`
    let _ = length * qty!(2f32 m); //~ cannot multiply a quantity of `f64` by one of `f32`
    let _ = qty!([1, 2] m)[0]; //~ write `.at(i)`
}
