use units::{Mass, TemperatureDelta, qty, unit};

const LOAD: Mass = qty!(150 pounds); //~ `pounds` is read as force; for mass write `lbm`
const RISE: TemperatureDelta = qty!(5 K); //~ for temperature difference write `delta_kelvin`

fn main() {
    let _ = qty!(20 degC).get(unit!(F)); //~ `F` is read as capacitance
}
