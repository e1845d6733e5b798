//! `bytemuck`, `fugit` and `defmt`.

use bytemuck::TransparentWrapper;
use defmt::Format;
use fugit::{HertzU32, KilohertzU32, MicrosDurationU64, MillisDurationU32, TimerDurationU32};
use units::{Qty, Rounding, qty, unit};

#[test]
fn a_buffer_is_cast_in_place() {
    let mut buffer = [154_u16, 240];
    let volts: &mut [Qty![50 mV, u16]] = bytemuck::cast_slice_mut(&mut buffer);
    assert_eq!(volts[0].to_string(), "7700 mV");
    volts[1] = qty!(5 V);
    assert_eq!(buffer, [154, 100]);

    let room: Qty![0.01 degC, i16] = bytemuck::cast(2500_i16.to_ne_bytes());
    assert!(room == qty!(25 degC));
}

#[test]
fn any_other_dimension_is_wrapped_in_place() {
    assert_eq!(<crate::systems::money::Qty![cents, u8]>::wrap_slice(&[7])[0].count(), 7);
    assert_eq!(<Qty![mm / s ^ 5, u8]>::peel_slice(&[qty!(0.1 m/s^5)]), [100]);
}

#[test]
fn the_durations_and_rates_of_fugit() {
    let wait: Qty![0.1 s, u8] = qty!(1.5 s);
    assert_eq!(MillisDurationU32::from(wait).ticks(), 1500);
    assert_eq!(wait.widen::<MicrosDurationU64>().ticks(), 1_500_000);
    assert_eq!(<Qty![us, u64]>::from(MillisDurationU32::from_ticks(3)).count(), 3000);

    let ticks: Option<TimerDurationU32<32_768>> = <Qty![ms, u8]>::new(10).rounded(Rounding::Up);
    assert_eq!(ticks.unwrap().ticks(), 328);
    assert_eq!(<Qty![ms, u8]>::exactly_from(ticks.unwrap()), None);

    let rate: HertzU32 = <Qty![kHz, u16]>::new(400).into();
    assert_eq!(rate.raw(), 400_000);
    assert_eq!(<Qty![MHz, u8]>::exactly_from(KilohertzU32::from_raw(48_000)).unwrap().count(), 48);
}

#[test]
fn those_of_the_newer_fugit_too() {
    use fugit_06::{Duration, HertzU32, MillisDurationU32};
    let wait: Qty![0.1 s, u8] = qty!(1.5 s);
    assert_eq!(MillisDurationU32::from(wait).as_ticks(), 1500);
    assert_eq!(<Qty![us, u64]>::from(MillisDurationU32::from_ticks(3)).count(), 3000);
    assert_eq!(HertzU32::from(<Qty![kHz, u16]>::new(400)).to_raw(), 400_000);

    // Only this version has fractions past 32 bits.
    type Picos = Duration<u64, 1, 1_000_000_000_000>;
    assert_eq!(wait.widen::<Picos>().as_ticks(), 1_500_000_000_000);
    assert_eq!(<Qty![ns, u8]>::exactly_from(Picos::from_ticks(2500)), None);
}

/// Whether `value` sends each of `parts`, in order. What lies between them is `defmt`'s framing.
fn sends(value: impl Format, parts: &[&[u8]]) -> bool {
    value.format(defmt::export::make_formatter());
    let bytes = defmt::export::fetch_bytes();
    let rest = parts.iter().try_fold(&bytes[..], |rest, part| {
        let at = rest.windows(part.len()).position(|window| window == *part)?;
        Some(&rest[at + part.len()..])
    });
    rest.is_some()
}

#[test]
fn defmt_sends_the_number_and_the_unit() {
    assert!(sends(<Qty![mV, u16]>::new(7700), &[&7700_u16.to_le_bytes(), b"mV"]));
    assert!(sends(<Qty![0.5 degC, i8]>::new(-43), &[b"-", b"21", b".", b"5", "°C".as_bytes()]));
    assert!(sends(qty!(7.7f32 V), &[&7.7_f32.to_le_bytes(), b"V"]));
    assert!(sends(qty!(2 m/s^5), &[&2_f64.to_le_bytes(), b"m", b"/", b"s", b"5"]));
    assert!(sends(qty!(1 km).display(unit!(cm)), &[&1e5_f64.to_le_bytes(), b"cm"]));
    assert!(!sends(<Qty![50 mV, u16]>::new(154), &[&154_u16.to_le_bytes()]));
}
