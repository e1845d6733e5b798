//! A unit: the names it was written with, and its exact size.

use super::arithmetic;
use crate::catalog::{Catalog, Kind, Name};
use crate::error::{Error, ErrorKind, Quoted, Result, either};
use crate::limits;
use crate::number::{Exact, Exponent};
use crate::signature::Signature;
use crate::text::{Atom, Cursor, Term, exponent_limit};

/// `base value = factor * (value + offset)`.
#[derive(Clone)]
pub(crate) struct Measure {
    pub factor: Exact,
    pub signature: Signature,
    /// Present, if only as zero, for a point on a scale.
    pub offset: Option<Exact>,
}

impl Measure {
    pub fn linear(factor: Exact, signature: Signature) -> Self {
        Self { factor, signature, offset: None }
    }

    pub fn is_point(&self) -> bool {
        self.offset.is_some()
    }

    pub fn has_offset(&self) -> bool {
        self.offset.as_ref().is_some_and(|offset| !offset.is_zero())
    }

    pub fn to_base(&self, value: &Exact) -> Exact {
        match &self.offset {
            Some(offset) if !offset.is_zero() => value.add(offset).mul(&self.factor),
            _ => value.mul(&self.factor),
        }
    }

    pub fn reading_of(&self, base: &Exact) -> Exact {
        match &self.offset {
            Some(offset) if !offset.is_zero() => base.div(&self.factor).sub(offset),
            _ => base.div(&self.factor),
        }
    }
}

#[derive(Clone, PartialEq)]
pub(crate) enum Factor {
    Name(Name),
    /// A decimal number, as written.
    Number(String),
}

#[derive(Clone)]
pub(crate) struct Unit {
    /// Like factors are collected, and none has the power zero.
    pub factors: Vec<(Factor, Exponent)>,
    pub measure: Measure,
}

impl Unit {
    pub const ONE: Self = Self {
        factors: Vec::new(),
        measure: Measure { factor: Exact::ONE, signature: Signature::NONE, offset: None },
    };

    /// The unit that `terms` of `text` make, with no number in it longer than `limit` bits.
    pub fn from_terms(catalog: &Catalog, text: &str, terms: &[Term], limit: u64) -> Result<Self> {
        let is_alone = matches!(terms, [only] if only.exponent == 1);
        let mut factors = Vec::with_capacity(terms.len());
        for term in terms {
            let factor = match term.atom {
                Atom::Name(name) if catalog.definition(name.unit).kind == Kind::Ambiguous => {
                    return Err(ambiguous(catalog, name).at(text, term.span()));
                }
                Atom::Name(name)
                    if !is_alone && catalog.meaning(name.unit).measure.has_offset() =>
                {
                    return Err(super::mismatch::offset_in_compound(
                        catalog, text, terms, term, name,
                    ));
                }
                _ if arithmetic::looks_like_subtraction(catalog, text, term) => {
                    return Err(arithmetic::subtraction(text, term));
                }
                Atom::Name(name) => Factor::Name(name),
                Atom::Number => Factor::Number(text[term.span()].to_owned()),
                Atom::Caseless => {
                    return Err(catalog.unknown_name(text, term.span().start, catalog.root()));
                }
            };
            factors.push((factor, term.exponent));
        }
        Self::collect(catalog, factors, is_alone, limit)
            .map_err(|error| error.at(text, 0..text.len()))
    }

    pub fn from_name(catalog: &Catalog, name: Name) -> Self {
        let mut measure = catalog.meaning(name.unit).measure.clone();
        if let Some(prefix) = catalog.prefix_of(name) {
            measure.factor = measure.factor.mul(&catalog.meaning(prefix).measure.factor);
        }
        Self { factors: vec![(Factor::Name(name), Exponent::ONE)], measure }
    }

    /// A product, in which a scale without an offset stands for its differences.
    pub fn product(catalog: &Catalog, factors: Vec<(Factor, Exponent)>) -> Result<Self> {
        Self::collect(catalog, factors, false, limits::CALCULATION_BITS)
    }

    fn collect(
        catalog: &Catalog,
        written: Vec<(Factor, Exponent)>,
        is_alone: bool,
        limit: u64,
    ) -> Result<Self> {
        if is_alone && let [(Factor::Name(name), _)] = written[..] {
            return Ok(Self::from_name(catalog, name));
        }
        let mut factors: Vec<(Factor, Exponent)> = Vec::with_capacity(written.len());
        for (factor, exponent) in written {
            let like = factors.iter_mut().find(|(other, _)| match (other, &factor) {
                (Factor::Name(a), Factor::Name(b)) => catalog.same_unit(*a, *b),
                (a, b) => a == b,
            });
            match like {
                Some((_, total)) => *total = total.add(exponent).ok_or_else(exponent_limit)?,
                None => factors.push((factor, exponent)),
            }
        }
        factors.retain(|(_, exponent)| *exponent != 0);
        if let [(Factor::Name(name), Exponent::ONE)] = factors[..] {
            return Ok(Self::from_name(catalog, name).difference(catalog));
        }
        let mut measure = Self::ONE.measure;
        for (factor, exponent) in &factors {
            if !exponent.is_allowed() {
                return Err(exponent_limit());
            }
            let size = match factor {
                Factor::Name(name) => {
                    let named = Self::from_name(catalog, *name).measure;
                    measure.signature = measure.signature.times(&named.signature, *exponent)?;
                    named.factor
                }
                Factor::Number(text) => Cursor::new(text)?.decimal()?.exact(text),
            };
            if !size.is_one() {
                measure.factor = measure.factor.mul(&size.pow(*exponent, limit)?).within(limit)?;
            }
        }
        Ok(Self { factors, measure })
    }

    /// `self * other^power`. Neither may have an offset, unless the product is just that unit.
    pub fn times(&self, catalog: &Catalog, other: &Self, power: Exponent) -> Result<Self> {
        if power == 0 || other.factors.is_empty() {
            return Ok(self.clone());
        } else if power == 1 && self.factors.is_empty() {
            return Ok(other.clone());
        } else if let Some(point) = [self, other].into_iter().find(|unit| unit.measure.has_offset())
        {
            return Err(super::mismatch::point_in_product(catalog, point));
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

    /// The tidy text, which parses back: `kg*m/s^2`, `J/(kg*K)`, `L/(100*km)`.
    pub fn text(&self, catalog: &Catalog) -> String {
        // Each factor is written with a `*` before it.
        let (mut above, mut below, mut numbers) = (String::new(), String::new(), String::new());
        let mut divisors = 0;
        for (factor, exponent) in &self.factors {
            let (side, text) = match (factor, exponent.numerator > 0) {
                (Factor::Name(name), true) => (&mut above, exponent.raise(&catalog.written(*name))),
                (Factor::Name(name), false) => {
                    (&mut below, exponent.neg().raise(&catalog.written(*name)))
                }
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

/// The name for the steps of a scale: its own with `Δ` before it, or what it is defined from.
pub(crate) fn difference_name(catalog: &Catalog, point: Name, with_sign: bool) -> Option<Name> {
    let wanted = Unit::from_name(catalog, point).measure;
    let prefix = point.prefix().map_or("", |prefix| catalog.names.key(prefix));
    let fitting = |stem: &str| {
        let name = catalog.find((prefix.to_owned() + stem).as_bytes(), catalog.root())?;
        let found = catalog.is_settled(name).then(|| Unit::from_name(catalog, name).measure)?;
        (!found.is_point()
            && found.signature == wanted.signature
            && found.factor.nearly_equals(&wanted.factor))
        .then_some(name)
    };
    let source = |name: Name| catalog.body(name.unit).trim_start_matches("1 ");
    let signed = |name: Name| fitting(&format!("Δ{}", catalog.names.key(name.spelling)));
    // An alias of a scale leads to the scale, and that to its steps.
    let mut name = point;
    for _ in 0..4 {
        let preferred = if with_sign { signed(name) } else { None };
        if let Some(steps) = preferred.or(fitting(source(name))) {
            return Some(steps);
        }
        let Some(next) = catalog.find(source(name).as_bytes(), catalog.root()) else { break };
        name = next;
    }
    signed(point)
}

fn ambiguous(catalog: &Catalog, name: Name) -> Error {
    let candidates: Vec<_> = catalog
        .body(name.unit)
        .split(',')
        .take(8)
        .map(|name| Quoted(name.trim()).to_string())
        .collect();
    Error::new(ErrorKind::Ambiguous, format!("{} is ambiguous", Quoted(&catalog.written(name))))
        .with_help(format!("write {}", either(&candidates)))
}
