#[inline(never)]
pub fn sum(a: u16, b: u16) -> u16 {
    a.checked_add(b).unwrap_or_else(|| panic!("a count of steps overflowed"))
}

#[inline(never)]
pub fn saturating(a: u16, b: u16) -> u16 {
    a.saturating_add(b)
}

#[inline(never)]
pub fn widening(a: u16) -> u32 {
    u32::from(a) * 1000
}

#[inline(never)]
pub fn product(volts: u16, amps: u16) -> Option<u32> {
    Some(u32::from(volts) * u32::from(amps) / 2)
}

/// From registers to mV, mA, mW and tenths of a degree Fahrenheit, each rounded toward zero.
pub fn poll([volts, amps, shunt, heat]: [u16; 4]) -> Option<[i32; 4]> {
    let power = u32::from(volts) * u32::from(amps) / 2;
    let (shunt, heat) = (i32::from(shunt as i16), i32::from(heat as i16));
    Some([i32::from(volts) * 50, shunt * 5 / 4, power as i32, (heat * 9 + 320 * 64) / 64])
}
