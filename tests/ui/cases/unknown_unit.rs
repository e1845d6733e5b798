use units::{Qty, qty, unit};

fn main() {
    let (x, ppi) = (2.0, 300.0);
    let _ = qty!(5 metes); //~ unknown unit `metes`; did you mean `meters`?
    let _ = qty!(5 KG); //~ did you mean `kg`
    let _ = qty!("3 kg/metr"); //~ unknown unit `metr`
    let _ = qty!(x inches*ppi); //~ `ppi` is not a unit; write `(x inches) * ppi`
    let _ = unit!(km / huor); //~ did you mean `hour`?
    let _: Qty![newtns]; //~ did you mean `newtons`?
    let _ = qty!(2 tons); //~ `tons` is ambiguous
}
