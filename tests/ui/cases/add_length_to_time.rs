use units::qty;

fn main() {
    let (distance, time) = (qty!(100 m), qty!(9.58 s));
    let _ = distance + time; //~ cannot add `Time` to `Length`
}
