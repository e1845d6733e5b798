use units::{Qty, Rounding, Voltage, qty};

type Millivolts = Qty![mV, u16];
type Celsius = Qty![0.01 degC, i16];
type Count = u16;

fn terms(a: Millivolts, b: Qty![50 mV, u16], wide: Qty![mV, u32], amps: Qty![mA, u16]) {
    let _ = a + b; //~ two different steps
    let _ = a - wide; //~ two different steps
    let _ = a < b; //~ two different steps
    let _ = a == b; //~ two different steps
    let _ = a.checked_add(b); //~ two different steps
    let _ = a + amps; //~ the dimensions differ
    let _ = a > amps; //~ the dimensions differ
    let _ = a + qty!(1 A); //~ the dimensions differ
    let _ = a + 5; //~ found integer
    let _ = a > 5; //~ found integer
    let _: Millivolts = b; //~ mismatched types
    let _: Millivolts = qty!(1 A); //~ mismatched types
}

fn floats(a: Millivolts, float: Voltage, raw: u16) {
    let _ = a + float; //~ found `Quantity<Voltage>`
    let _ = a < float; //~ found `Quantity<Voltage>`
    let _ = float + a; //~ cannot add
    let _ = a * float; //~ `.to_f64()`
    let _ = float * a; //~ cannot multiply
    let _ = a * qty!(2 A); //~ give a literal a type first
    let _ = a * 1.5; //~ for a fraction
    let _ = a * 2_u32; //~ cannot multiply
    let _ = -a; //~ cannot apply unary operator
    let _ = qty!(raw mV); //~ `<Qty![mV, u16]>::new(n)`
    let _ = qty!(a in V); //~ mismatched types
    let _ = <Qty![mV, Count]>::new(raw); //~ no function or associated item named `new`
}

fn conversions(a: Millivolts, amps: Qty![mA, u16]) {
    let _: Qty![mA, u32] = a.widen(); //~ the dimensions differ
    let _: Option<Qty![mJ, u32]> = (a * amps).exactly(); //~ the dimensions differ
    let _: Option<Qty![mA, u32]> = qty!(1 V).rounded(Rounding::Up); //~ the dimensions differ
    let _: Option<std::time::Duration> = a.exactly(); //~ expected `Time`, found `Voltage`
    let _: Voltage = a.widen(); //~ `.to_f64()`
    let _: Qty![mW, u32] = a * amps; //~ found `Product<
    let _: Qty![mV, u16] = a / 2; //~ found `Quotient<
    let _ = a * amps * amps; //~ cannot multiply
}

fn temperatures(mut t: Celsius, step: Qty![0.01 delta_degC, i16], kelvin: Qty![0.01 K, i16]) {
    let _ = t + t; //~ cannot add two temperatures
    let _ = step - t; //~ cannot subtract a temperature
    let _ = t < step + qty!(20 degC); //~ give the literal a type first
    let _ = step + qty!(20 degC); //~ give the literal a type first
    t += t; //~ write a difference
    let _ = t * 2; //~ not a point on a scale
    let _ = t * step; //~ not a point on a scale
    let _ = t - kelvin; //~ two different steps
    let _ = t < step; //~ the dimensions differ
    let _: Option<Celsius> = step.exactly(); //~ cannot convert
}

fn gains(power: Qty![mW, u16], gain: Qty![0.5 dB, u8], float: units::Gain) {
    let _ = power + gain; //~ apply it to a float and round
    let _ = gain + power; //~ apply it to a float and round
    let _ = power - qty!(3 dB); //~ apply it to a float and round
    let _ = power + float; //~ found `Quantity<Gain>`
}

type Level = Qty![dBm, i8]; //~ the steps of a level are not all of one size
type Nothing = Qty![0 mV, u8]; //~ a step is more than zero
type Backward = Qty![-5 mV, u8]; //~ a step is more than zero
type Root = Qty![km^(1/2), u8]; //~ irrational
type Unknown = Qty![50 milivolts, u8]; //~ millivolts
type Empty = Qty![, u8]; //~ expected a step

fn main() {}
