//! Printing a quantity in several units.

use units::{Angle, Length, Mass, Time, qty, unit};

fn height(length: Length) -> impl std::fmt::Display + std::fmt::Debug {
    length.display_parts([unit!(ft), unit!(in)])
}

#[test]
fn every_unit_gets_a_part() {
    assert_eq!(height(qty!(71 in)).to_string(), "5 ft 11 in");
    assert_eq!(height(qty!(1.8 m)).to_string(), "5 ft 10.8661417322835 in");
    assert_eq!(height(qty!(6 ft)).to_string(), "6 ft 0 in");
    assert_eq!(height(qty!(0.25 in)).to_string(), "0 ft 0.25 in");
    assert_eq!(height(qty!(0 in)).to_string(), "0 ft 0 in");
    let clock = [unit!(d), unit!(h), unit!(min), unit!(s)];
    assert_eq!(qty!(90061.1 s).display_parts(clock).to_string(), "1 d 1 h 1 min 1.1 s");
    let weight = qty!(70 kg).display_parts([unit!(stone), unit!(lb), unit!(oz)]);
    assert_eq!(format!("{weight:.1}"), "11 stone 0 lb 5.2 oz");
}

#[test]
fn the_precision_is_that_of_the_last_part_and_carries() {
    assert_eq!(format!("{:.0}", height(qty!(71.9 in))), "6 ft 0 in");
    assert_eq!(format!("{:.1}", height(qty!(71.9 in))), "5 ft 11.9 in");
    assert_eq!(format!("{:.2}", height(qty!(71.996 in))), "6 ft 0.00 in");
    let clock = [unit!(h), unit!(min), unit!(s)];
    assert_eq!(format!("{:.0}", qty!(3599.5 s).display_parts(clock)), "1 h 0 min 0 s");
    assert_eq!(format!("{:.0}", qty!(3599.4 s).display_parts(clock)), "0 h 59 min 59 s");
    assert_eq!(format!("{:.0}", qty!(3539.6 s).display_parts(clock)), "0 h 59 min 0 s");
}

#[test]
fn one_sign_leads() {
    let time = |time: Time| time.display_parts([unit!(h), unit!(min)]);
    assert_eq!(time(qty!(-83 min)).to_string(), "-1 h 23 min");
    assert_eq!(time(qty!(-23 min)).to_string(), "-0 h 23 min");
    assert_eq!("-0 h 23 min".parse(), Ok(qty!(-23 min)));
    assert_eq!(format!("{:.0}", time(qty!(-59.9 min))), "-1 h 0 min");
    assert_eq!(format!("{:.0}", time(qty!(-0.2 min))), "0 h 0 min");
    assert_eq!(format!("{:+}", time(qty!(83 min))), "+1 h 23 min");
}

#[test]
fn flags_work_as_for_a_quantity() {
    let short = height(qty!(-62 in));
    assert_eq!(
        format!("{short:12}|{short:*<12}|{short:012}"),
        "  -5 ft 2 in|-5 ft 2 in**|-005 ft 2 in"
    );
    assert_eq!(format!("{short:?}"), "-5 ft 2 in");
    let sum = (qty!(60 s) + qty!(0.1 s)).display_parts([unit!(min), unit!(s)]);
    assert_eq!(format!("{sum} | {sum:#}"), "1 min 0.1 s | 1 min 0.10000000000000142 s");
}

#[test]
fn float_noise_is_hidden() {
    for feet in 0..500 {
        let inches = f64::from(feet * 12);
        let single: Length<f32> = unit!(in).of(inches as f32);
        let expected = format!("{feet} ft 0 in");
        assert_eq!(height(unit!(in).of(inches)).to_string(), expected);
        assert_eq!(single.display_parts([unit!(ft), unit!(in)]).to_string(), expected);
        let degrees: Angle = unit!(deg).of(feet.into());
        let text = degrees.display_parts([unit!(deg), unit!(arcmin), unit!(arcsec)]).to_string();
        assert_eq!(text, format!("{feet} deg 0 arcmin 0 arcsec"));
    }
    let units = [unit!(year), unit!(d), unit!(s), unit!(ns)];
    assert_eq!(qty!(3 years).display_parts(units).to_string(), "3 year 0 d 0 s 0 ns");
    let single = qty!(365.25f32 d).display_parts([unit!(d), unit!(h), unit!(min), unit!(s)]);
    assert_eq!(single.to_string(), "365 d 6 h 0 min 0 s");
}

#[test]
fn units_may_be_uneven_repeated_or_in_any_order() {
    let length = qty!(1 m).display_parts([unit!(cm), unit!(ft)]);
    assert_eq!(length.to_string(), "3 ft 8.56 cm");
    let mass: Mass = qty!(3 kg);
    assert_eq!(mass.display_parts([unit!(kg), unit!(lb)]).to_string(), "3 kg 0 lb");
    let twice = qty!(62 in).display_parts([unit!(ft), unit!(in), unit!(ft)]);
    assert_eq!(twice.to_string(), "5 ft 2 in");
    assert_eq!(qty!(18 in).display_parts([unit!(ft)]).to_string(), "1.5 ft");
}

#[test]
fn what_has_no_parts_prints_in_the_first_unit() {
    assert_eq!(height(Length::from_base(f64::NAN)).to_string(), "NaN ft");
    assert_eq!(height(Length::from_base(f64::NEG_INFINITY)).to_string(), "-inf ft");
    assert_eq!(qty!(20 dBm).display_parts([unit!(dBm), unit!(mW)]).to_string(), "20 dBm");
    assert_eq!(qty!(30 psig).display_parts([unit!(psig), unit!(Pa)]).to_string(), "30 psig");
    assert_eq!(qty!(30).display_parts([unit!(dozen), unit!(1)]).to_string(), "2.5 dozen");
}

#[test]
fn the_text_parses_back() {
    let rng = &mut fastrand::Rng::with_seed(23);
    for _ in 0..2000 {
        let size = match rng.u8(..4) {
            0 => 2.0 - rng.f64() * 10f64.powi(rng.i32(-16..0)),
            1 => rng.f64() * 10f64.powi(rng.i32(-300..300)),
            _ => rng.f64() * 10f64.powi(rng.i32(-3..6)),
        };
        let (size, places) = (if rng.bool() { size } else { -size }, rng.usize(..6));
        let (length, time): (Length, Time) = (unit!(ft).of(size), unit!(h).of(size));
        let text = height(length).to_string();
        let read: Length = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        assert!(read.is_close_rel(length, 2e-14), "{text}");

        let mass: Mass = unit!(lb).of(size);
        let text = mass.display_parts([unit!(lb), unit!(oz)]).to_string();
        let read: Mass = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        assert!(read.is_close_rel(mass, 2e-14), "{text}");

        let text = format!("{:.places$}", time.display_parts([unit!(h), unit!(min), unit!(s)]));
        let read: Time = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        let allowed = 0.5 / 10f64.powi(places as i32) + 2e-14 * time.get(unit!(s)).abs();
        assert!((read - time).get(unit!(s)).abs() <= allowed, "{text}");
        assert!(!text.contains(" 60"), "{text}");
    }
}
