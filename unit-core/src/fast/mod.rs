//! The fast path: the common forms, with whole powers and no doubt about their reading. One part in
//! exact spellings does not touch the heap.
//!
//! It multiplies 128-bit approximations and answers only when they settle the nearest `f64`.
//! Everything else, errors included, gives `None` and goes the exact way.
//!
//! It may use `guess` and the layers below it. Deleting it would change no answer.

pub(crate) mod learned;
mod parts;
mod plain;
mod scales;

use crate::base::limits;
use crate::catalog::{Catalog, looks_like_subtraction};
use crate::guess::{letter_case, two_values};
use crate::measure::PACKED_TERMS;
use crate::names::{Id, Name, Use};
use crate::number::{Wide, shortest_digits};
use crate::syntax::{Atom, Cursor, Decimal, Number, Parser, Parts, new_terms};
use plain::Plain;

/// One side of a conversion: a unit multiplied up, and inverted if it is the target.
#[derive(Clone, Copy)]
struct Side {
    size: Wide,
    packed: i128,
    /// The sum of the exponents' sizes, which bounds both the error and the packed exponents.
    weight: u32,
    /// The name, if the unit is that and no more.
    alone: Option<Name>,
    is_point: bool,
    has_offset: bool,
}

/// The sign of the exponents on each side.
const FROM: i32 = 1;
const TO: i32 = -1;

impl Side {
    const ONE: Self = Self {
        size: Wide::ONE,
        packed: 0,
        weight: 0,
        alone: None,
        is_point: false,
        has_offset: false,
    };

    /// Reads `text` from byte `at` on as a unit. This fills a `Side` in place because moving one
    /// that was just written stalls the processor for longer than all the arithmetic takes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&mut self, catalog: &Catalog, text: &str, at: usize, sign: i32) -> Option<()> {
        let mut plain = Plain::new(&text.as_bytes()[at..]);
        while let Some((name, power)) = plain.term(catalog) {
            self.take(catalog, name, power, sign)?;
            if plain.is_done() {
                return Some(());
            }
        }
        self.parse(catalog, text, at, sign)
    }

    #[inline(never)]
    fn parse(&mut self, catalog: &Catalog, text: &str, at: usize, sign: i32) -> Option<()> {
        let unit = &text.as_bytes()[at..];
        if !unit.is_empty() && unit.iter().all(u8::is_ascii_alphabetic) {
            return self.take(catalog, recased(catalog, &text[at..])?, 1, sign);
        } else if parts::follow(unit) || unit.starts_with(b":") {
            return None;
        }
        let (cursor, mut terms) = (Cursor { text, at }, new_terms());
        Parser::trial(&catalog.names, cursor)
            .rest(&mut terms, (at > 0).then_some(catalog as &dyn Parts))?;
        *self = Self::ONE;
        for term in terms.iter() {
            let power = (term.exponent.denominator == 1).then_some(term.exponent.numerator)?;
            match term.atom {
                _ if looks_like_subtraction(catalog, text, term) => return None,
                Atom::Name(name) => self.take(catalog, name, power, sign)?,
                Atom::Number => {
                    let number = Cursor { at: term.span().start, ..cursor }.decimal().ok()?;
                    self.count(power)?;
                    let size = Wide::decimal(number.digits?, number.exponent);
                    let inverse = || number.exact(text).recip().to_wide();
                    self.scale(if power * sign > 0 { size } else { inverse() }, power);
                }
                Atom::Loose => return None,
            }
        }
        Some(())
    }

    /// Makes room for one more factor, after which the unit is no point on a scale.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count(&mut self, power: i32) -> Option<()> {
        self.weight += power.unsigned_abs();
        (self.alone, self.is_point) = (None, false);
        (power != 0 && self.weight <= PACKED_TERMS && !self.has_offset).then_some(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(&mut self, catalog: &Catalog, name: Name, power: i32, sign: i32) -> Option<()> {
        self.count(power)?;
        if let Some(prefix) = catalog.names.prefix_of(name) {
            self.raise(catalog, prefix, power * sign)?;
        }
        let (is_point, has_offset) = self.raise(catalog, name.unit, power * sign)?;
        if self.weight == 1 && power == 1 {
            (self.alone, self.is_point, self.has_offset) = (Some(name), is_point, has_offset);
        } else if has_offset {
            return None;
        }
        Some(())
    }

    /// Multiplies by a definition, and tells whether that is a point, and one with an offset.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn raise(&mut self, catalog: &Catalog, id: Id, power: i32) -> Option<(bool, bool)> {
        let fast = catalog.meaning(id).fast.as_ref()?;
        if !fast.factor.is_one() {
            self.scale(if power > 0 { fast.factor } else { fast.inverse }, power);
        }
        self.packed += fast.packed * power as i128;
        Some((fast.is_point, fast.has_offset))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scale(&mut self, size: Wide, power: i32) {
        let size = size.pow(power.unsigned_abs());
        self.size = if self.size.is_one() { size } else { self.size.mul(size) };
    }

    /// Calls `each` with this reading and with every second one.
    fn readings(
        self,
        catalog: &Catalog,
        sign: i32,
        mut each: impl FnMut(Self) -> Option<()>,
    ) -> Option<()> {
        let others = match self.alone {
            Some(name) => catalog.names.alternatives_of(name),
            None if self.weight == 0 => &[],
            None => return None,
        };
        for other in others.iter().filter(|other| other.usage == Use::SecondReading) {
            let mut side = Self::ONE;
            side.take(catalog, other.reading, 1, sign)?;
            each(side)?;
        }
        each(self)
    }
}

/// The name that `word` is in another case, if it has just one: `Feet`, `PSI`.
#[inline(never)]
fn recased(catalog: &Catalog, word: &str) -> Option<Name> {
    let (names, mut terms) = (&catalog.names, new_terms());
    let [reading] = letter_case::recased(catalog, word, &names.matches(word))[..] else {
        return None;
    };
    // The word may be a keyword, which only the parser knows.
    let parser = Parser::trial(names, Cursor { text: word, at: 0 });
    parser.with_guesses(Some(catalog)).rest(&mut terms, None)?;
    let is_loose = matches!(terms[..], [term] if term.atom == Atom::Loose);
    (is_loose && reading.is_trusted()).then_some(reading.name)
}

pub(crate) fn convert(catalog: &Catalog, quantity: &str, target: &str) -> Option<f64> {
    let mut to = Side::ONE;
    to.read(catalog, short(target)?, 0, TO)?;
    quantity_in(catalog, quantity, &to)
}

pub(crate) fn convert_value(
    catalog: &Catalog,
    value: f64,
    unit: &str,
    target: &str,
) -> Option<f64> {
    let (digits, exponent) = shortest_digits(value).ok()?;
    let (negative, value) = (value.is_sign_negative(), Decimal::new(digits, exponent));
    let (mut from, mut to) = (Side::ONE, Side::ONE);
    from.read(catalog, short(unit)?, 0, FROM)?;
    to.read(catalog, short(target)?, 0, TO)?;
    value_of(catalog, &Number { negative, value, fraction: None }, "", &from, &to)
}

/// A quantity in the base units of the dimension that `packed` stands for.
pub(crate) fn base_value(
    catalog: &Catalog,
    quantity: &str,
    packed: i128,
    is_point: bool,
) -> Option<f64> {
    quantity_in(catalog, quantity, &Side { packed: -packed, is_point, ..Side::ONE })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn quantity_in(catalog: &Catalog, text: &str, to: &Side) -> Option<f64> {
    let (mut cursor, mut from) = (Cursor { text: short(text)?, at: 0 }, Side::ONE);
    let Ok(number) = &cursor.number() else { return parts::duration(catalog, text, to) };
    if number.fraction.is_some() && two_values::lookalike(number, text).is_some() {
        return None;
    }
    let at = cursor.at + usize::from(cursor.byte(0) == b' ');
    match from.read(catalog, text, at, FROM) {
        Some(()) => value_of(catalog, number, text, &from, to),
        None if parts::follow(&text.as_bytes()[at..]) => parts::sum(catalog, text, to),
        None => parts::duration(catalog, text, to),
    }
}

/// `number` is from `text`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn value_of(catalog: &Catalog, number: &Number, text: &str, from: &Side, to: &Side) -> Option<f64> {
    if from.packed + to.packed != 0 {
        return by_second_reading(catalog, number, text, from, to);
    } else if from.is_point != to.is_point {
        return None;
    } else if from.has_offset || to.has_offset {
        return scales::convert(catalog, number, text, from, to);
    }
    let value = match size_of(number, text) {
        Some(size) => size.mul(from.size.mul(to.size)).to_f64()?,
        None => 0.0,
    };
    Some(if number.negative { -value } else { value })
}

/// A number of `text` without its sign, unless it is zero.
#[cfg_attr(not(debug_assertions), inline(always))]
fn size_of(number: &Number, text: &str) -> Option<Wide> {
    match (number.value.digits, &number.fraction) {
        (Some(0), None) => None,
        (Some(digits), None) => Some(Wide::decimal(digits, number.value.exponent)),
        _ => Some(number.exact(text)).filter(|exact| !exact.is_zero()).map(|e| e.to_wide()),
    }
}

/// Answers where just one pair of readings has one dimension.
#[inline(never)]
fn by_second_reading(
    catalog: &Catalog,
    number: &Number,
    text: &str,
    from: &Side,
    to: &Side,
) -> Option<f64> {
    let mut pair = None;
    from.readings(catalog, FROM, |from| {
        to.readings(catalog, TO, |to| {
            (from.packed + to.packed != 0 || pair.replace((from, to)).is_none()).then_some(())
        })
    })?;
    pair.and_then(|(from, to)| value_of(catalog, number, text, &from, &to))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn short(text: &str) -> Option<&str> {
    (text.len() <= limits::TEXT_BYTES).then_some(text)
}

#[cfg(test)]
mod tests {
    use crate::number::Exact;
    use crate::{Registry, fast, reading};

    const NUMBERS: &[&str] = &[
        "0", "-0", "1", "3.25", "-40", "32", "1/3", "3 1/2", "2,5", "1e-7", "6.02e23", "½",
        "-273.15", "31.9", "-300", "120/80", "1.1/2", "875/125",
    ];
    /// Each row has one dimension, at least by some reading.
    const UNITS: &[&[&str]] = &[
        &["m", "km", "ft", "in", "'", "µm", "nautical miles", "m^2/ft", "L/cm2", "pc", "pt", "mil"],
        &["kg", "lb", "pounds", "oz", "N", "lbf", "kg*m/s^2", "ounces", "mL", "kt", "knots", "Gal"],
        &["K", "°C", "degF", "C", "F", "R", "mK", "ΔK", "Δ°F", "K^1", "K*m/m", "1/K^-1", "°C^1"],
        &["Pa", "psi", "psig", "barg", "kPa", "N/m^2", "lb/in^2", "mb", "psig*m/m", "psf", "b"],
        &["Hz", "rpm", "rad/s", "1/s", "/min", "s^-1", "rev/min", "fps", "mph", "1/(100*s)", "r"],
        &[
            "m", "Feet", "KM", "Mile", "MIL", "Mi", "Pm", "Nmi", "Pounds", "KG", "Newtons", "Cu",
            "Per",
        ],
        &[
            "Pa", "PSI", "Psig", "mpsi", "mPSI", "MTorr", "Kpa", "K", "KELVIN", "Celsius", "Hz",
            "Mhz", "RPM", "mBar", "gpa", "epa", "Bar",
        ],
        &["", "1", "%", "ppm", "m/km", "mL/100L", "m^0", "rad", "ton", "m^9/ft^9", "m^9*m/ft^9/ft"],
    ];

    #[test]
    fn whatever_it_answers_the_exact_path_does_too() {
        let (registry, rng) = (Registry::builtin(), &mut fastrand::Rng::with_seed(2));
        let (catalog, mut answers) = (registry.catalog(), 0);
        for row in UNITS {
            for (from, to) in row.iter().flat_map(|from| row.iter().map(move |to| (from, to))) {
                let random = format!("{}.{}", rng.u32(..1000), rng.u64(..));
                for number in NUMBERS.iter().copied().chain([&random[..8], &random]) {
                    let text = format!("{number}{}{from}", if rng.bool() { " " } else { "" });
                    let Some(fast) = fast::convert(catalog, &text, to) else { continue };
                    let exact = reading::convert(registry.reader(), &text, to)
                        .and_then(|exact| exact.result.value.to_f64());
                    assert_eq!(Ok(fast.to_bits()), exact.map(f64::to_bits), "{text} in {to}");
                    answers += 1;
                }
                let value = rng.f64() * 1e3;
                if let Some(fast) = fast::convert_value(catalog, value, from, to) {
                    let exact = reading::convert_value(
                        registry.reader(),
                        &Exact::from_shortest(value).unwrap(),
                        from,
                        to,
                    );
                    assert_eq!(
                        Ok(fast),
                        exact.unwrap().result.value.to_f64(),
                        "{value} {from} in {to}"
                    );
                }
            }
        }
        assert!(answers > 3000, "only {answers} took the fast path");
    }

    #[test]
    fn it_adds_only_the_parts_that_the_exact_path_does() {
        const UNITS: &[&[&str]] = &[
            &["mi", "yd", "ft", "'", "in", "\"", "m", "cm", "mm"],
            &["d", "h", "min", "m", "s", "ms"],
            &["kg", "lb", "oz", "g", "pounds", "K", "mK", "psi", "psig", "%"],
        ];
        let (registry, rng) = (Registry::builtin(), &mut fastrand::Rng::with_seed(3));
        let (catalog, mut answers) = (registry.catalog(), 0);
        for _ in 0..60_000 {
            let units = UNITS[rng.usize(..UNITS.len())];
            let mut text = ["", "-"][rng.usize(..2)].to_owned();
            for _ in 0..rng.usize(2..4) {
                let number = ["0", "1", "2", "5", "11", "12", "30", "60", "1.5", "1/2", "0.3"];
                for choices in [&number[..], &["", " "], units, &["", " ", " ", ", "]] {
                    text += choices[rng.usize(..choices.len())];
                }
            }
            let to = units[rng.usize(..units.len())];
            let Some(fast) = fast::convert(catalog, &text, to) else { continue };
            let exact = reading::convert(registry.reader(), &text, to)
                .and_then(|exact| exact.result.value.to_f64());
            assert_eq!(Ok(fast.to_bits()), exact.map(f64::to_bits), "{text} in {to}");
            answers += 1;
        }
        assert!(answers > 1000, "only {answers} took the fast path");
    }

    #[test]
    fn it_reads_durations_as_the_exact_path_does() {
        let (registry, rng) = (Registry::builtin(), &mut fastrand::Rng::with_seed(4));
        let (catalog, mut answers) = (registry.catalog(), 0);
        for _ in 0..5000 {
            let [a, b, c] = [(); 3].map(|()| ["0", "00", "1", "07", "59", "60"][rng.usize(..6)]);
            let sign = ["", "-", "+", "2 days, ", "-1d "][rng.usize(..5)];
            let to = ["s", "h", "m", "Hz", ""][rng.usize(..5)];
            for text in [format!("{sign}{a}:{b}:{c}.5"), format!("{sign}P{a}DT{b}H{c}M")] {
                let Some(fast) = fast::convert(catalog, &text, to) else { continue };
                let exact = reading::convert(registry.reader(), &text, to)
                    .and_then(|exact| exact.result.value.to_f64());
                assert_eq!(Ok(fast.to_bits()), exact.map(f64::to_bits), "{text} in {to}");
                answers += 1;
            }
        }
        assert!(answers > 500, "only {answers} took the fast path");
    }

    #[test]
    fn it_answers_the_common_forms() {
        let registry = Registry::builtin();
        for (quantity, unit) in [
            ("3.25 gallons", "liters"),
            ("3.25 kg*m/s^2", "lbf"),
            ("72 °F", "°C"),
            ("72 F", "C"),
            ("150 pounds", "kg"),
            ("3 1/2 in", "mm"),
            ("6 ft 1 in", "cm"),
            ("5'2\"", "cm"),
            ("PT3H30M", "s"),
            ("01:30:00", "s"),
            ("12 Feet", "Meters"),
            ("30 miles per hour", "km/h"),
            ("5 L/100km", "mL/km"),
        ] {
            assert!(fast::convert(registry.catalog(), quantity, unit).is_some(), "{quantity}");
        }
    }
}
