//! A unit: the names it was written with, and its exact size.

use super::steps::{difference_name, offset_in_compound};
use super::{Catalog, decibels, subtraction};
use crate::base::error::{Error, ErrorKind, Quoted, Result, either};
use crate::base::limits;
use crate::measure::{Measure, Signature};
use crate::names::{Declares, Name};
use crate::number::{Exact, Exponent, exponent_limit};
use crate::syntax::{Atom, Cursor, Term, unknown_name};

#[derive(Clone, PartialEq)]
pub(crate) enum Factor {
    Name(Name),
    /// A decimal number, as written.
    Number(String),
}

#[derive(Clone)]
pub(crate) struct UnitExpr {
    /// Like factors are collected, and none has the power zero.
    pub factors: Vec<(Factor, Exponent)>,
    pub measure: Measure,
}

impl UnitExpr {
    pub const ONE: Self =
        Self { factors: Vec::new(), measure: Measure::linear(Exact::ONE, Signature::NONE) };

    /// The unit that `terms` of `text` make, with no number in it longer than `limit` bits.
    pub fn from_terms(catalog: &Catalog, text: &str, terms: &[Term], limit: u64) -> Result<Self> {
        let is_alone = matches!(terms, [only] if only.exponent == 1);
        let mut factors = Vec::new();
        for term in terms {
            let factor = match term.atom {
                Atom::Name(name) if catalog.names.entry(name.unit).kind == Declares::Ambiguous => {
                    return Err(ambiguous(catalog, name).at(text, term.span()));
                }
                Atom::Name(name)
                    if !is_alone && catalog.meaning(name.unit).measure.has_offset() =>
                {
                    return Err(offset_in_compound(catalog, text, terms, term, name));
                }
                _ if subtraction::looks_like_subtraction(catalog, text, term) => {
                    return Err(subtraction::subtraction(text, term));
                }
                Atom::Name(name) if is_alone => return Ok(Self::from_name(catalog, name)),
                Atom::Name(name) => Factor::Name(name),
                Atom::Number => Factor::Number(text[term.span()].to_owned()),
                Atom::Loose => {
                    return Err(unknown_name(
                        &catalog.names,
                        text,
                        term.span().start,
                        catalog.names.root(),
                    ));
                }
            };
            factors.push((factor, term.exponent));
        }
        decibels::check_reference(catalog, text, terms)?;
        Self::collect(catalog, factors, limit).map_err(|error| error.at(text, 0..text.len()))
    }

    pub fn from_name(catalog: &Catalog, name: Name) -> Self {
        let measure = catalog.measure(name);
        Self { factors: vec![(Factor::Name(name), Exponent::ONE)], measure }
    }

    /// A product, in which a scale without an offset stands for its differences.
    pub fn product(catalog: &Catalog, factors: Vec<(Factor, Exponent)>) -> Result<Self> {
        Self::collect(catalog, factors, limits::CALCULATION_BITS)
    }

    fn collect(catalog: &Catalog, written: Vec<(Factor, Exponent)>, limit: u64) -> Result<Self> {
        let mut factors: Vec<(Factor, Exponent)> = Vec::with_capacity(written.len());
        for (factor, exponent) in written {
            let like = factors.iter_mut().find(|(other, _)| match (other, &factor) {
                (Factor::Name(a), Factor::Name(b)) => catalog.names.same_unit(*a, *b),
                (a, b) => a == b,
            });
            match like {
                Some((Factor::Name(name), _)) if catalog.meaning(name.unit).measure.is_level() => {
                    return Err(decibels::repeated_level(catalog, *name));
                }
                Some((_, total)) => *total = total.add(exponent).ok_or_else(exponent_limit)?,
                None => factors.push((factor, exponent)),
            }
        }
        factors.retain(|(_, exponent)| *exponent != 0);
        if let [(Factor::Name(name), Exponent::ONE)] = factors[..] {
            return Ok(Self::from_name(catalog, name).difference(catalog));
        }
        let (mut measure, mut has_level) = (Self::ONE.measure, false);
        for (factor, exponent) in &factors {
            if !exponent.is_allowed() {
                return Err(exponent_limit());
            }
            let size = match factor {
                Factor::Name(name) => {
                    let named = catalog.measure(*name);
                    measure.signature = measure.signature.times(&named.signature, *exponent)?;
                    has_level |= named.is_level();
                    named.factor
                }
                Factor::Number(text) => Cursor::new(text)?.decimal()?.exact(text),
            };
            if !size.is_one() {
                measure.factor = measure.factor.mul(&size.pow(*exponent, limit)?).within(limit)?;
            }
        }
        let mut unit = Self { factors, measure };
        if has_level || catalog.involves_gain(&unit.measure.signature) {
            unit.measure.level = decibels::check_compound(catalog, &unit)?;
        }
        Ok(unit)
    }

    /// `self * other^power`. Neither may have an offset, unless the product is just that unit.
    pub fn times(&self, catalog: &Catalog, other: &Self, power: Exponent) -> Result<Self> {
        if power == 0 || other.factors.is_empty() {
            return Ok(self.clone());
        } else if power == 1 && self.factors.is_empty() {
            return Ok(other.clone());
        } else if let Some(point) = [self, other].into_iter().find(|unit| unit.measure.has_offset())
        {
            return Err(point.point_in_product(catalog));
        }
        let mut factors = self.factors.clone();
        for (factor, exponent) in &other.factors {
            factors.push((factor.clone(), exponent.mul(power).ok_or_else(exponent_limit)?));
        }
        Self::product(catalog, factors)
    }

    /// Whether its [`difference`](Self::difference) has a text. A scale with an offset cannot be
    /// part of a compound, so its steps need a name.
    pub fn has_written_steps(&self, catalog: &Catalog) -> bool {
        match self.factors[..] {
            [(Factor::Name(name), _)] if self.measure.has_offset() => {
                difference_name(catalog, name, true).is_some()
            }
            _ => true,
        }
    }

    /// The unit of the steps of a scale: `Δ°C` for `°C`. Any other unit is its own.
    pub fn difference(self, catalog: &Catalog) -> Self {
        let (true, [(Factor::Name(name), _)]) = (self.measure.is_point(), &self.factors[..]) else {
            return self;
        };
        let factors = match difference_name(catalog, *name, true) {
            Some(name) => vec![(Factor::Name(name), Exponent::ONE)],
            // With no name for its steps, a compound is the one way to write them.
            None => vec![
                self.factors[0].clone(),
                (Factor::Number("1.0".to_owned()), Exponent::whole(-1)),
            ],
        };
        Self { factors, measure: Measure { offset: None, ..self.measure } }
    }

    /// The unit as a message has it: ``length (`ft`)``.
    pub fn described(&self, catalog: &Catalog) -> String {
        let words = match self.measure.signature.is_none() {
            true => "a plain number".to_owned(),
            false => catalog.words(&self.measure.signature, self.measure.is_point()),
        };
        if self.factors.is_empty() {
            words
        } else {
            format!("{words} ({})", Quoted(&self.text_as_written(catalog)))
        }
    }

    /// An error about this scale, with advice on how to write its steps.
    pub fn scale_error(&self, catalog: &Catalog, message: String) -> Error {
        let steps = match self.factors[..] {
            [(Factor::Name(name), _)] => difference_name(catalog, name, false),
            _ => None,
        };
        Error::new(ErrorKind::Scale, message).with_help(match steps {
            Some(steps) => format!(
                "{} is a point on a scale; for a difference write {}",
                Quoted(&self.text(catalog)),
                Quoted(&catalog.names.written(steps))
            ),
            None => {
                "one is a point on a scale, and the other a difference between two points".into()
            }
        })
    }

    #[cold]
    pub fn point_in_product(&self, catalog: &Catalog) -> Error {
        let point = self.described(catalog);
        self.scale_error(catalog, format!("cannot multiply, divide or take a power of {point}"))
    }

    /// The tidy text, which parses back: `kg*m/s^2`, `J/(kg*K)`, `L/(100*km)`.
    pub fn text(&self, catalog: &Catalog) -> String {
        self.text_with(|name| exact_text(catalog, name))
    }

    /// The tidy text, with each name as it was written.
    pub fn text_as_written(&self, catalog: &Catalog) -> String {
        self.text_with(|name| catalog.names.written(name))
    }

    fn text_with(&self, spell: impl Fn(Name) -> String) -> String {
        // Each factor is written with a `*` before it.
        let (mut above, mut below, mut numbers) = (String::new(), String::new(), String::new());
        let mut divisors = 0;
        for (factor, exponent) in &self.factors {
            let (side, text) = match (factor, exponent.numerator > 0) {
                (Factor::Name(name), true) => (&mut above, exponent.raise(&spell(*name))),
                (Factor::Name(name), false) => (&mut below, exponent.neg().raise(&spell(*name))),
                // A number can only be written below the line.
                (Factor::Number(text), true) => {
                    (&mut numbers, format!("(1/{})", exponent.raise(text)))
                }
                (Factor::Number(text), false) => (&mut numbers, exponent.neg().raise(text)),
            };
            side.push('*');
            side.push_str(&text);
            divisors += usize::from(exponent.numerator < 0 || matches!(factor, Factor::Number(_)));
        }
        // The brackets keep the `1/100` of `5 1/100/km` from reading as a fraction.
        let is_after_digit = matches!(above.as_bytes(), [] | [.., b'0'..=b'9']);
        let is_bracketed = divisors > 1 || (is_after_digit && !numbers.is_empty());
        let (above, below) = (above.strip_prefix('*').unwrap_or("1"), numbers + &below);
        match below.strip_prefix('*') {
            None => above.to_owned(),
            Some(below) if is_bracketed => format!("{above}/({below})"),
            Some(below) => format!("{above}/{below}"),
        }
    }
}

/// A name as text that reads back with no target, which a loose name or a lone prefix does not.
fn exact_text(catalog: &Catalog, name: Name) -> String {
    let names = &catalog.names;
    let body = match names.kind(name) {
        Declares::Loose(_) => catalog.body(name.unit),
        Declares::Prefix => return format!("(1/(1/{}))", catalog.body(name.unit)),
        _ => return names.written(name),
    };
    let alone = names.find(body.as_bytes(), names.root());
    let Some(prefix) = name.prefix() else {
        return if alone.is_some() { body.to_owned() } else { format!("({body})") };
    };
    let joined = names.key(prefix).to_owned() + body;
    match alone
        .filter(|stem| stem.prefix().is_none())
        .and_then(|stem| names.with_prefix(stem, prefix))
    {
        Some(prefixed) if names.find(joined.as_bytes(), names.root()) == Some(prefixed) => joined,
        _ => format!("(({body})/(1/{}))", catalog.body(names.spelling(prefix).definition)),
    }
}

fn ambiguous(catalog: &Catalog, name: Name) -> Error {
    let candidates: Vec<_> = catalog
        .body(name.unit)
        .split(',')
        .take(8)
        .map(|name| Quoted(name.trim()).to_string())
        .collect();
    Error::new(
        ErrorKind::Ambiguous,
        format!("{} is ambiguous", Quoted(&catalog.names.written(name))),
    )
    .with_help(format!("write {}", either(&candidates)))
}
