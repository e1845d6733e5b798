//! Seeded random checks against arithmetic that shares no code with the crate.

use crate::support::{nearest, rational};
use fastrand::Rng;
use num_rational::BigRational;
use num_traits::Zero;
use unit_core::{DynQuantity, DynUnit, Error, ErrorKind, Registry};
use unit_core::{add, convert, convert_value, divide, multiply, subtract};

/// Units of one dimension in each row, with their sizes in SI units.
const FAMILIES: &[&[(&str, &str)]] = &[
    &[
        ("m", "1"),
        ("km", "1000"),
        ("µm", "1e-6"),
        ("ft", "0.3048"),
        ("in", "0.0254"),
        ("miles", "1609.344"),
        ("ftUS", "1200/3937"),
    ],
    &[("kg", "1"), ("mg", "1e-6"), ("lb", "0.45359237"), ("grain", "64.79891e-6")],
    &[("s", "1"), ("ns", "1e-9"), ("min", "60"), ("hours", "3600"), ("year", "31536000")],
    &[("L", "0.001"), ("gal", "0.003785411784"), ("tsp", "4.92892159375e-6")],
    &[("J", "1"), ("eV", "1.602176634e-19"), ("kWh", "3.6e6"), ("Btu", "1055.05585262")],
    &[("Pa", "1"), ("psi", "4.4482216152605/0.00064516"), ("Torr", "101325/760")],
];

/// Each with its size and offset.
const SCALES: &[(&str, &str, &str)] =
    &[("K", "1", "0"), ("°C", "1", "273.15"), ("degF", "5/9", "459.67"), ("°R", "5/9", "0")];

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

fn decimal(rng: &mut Rng) -> String {
    let most = pick(rng, &[2, 4, 9, 25]);
    let mut digits = || (0..rng.usize(1..=most)).map(|_| rng.digit(10)).collect::<String>();
    let number = format!("{}.{}", digits(), digits());
    let sign = pick(rng, &["", "", "-"]);
    if rng.u8(..4) == 0 {
        format!("{sign}{number}e{}", rng.i32(-30..30))
    } else {
        format!("{sign}{number}")
    }
}

/// Two compound units of one dimension, each with its size.
fn unit_pair(rng: &mut Rng) -> [(String, BigRational); 2] {
    let powers: Vec<_> = (0..rng.usize(1..=4))
        .map(|_| (pick(rng, FAMILIES), pick(rng, &[1, 1, 1, -1, -1, 2, -2, 3])))
        .collect();
    [(); 2].map(|()| {
        let (mut text, mut size, style) = (String::new(), rational("1"), rng.u8(..3));
        for &(family, power) in &powers {
            let (name, factor) = pick(rng, family);
            size *= rational(factor).pow(power);
            text += &match (style, text.is_empty()) {
                (0, false) if power < 0 => format!("/{name}^{}", -power),
                (0, false) => format!("*{name}^{power}"),
                (1, false) => format!("·{name}{power}"),
                (_, false) => format!(" * ({name}) ** ({power})"),
                (_, true) if power == 1 => name.to_owned(),
                (_, true) => format!("{name}^{power}"),
            };
        }
        (text, size)
    })
}

#[track_caller]
fn assert_nearest(result: Result<f64, Error>, truth: &BigRational, case: &str) {
    match nearest(truth) {
        expected if expected.is_infinite() || (expected == 0.0 && !truth.is_zero()) => {
            assert_eq!(result.map_err(|error| error.kind()), Err(ErrorKind::OutOfRange), "{case}");
        }
        expected => assert_eq!(result, Ok(expected), "{case}"),
    }
}

#[test]
fn conversions_are_the_exact_result_rounded_once() {
    let rng = &mut Rng::with_seed(10);
    for _ in 0..1200 {
        let (number, [(from, a), (to, b)]) = (decimal(rng), unit_pair(rng));
        let (text, truth) = (format!("{number} {from}"), rational(&number) * a / b);
        let case = format!("{text} in {to}");
        assert_nearest(convert(&text, &to), &truth, &case);
        let kept = text.parse::<DynQuantity>().and_then(|quantity| quantity.to(&to));
        assert_nearest(kept.map(|quantity| quantity.value()), &truth, &case);
    }
}

#[test]
fn temperatures_are_too() {
    let rng = &mut Rng::with_seed(11);
    for _ in 0..600 {
        let (number, (from, a, p), (to, b, q)) =
            (decimal(rng), pick(rng, SCALES), pick(rng, SCALES));
        let truth = (rational(&number) + rational(p)) * rational(a) / rational(b) - rational(q);
        let text = format!("{number} {from}");
        assert_nearest(convert(&text, to), &truth, &format!("{text} in {to}"));
    }
}

#[test]
fn so_are_sums_and_products() {
    let rng = &mut Rng::with_seed(12);
    for _ in 0..150 {
        let (x, y, [(first, a), (second, b)]) = (decimal(rng), decimal(rng), unit_pair(rng));
        let (left, right) = (format!("{x} {first}"), format!("{y} {second}"));
        let (x, y, case) = (rational(&x), rational(&y) * b / a, format!("{left} and {right}"));
        assert_nearest(add(&left, &right, &first), &(&x + &y), &case);
        assert_nearest(subtract(&left, &right, &first), &(&x - &y), &case);
        assert_nearest(multiply(&left, &right, &format!("({first})^2")), &(&x * &y), &case);
        if !y.is_zero() {
            assert_nearest(divide(&left, &right, "1"), &(x / y), &case);
        }
    }
}

/// Halfway between two floats is where an approximation would round the wrong way.
#[test]
fn ties_go_to_the_even_float_and_a_hair_decides_otherwise() {
    let rng = &mut Rng::with_seed(13);
    for _ in 0..300 {
        let tie = rng.u64(1 << 53..1 << 54) | 1;
        for inches in [format!("{}", tie * 12), format!("{}.000000000000000000000001", tie * 12)] {
            let truth = rational(&inches) / rational("12");
            assert_nearest(convert(&format!("{inches} in"), "ft"), &truth, &inches);
        }
    }
}

#[test]
fn any_float_survives_its_own_unit_and_converts_as_its_text() {
    let rng = &mut Rng::with_seed(14);
    for value in (0..1500)
        .map(|_| f64::from_bits(rng.u64(..) >> rng.u32(..3).pow(4)))
        .filter(|x| x.is_finite())
    {
        assert_eq!(convert_value(value, "ft", "feet"), Ok(value));
        let by_text = convert(&format!("{value:e} mi"), "km").ok();
        assert_eq!(convert_value(value, "mi", "km").ok(), by_text);
    }
}

#[test]
fn roots_and_pi_are_within_one_last_place() {
    let rng = &mut Rng::with_seed(15);
    for _ in 0..60 {
        let (family, degree, count) = (pick(rng, FAMILIES), rng.i32(2..=5), rng.u32(1..1000));
        let ((from, a), (to, b)) = (pick(rng, family), pick(rng, family));
        let root = convert(&format!("{count} {from}^(1/{degree})"), &format!("{to}^(1/{degree})"))
            .unwrap();
        let truth = rational(&count.to_string()).pow(degree) * rational(a) / rational(b);
        let raised = |value: f64| BigRational::from_float(value).unwrap().pow(degree);
        assert!(raised(root.next_down()) < truth && truth < raised(root.next_up()), "{from} {to}");
    }
    assert_eq!(convert("180 deg", "rad"), Ok(std::f64::consts::PI));
    assert_eq!(convert("2 rad", "rev"), Ok(std::f64::consts::FRAC_1_PI));
}

/// Pieces of text, sound and unsound, that meet in ways nobody would think to write.
const PIECES: &[&str] = &[
    "0", "1", "2", "12", "100", "3.5", ".", ",", "_", "e", "e-3", "e400", "-", "−", "+", "½", "¹",
    "²", "³", "⁻", "₂", "⁄", " ", " ", " ", "\u{a0}", "\u{200b}", "\0", "*", "**", "/", "/", "^",
    "·", "×", "(", ")", "√", "'", "\"", "°", "%", "m", "m", "s", "k", "K", "C", "F", "g", "in",
    "ft", "Nm", "oz", "µ", "Δ", "Å", "\u{30a}", "kilo", "bar", "psig", "rpm", "ton", "MM",
    "pounds", "per", "square", "squared", "sq", "and", "delta", "pi", "min", "🦀",
];

fn jumble(rng: &mut Rng, pieces: &[&str], most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| pick(rng, pieces)).collect()
}

fn assert_well_placed(error: &Error) {
    if let (Some(text), Some(span)) = (error.text(), error.span()) {
        assert!(text.get(span).is_some(), "{error}");
    }
    assert!(!error.to_string().contains(char::is_control), "{error}");
}

#[test]
fn no_text_panics_and_whatever_prints_parses_back() {
    let (rng, mut printed) = (&mut Rng::with_seed(16), 0);
    for _ in 0..6000 {
        let text =
            format!("{}{}", pick(rng, &["", "2", "2 ", "2 m", "2 K/"]), jumble(rng, PIECES, 5));
        match text.parse::<DynQuantity>() {
            Ok(quantity) => {
                let back: DynQuantity = quantity.to_string().parse().expect(&text);
                assert_eq!(
                    (back.value(), back.unit()),
                    (quantity.value(), quantity.unit()),
                    "{text}"
                );
                assert_eq!(convert(&text, &back.unit().to_string()), Ok(back.value()), "{text}");
                printed += 1;
            }
            Err(error) => assert_well_placed(&error),
        }
    }
    assert!(printed > 1000, "only {printed} texts were quantities");
}

#[test]
fn products_of_any_built_in_units_parse_back() {
    let (registry, rng) = (Registry::builtin(), &mut Rng::with_seed(17));
    let spellings: Vec<_> =
        registry.units().flat_map(|info| info.names().chain(info.symbols())).collect();
    for _ in 0..1500 {
        let mut factor = || {
            let unit = registry.unit(pick(rng, &spellings))?;
            unit.pow(rng.i32(-3..=3), pick(rng, &[1, 1, 1, 1, 1, 1, 1, 2]))
        };
        let product = (|| (factor()? * factor()?)? / factor()?)();
        match product {
            Ok(unit) => assert_eq!(unit.to_string().parse::<DynUnit>().as_ref(), Ok(&unit)),
            Err(error) => assert_eq!(error.kind(), ErrorKind::Scale),
        }
    }
}

#[test]
fn no_definition_file_panics() {
    const HEADS: &[&str] = &[
        "a",
        "b",
        "c | d",
        "ka",
        "a(s)",
        "Δa",
        "Δb",
        "@prefix k",
        "@also a",
        "@hint b",
        "@ambiguous c",
        "@dimension D",
        "@constant e",
        "é",
        "",
        "@",
    ];
    const BODIES: &[&str] = &[
        "[1]", "[0 1]", "[A]", "[B]", "a", "b", "c", "ka", "a*b/b", "2", "2 a", "1/3 b", "a^(1/2)",
        "a, b", "0", "[", "µ",
    ];
    const OPTIONS: &[&str] = &[
        "",
        "",
        "",
        "",
        " @offset 0",
        " @offset 2",
        " @zero 1 a",
        " @in g",
        " @prefixes g",
        " @only parts",
        " # é",
    ];
    let (rng, mut loaded) = (&mut Rng::with_seed(18), 0);
    for _ in 0..4000 {
        let lines = (0..rng.usize(..4)).map(|_| {
            format!("{}: {}{}\n", pick(rng, HEADS), pick(rng, BODIES), pick(rng, OPTIONS))
        });
        let text: String =
            lines.collect::<String>() + pick(rng, &["", "a: [A]", "a: [1]\nb: a @offset 1"]);
        match text.parse::<Registry>() {
            Ok(registry) => {
                loaded += 1;
                for info in registry.units() {
                    let one = format!("1 {}", info.name());
                    assert_eq!(registry.convert(&one, info.name()), Ok(1.0), "{text}");
                    registry.subtract(&one, "2 B", "a*c").err().iter().for_each(assert_well_placed);
                }
            }
            Err(error) => {
                assert!(error.location().is_some(), "{error} in {text}");
                assert_well_placed(&error);
            }
        }
    }
    assert!(loaded > 500, "only {loaded} files loaded");
}
