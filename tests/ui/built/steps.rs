use units::{Qty, qty};

fn main() {
    let (volts, gauge) = (<Qty![mV, u16]>::new(1), <Qty![psig, u16]>::new(1));
    let _: Qty![50 mV, u16] = qty!(7.72 V); //~ more than 154 and less than 155 steps of 50 mV
    let _ = volts > qty!(66 V); //~ `u16` counts from 0 to 65535 steps
    let _: Qty![V, u16] = volts.widen(); //~ use `rounded(..)` to say how to round
    let _: Qty![uV, u16] = volts.widen(); //~ take a wider integer
    let _: Qty![mV, i16] = volts.widen(); //~ `widen` could overflow
    let _: Qty![us, u32] = <Qty![s, u16]>::new(9000).widen(); //~ `widen` could overflow
    let _: Qty![mV^2, u16] = (volts * volts).widen(); //~ `widen` could overflow
    let _ = gauge - gauge; //~ this unit has an offset
    let _ = <Qty![barg, u8]>::new(1) * 2; //~ this unit has an offset
    let _ = volts / gauge; //~ this unit has an offset
}
