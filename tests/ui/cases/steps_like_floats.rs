use units::{Qty, unit};

fn main() {
    let volts = <Qty![mV, u16]>::new(5);
    let _ = unit!(mV).of(5u32); //~ `<Qty![mV, u32]>::new(5)`
    let _ = volts.get(unit!(mV)); //~ call `.count()`
    let _: u16 = volts.get(unit!(V)); //~ `.rounded(..)`
    let _: Qty![uV, u32] = volts.into(); //~ call `.widen()`
    let _: Qty![mV, u32] = volts.into(); //~ call `.widen()`
    let _ = <Qty![V, u8]>::from(volts); //~ `.rounded(..)`
}
