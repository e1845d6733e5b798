//! Sends quantities to the standard output, as firmware sends them to its host.

use defmt_stdout as _;
use units::{Length, Qty, Voltage, qty, unit};

type Celsius = Qty![0.5 degC, i8];
type Millivolts = Qty![mV, u16];

#[derive(defmt::Format)]
struct Sample {
    warmth: Celsius,
    cell: Millivolts,
    limit: Option<Voltage<f32>>,
    odd: Qty![m / s ^ 5],
    place: Length<[f32; 2]>,
}

fn main() {
    let warmth = Celsius::new(43);
    defmt::println!("{}", warmth);
    defmt::println!("{:?}", Celsius::new(-43));
    defmt::println!("{:?}", qty!(1 km).display(unit!(cm)));
    defmt::println!("{:?}", [<Qty![1/3 s, u8]>::new(7)]);
    let sample = Sample {
        warmth,
        cell: qty!(7.7 V),
        limit: Some(qty!(8.5 V)),
        odd: qty!(2 m/s^5),
        place: qty!([1, 2] m),
    };
    defmt::println!("{}", sample);
}
