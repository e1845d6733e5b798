//! One text of a call, parsed, and the amount that it comes to under the readings chosen so far.

use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::catalog::{Catalog, UnitExpr};
use crate::names::Name;
use crate::syntax::{Atom, Decimal, Number, Parser, Part, Term, new_terms};

/// One argument of a call, parsed.
pub(crate) struct Argument<'a> {
    pub(super) text: &'a str,

    pub(super) parts: Vec<Part>,
    /// Whether a scale without an offset is taken for its differences.
    pub(super) as_difference: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub(super) name: Name,

    pub(super) is_second: bool,

    pub(super) as_difference: bool,
}

impl<'a> Argument<'a> {
    /// With `caseless`, a spelling that names no unit may match without case.
    pub fn quantity(catalog: &Catalog, text: &'a str, caseless: bool) -> Result<Self> {
        let parts = Parser::new(&catalog.names, text)?.caseless(caseless).quantity(catalog)?;
        Ok(Self { text, parts, as_difference: false })
    }

    /// A unit, as one of itself.
    pub fn unit(catalog: &Catalog, text: &'a str, caseless: bool) -> Result<Self> {
        let mut terms = new_terms();
        Parser::new(&catalog.names, text)?.caseless(caseless).whole_unit(&mut terms)?;
        let number = Number { negative: false, value: Decimal::whole(1), fraction: None };
        Ok(Self {
            text,
            parts: vec![Part { number, terms, span: 0..text.len() }],
            as_difference: false,
        })
    }

    /// Whether it is a number with no unit written.
    pub fn is_bare(&self) -> bool {
        self.parts[0].terms.is_empty()
    }

    pub(super) fn names(&self) -> impl Iterator<Item = Name> {
        self.parts.iter().flat_map(|part| part.terms.iter()).filter_map(Term::name)
    }

    pub(super) fn has_caseless(&self) -> bool {
        self.parts.iter().any(|part| part.terms.iter().any(|term| term.atom == Atom::Caseless))
    }

    pub fn has_parts(&self) -> bool {
        self.parts.len() > 1
    }

    /// The sum of the parts as they are now read, in the first one's unit.
    pub fn amount(&self, catalog: &Catalog) -> Result<Amount> {
        let amount_of = |part: &Part| {
            let unit =
                UnitExpr::from_terms(catalog, self.text, &part.terms, limits::CALCULATION_BITS)?;
            let value =
                Number { negative: self.parts[0].number.negative, ..part.number }.exact(self.text);
            Ok(Amount {
                value,
                unit: if self.as_difference { unit.difference(catalog) } else { unit },
            })
        };
        self.parts[1..].iter().try_fold(amount_of(&self.parts[0])?, |sum, part| {
            let (next, place) =
                (amount_of(part)?, |error: Error| error.at(self.text, part.span.clone()));
            let Amount { value, unit } = sum.add(catalog, &next).map_err(place)?;
            check_last_part(catalog, self.text, part, &unit)?;
            if unit.measure.is_point() {
                return Err(place(Error::new(
                    ErrorKind::Scale,
                    "a point on a scale cannot be written in several parts",
                )));
            }
            Ok(Amount { value: value.within(limits::CALCULATION_BITS).map_err(place)?, unit })
        })
    }

    pub(super) fn read_as(&mut self, written: &str, reading: Reading) {
        for part in &mut self.parts {
            for term in &mut *part.terms {
                if self.text[term.span()] == *written {
                    term.atom = Atom::Name(reading.name);
                }
            }
        }
        self.as_difference |= reading.as_difference;
    }
}

/// In `5 ft 2 in / 2`, the division could be of the last part or of them all.
fn check_last_part(catalog: &Catalog, text: &str, part: &Part, sum: &UnitExpr) -> Result<()> {
    let [first, second, ..] = &part.terms[..] else { return Ok(()) };
    let head = UnitExpr::from_terms(catalog, text, &[*first], limits::CALCULATION_BITS)?;
    if head.measure.signature != sum.measure.signature {
        return Ok(());
    }
    let rest = second.span().start..part.span.end;
    let message = format!(
        "{} could apply to the last part or to the whole",
        Quoted(text[rest.clone()].trim_end())
    );
    Err(Error::new(ErrorKind::Ambiguous, message)
        .at(text, rest)
        .with_help("write the quantity in one unit"))
}
