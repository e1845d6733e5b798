use units::qty;

fn main() {
    let _ = qty!(5 meters + 2 seconds); //~ cannot add time (`seconds`) to length (`meters`)
    let _ = qty!(5 kg in feet); //~ cannot convert mass (`kg`) to length (`feet`)
    let _ = qty!((5 kg) feet); //~ cannot convert mass (`kg`) to length (`feet`)
    let _ = qty!(5 m / 0 s); //~ division by zero
    let _ = qty!(1e300 light_years); //~ too large
    let _ = qty!(1e40f32 m); //~ too large for an `f32`
    let _ = qty!(1f32 m + 1f64 m); //~ is an `f32`, and another an `f64`
}
