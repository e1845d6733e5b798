//! Uses all of the driver, with made-up registers in place of a bus.
//!
//! ```text
//! cargo run -p charger
//! cargo build -p charger --release --target thumbv6m-none-eabi
//! ```

#![cfg_attr(target_os = "none", no_std, no_main)]

use charger::{Milliamps, monitor, supply, thermometer};
use core::fmt::Write;
use core::hint::black_box;
use units::qty;

fn report(log: &mut dyn Write) -> Option<()> {
    let wanted: Milliamps = black_box(qty!(1.505 A));
    let offer = supply::Offer::decode(black_box(0x0002_d12c))?;
    let (power, request) = (offer.power()?, offer.request(2, wanted)?);
    writeln!(log, "offered {power} at {}; request {request:#010x}", offer.voltage).ok()?;

    let reading = monitor::Reading::decode(black_box([0x1c, 0x10]), black_box([0x04, 0xb0]));
    let (current, power) = (reading.current()?, reading.power()?);
    let alert = monitor::alert_limit(wanted * 2)?;
    writeln!(log, "drawing {current} and {power}; alert limit {alert:02x?}").ok()?;

    let temperature = thermometer::decode(black_box([0x0c, 0xc3]))?;
    #[cfg(feature = "with-a-float")]
    let _ = black_box(temperature.to_f32());
    let margin = thermometer::TOO_HOT.checked_sub(temperature)?;
    writeln!(log, "{temperature:.1}, {margin:.1} to spare; limits {:02x?}", thermometer::limits())
        .ok()
}

#[cfg(not(target_os = "none"))]
fn main() {
    let mut log = String::new();
    report(&mut log).expect("the made-up registers are in range");
    print!("{log}");
}

/// A board's start-up code would call `report`. This keeps it in the image without one.
#[cfg(target_os = "none")]
#[used]
static ENTRY: fn(&mut dyn Write) -> Option<()> = report;

#[cfg(target_os = "none")]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
