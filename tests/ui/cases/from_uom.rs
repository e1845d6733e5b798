use units::{Density, Power, Temperature, qty, unit};

fn main() {
    let (length, torque, rpm) = (qty!(2 m), qty!(30 N*m), qty!(3000 rpm));
    let _: Power = torque * rpm; //~ Angle)>`
    let _ = (length / length).get(unit!(ratio)); //~ `unit!(1)`
    let _ = length.value; //~ attempted to take value of method `value`
    let _ = length.value(); //~ `q.into_base()`
    let _: Temperature = Temperature::ZERO; //~ write_qty_0_K
    let _: Density = qty!(62 pound_per_cubic_foot); //~ for mass write `lb`
    let _: Density = unit!(pound_per_cubic_foot).of(62.0); //~ found `Quantity<SpecificWeight
    let _ = qty!(1 kg/L).get(unit!(pound_per_cubic_foot)); //~ for mass write `lb`
}
