//! Printing and reading.

use crate::oracle::{Scale, Whole, number, samples};
use crate::scale;
use units::steps::{AnyStep, Steps};
use units::{ErrorKind, Kind, Qty};

type Millivolts = Qty![mV, u16];

#[test]
fn a_count_prints_in_its_unit() {
    macro_rules! prints {
        ($([$($step:tt)*] $count:literal $format:literal $text:literal;)*) => {$(
            assert_eq!(format!($format, <Qty![$($step)*]>::new($count)), $text);
        )*};
    }
    prints! {
        [mV, u16] 7700 "{}" "7700 mV";
        [millivolts, i16] -7700 "{:?}" "-7700 mV";
        [50 mV, u16] 154 "{}" "7700 mV";
        [0.01 degC, i16] -5 "{}" "-0.05 °C";
        [1/4096 turn, u16] 1 "{}" "0.000244140625 rev";
        [V/4096, u16] 1024 "{}" "0.25 V";
        [1/3 s, i8] -7 "{}" "-7/3 s";
        [1/3 s, i8] 6 "{}" "2 s";
        [1/256, u8] 64 "{}" "0.25";
        [1/s, u8] 5 "{}" "5 /s";
        [0.1 %, u16] 505 "{}" "50.5 %";
        [1/3 s, i8] 2 "{:.3}" "0.667 s";
        [0.001 V, u16] 9996 "{:.2}" "10.00 V";
        [0.001 V, u16] 1996 "{:.2}" "2.00 V";
        [0.001 V, u16] 1095 "{:.2}" "1.10 V";
        [0.5 V, u8] 5 "{:.0}" "3 V";
        [mV, u8] 5 "{:+.1}" "+5.0 mV";
        [mV, u8] 5 "{:*<6}" "5 mV**";
        [0.1 degC, i8] -15 "{:09}" "-001.5 °C";
        [1000 m, u128] 340282366920938463463374607431768211455 "{}" "340282366920938463463374607431768211455000 m";
    }
}

#[test]
fn a_product_or_a_quotient_shows_its_operands() {
    let volts = Millivolts::new(7);
    assert_eq!(format!("{:?}, {:?}", volts * volts, volts / 2), "(7 mV) * (7 mV), (7 mV) / (2)");
}

/// `per_unit` is the number of steps in one of the unit that is printed.
#[track_caller]
fn comes_back<D: Kind, I: Whole, S: AnyStep>(per_unit: &str, scale: Scale<D, I, S>) {
    for count in samples(6, 100) {
        let text = (scale.make)(count).to_string();
        let printed = number(text.split(' ').next().unwrap()) * number(per_unit);
        assert_eq!(printed, crate::oracle::exact(count), "{text}");
        // With two spaces it is no longer the printed form, and goes through the whole language.
        for text in [text.replacen(' ', "  ", 1), text] {
            assert_eq!(text.parse().map(Steps::<D, I, S>::count), Ok(count), "{text}");
        }
    }
}

#[test]
fn what_is_printed_is_exact_and_reads_back() {
    comes_back("1", scale!([mV, i128] "0.001"));
    comes_back("16", scale!([1/16 degF, i16] "5/144" "459.67*5/9"));
    comes_back("4096", scale!([1/4096 turn, u64] "1/4096"));
    comes_back("3/7", scale!([7/3 km/h, i32] "35/54"));
    comes_back("1/2.5", scale!([2.5 uV, u128] "2.5e-6"));
}

#[test]
fn text_may_be_in_any_unit() {
    assert_eq!("7.7 V".parse(), Ok(Millivolts::new(7700)));
    assert_eq!("77 °F".parse(), Ok(<Qty![0.01 degC, i16]>::new(2500)));
    assert_eq!("1h 30min".parse(), Ok(<Qty![min, u8]>::new(90)));
    assert_eq!("45°".parse(), Ok(<Qty![1/4096 turn, u16]>::new(512)));
    assert_eq!("2 pounds".parse(), Ok(<Qty![oz, u8]>::new(32)));
    assert_eq!("9007199.254740993 s".parse(), Ok(<Qty![ns, u64]>::new((1 << 53) + 1)));
}

#[test]
fn an_irrational_value_is_never_a_count() {
    assert_eq!("20 dBm".parse(), Ok(<Qty![mW, u8]>::new(100)));
    for decibels in (1..385).filter(|decibels| decibels % 10 != 0) {
        let read = format!("{decibels} dBW").parse::<Qty![W, u128]>();
        assert_eq!(
            read.map_err(|error| error.kind()),
            Err(ErrorKind::OutOfRange),
            "{decibels} dBW"
        );
    }
}

#[test]
fn text_that_does_not_fit_says_why() {
    let range = "is out of range: `u16` counts from 0 to 65535 steps of 1 mV";
    let between = "is between two steps: it is more than 7700 and less than 7701 steps of 1 mV";
    for (text, words) in [
        ("7.7005 V", between),
        ("7700.5 mV", between),
        ("7.700000000000000000001 V", between),
        ("65536 mV", range),
        ("65.5355 V", range),
        ("-1 uV", range),
        ("1e60 V", range),
    ] {
        let error = text.parse::<Millivolts>().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::OutOfRange);
        assert!(error.to_string().contains(words), "{error}");
    }
    let error = "-1.5 mV".parse::<Qty![mV, i8]>().unwrap_err();
    assert!(error.to_string().contains("more than -2 and less than -1"), "{error}");
    for (text, kind) in [
        ("", ErrorKind::Syntax),
        ("7700", ErrorKind::MissingUnit),
        ("5 mA", ErrorKind::DimensionMismatch),
        ("1/0 mV", ErrorKind::OutOfRange),
        ("- mV", ErrorKind::Syntax),
        ("NaN mV", ErrorKind::Syntax),
        (&("9".repeat(500) + " mV"), ErrorKind::OutOfRange),
    ] {
        assert_eq!(text.parse::<Millivolts>().unwrap_err().kind(), kind, "{text}");
    }
}

#[test]
fn a_fraction_is_read_as_it_is_for_a_float_unless_the_type_prints_it() {
    type Thirds = Qty![1/3 V, u8];
    let refusal = |error: units::Error| (error.kind(), error.message().to_owned());
    let pair = "120/80 mmHg".parse::<units::Pressure>().map_err(refusal).unwrap_err();
    assert_eq!("120/80 mmHg".parse::<Qty![0.1 mmHg, u16]>().map_err(refusal), Err(pair.clone()));
    assert_eq!("22/6 V".parse::<Thirds>().map_err(refusal), Err(pair));
    assert_eq!("1/2 mmHg".parse(), Ok(<Qty![0.1 mmHg, u16]>::new(5)));
    for count in 0..=u8::MAX {
        assert_eq!(Thirds::new(count).to_string().parse(), Ok(Thirds::new(count)));
    }
}

#[test]
fn a_bare_whole_number_is_no_count_of_a_ratio() {
    let error = "400".parse::<Qty![ppm, u32]>().unwrap_err();
    assert_eq!(error.message(), "`400` has no unit, and could be `400 ppm` or `400000000 ppm`");
    assert_eq!("1".parse::<Qty![0.1 %, u16]>().unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!("0".parse(), Ok(<Qty![ppm, u32]>::new(0)));
    assert_eq!("0.25".parse(), Ok(<Qty![%, u8]>::new(25)));
    assert_eq!(" +1".parse(), Ok(<Qty![1 / 256, u16]>::new(256)));
}

#[test]
fn a_difference_is_no_count_of_a_gauge_unit() {
    assert_eq!("5 psid".parse::<Qty![0.001 kPag, i32]>().unwrap_err().kind(), ErrorKind::Scale);
    assert_eq!("2 barg".parse::<Qty![psid, i32]>().unwrap_err().kind(), ErrorKind::Scale);
    assert_eq!("2 barg".parse(), Ok(<Qty![kPag, u8]>::new(200)));
}
