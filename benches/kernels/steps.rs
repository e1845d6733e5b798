use units::{Qty, Rounding};

type Millivolts = Qty![mV, u16];

#[inline(never)]
pub fn sum(a: Millivolts, b: Millivolts) -> Millivolts {
    a + b
}

#[inline(never)]
pub fn saturating(a: Millivolts, b: Millivolts) -> Millivolts {
    a.saturating_add(b)
}

#[inline(never)]
pub fn widening(a: Millivolts) -> Qty![uV, u32] {
    a.widen()
}

#[inline(never)]
pub fn product(volts: Qty![50 mV, u16], amps: Qty![10 mA, u16]) -> Option<Qty![mW, u32]> {
    (volts * amps).rounded(Rounding::Down)
}

/// From registers to mV, mA, mW and tenths of a degree Fahrenheit, each rounded toward zero.
pub fn poll([volts, amps, shunt, heat]: [u16; 4]) -> Option<[i32; 4]> {
    let (volts, amps) = (<Qty![50 mV, u16]>::new(volts), <Qty![10 mA, u16]>::new(amps));
    let shunt = <Qty![2.5 uV, i16]>::new(shunt as i16);
    let heat = <Qty![1/128 degC, i16]>::new(heat as i16);
    let voltage: Qty![mV, i32] = volts.widen();
    let current: Qty![mA, i32] =
        (shunt / <Qty![mohm, u8]>::new(2)).rounded(Rounding::TowardZero)?;
    let power: Qty![mW, i32] = (volts * amps).rounded(Rounding::TowardZero)?;
    let heat: Qty![0.1 degF, i32] = heat.rounded(Rounding::TowardZero)?;
    Some([voltage.count(), current.count(), power.count(), heat.count()])
}
