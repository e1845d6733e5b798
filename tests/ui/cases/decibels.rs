use units::{Qty, Ratio, qty};

#[rustfmt::skip]
fn main() {
    let (power, gain, x) = (qty!(20 dBm), qty!(3 dB), 10.0);
    let _ = qty!(1 m) + gain; //~ `Length` has no level
    let _ = qty!(1 A) + qty!(3 dB); //~ Current` has no level
    let _ = qty!(1 m + 3 dB); //~ which has no level
    let _ = qty!(1 s).gain_over(qty!(2 s)); //~ `Time` has no level
    let _ = gain - power; //~ cannot subtract `Power` from `Gain`
    let _ = gain.value(); //~ `.power_ratio()`
    let _: Ratio = gain; //~ found `Quantity<Gain>`
    let _ = qty!(3 dB in %); //~ 10 times the amplitude
    let _ = power.power_ratio(); //~ expected `Gain`, found `Power`
    let _ = qty!(power in dB); //~ mismatched types
    let _ = qty!(20 dBm in V); //~ impedance
    let _ = qty!(0 W in dBm); //~ zero has no level
    let _ = qty!(20 dBm - 10 dBm); //~ `10 dB`, or what is left, `0.09 W`
    let _ = qty!(x dBm + gain - 10 dBm); //~ use `gain_over`
    let _ = qty!(gain + 20 dBm - 10 dBm); //~ use `gain_over`
    let _ = qty!("20 dBm" - x dBm); //~ use `gain_over`
    let _ = qty!(2 * x dBm - 10 dBm); //~ use `gain_over`
    let _ = qty!(-"20 dBm" in mW); //~ as in `-20 dBm`
    let _ = qty!(-(20 dBm)); //~ as in `-20 dBm`
    let _ = qty!(-100 dBc/Hz); //~ logarithm of a density
    let _: Qty![dBm, i8]; //~ not all of one size
}
