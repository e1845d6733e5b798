use units::{Qty, qty};

const BETWEEN: Qty![50 mV, u16] = qty!(7.72 V); //~ more than 154 and less than 155 steps of 50 mV
const HIGH: Qty![mV, u16] = qty!(66 V); //~ `u16` counts from 0 to 65535 steps of 1 mV
const LOW: Qty![0.01 degC, u16] = qty!(0 degF); //~ out of range
const PI: Qty![0.001, u32] = qty!(1 pi); //~ between two steps
const ROOT: Qty![0.001 m^(1/2), u32] = qty!(1 km^(1/2)); //~ irrational
const LEVEL: Qty![mW, u32] = qty!(3 dBm); //~ irrational
const LARGE: Qty![W, u128] = qty!(333 dBW); //~ irrational

fn main() {}
