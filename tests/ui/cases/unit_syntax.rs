use units::{qty, unit};

fn main() {
    let x = 2.0;
    let _ = qty!(5 meters_squared_squared); //~ powers do not chain
    let _ = qty!(5 meters_per_second_per_second); //~ at most one `per`
    let _ = qty!(5 nV/Hz^1/2); //~ could be the power `^(1/2)`
    let _ = qty!(5 m *); //~ expected a unit or a value after `*`
    let _ = qty!(12 in lbf); //~ `in` before a unit reads a quantity out
    let _ = qty!((x m)^2); //~ only a unit takes a power like this
    let _ = qty!(x ft 2 in); //~ expected an operator
    let _ = qty!(1,000 m); //~ a number in code has no comma
    let _ = qty!(2 m * x.abs()**2); //~ only a unit takes a power like this
    let _ = qty!("2,500 kg"); //~ could be 2500 or 2.5
    let _ = qty!("5 \u{1b}[31m"); //~ `\u{1b}`
    let _ = qty!(x/2/3 s); //~ a fraction or two divisions
    let _ = qty!(2 kg * x^2); //~ `(2 kg) * x.powi::<2>()`
    let _ = qty!(); //~ expected a quantity
    let _ = unit!(); //~ expected a unit
}
