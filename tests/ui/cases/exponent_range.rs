use units::{Qty, qty};

fn main() {
    let _ = qty!(1 m^13); //~ exponents in types go from -12 to 12, in halves
    let _: Qty![s^(1/3)]; //~ exponents in types go from -12 to 12, in halves
    let _ = qty!(2 m).sqrt().sqrt(); //~ has no square root
    let _ = qty!(2 kg).cbrt(); //~ `Mass` has no cube root
}
