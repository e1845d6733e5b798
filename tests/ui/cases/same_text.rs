#![deny(deprecated)]
use units::qty;

#[rustfmt::skip]
fn main() {
    let (a, b, p) = (30.0, 10.0, qty!(30 psig));
    let _ = qty!(1.5/2 %); //~ write `1.5 / (2 %)` for what it means here, or `(1.5/2) %` for that
    let _ = qty!(a * 1 / 2 dozen); //~ as text `1/2 dozen` is `0.5 dozen`
    let _ = qty!(1.5/2 m); //~ `(1.5/2) m`
    let _ = qty!(1-1/2 %); //~ write `1 - (1/2 %)` for what it means here, or `1 1/2 %` for that
    let _ = qty!(120/80 mmHg); //~ `(120/80) mmHg` for the fraction, or `120 mmHg` and `80 mmHg`
    let _ = qty!(p + "120/80 mmHg"); //~ is refused as text
    let _ = qty!(-(5 psig)); //~ as in `-5 psig`
    let _ = (qty!(1 / 4 s), qty!(1/2 dozen), qty!(1 - 1/2 %), qty!(a/2 %), qty!(2 m^2 / 2 %));

    let _ = qty!(30 psig - 10 psig in psig); //~ for a difference write `psi`
    let _ = qty!((30 psig - 10 psig) barg); //~ a difference between two readings
    let _ = qty!(a psig - b psig in psig); //~ a difference between two readings
    let _ = qty!((p - b barg) / 2 in barg); //~ a difference between two readings
    let _ = qty!(a psid in psig); //~ a difference between two readings
    let _ = qty!(a psig in psid); //~ is for a difference
}
