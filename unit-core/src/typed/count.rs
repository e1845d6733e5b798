//! Reading text as a count of steps.

use super::{Notation, Shape};
use crate::Registry;
use crate::algebra::Amount;
use crate::api::{calculator, integers};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::{Factor, UnitExpr};
use crate::number::{Exact, Natural};
use unit_exact::Rational;

/// The type of a count, and the units that its text is read with.
pub struct Counter<'a> {
    /// The units that may be read.
    pub registry: &'a Registry,
    /// The count's dimension.
    pub shape: Shape,
    /// The size of a step in base units.
    pub size: Rational,
    /// Where a count of zero lies, in base units.
    pub zero: Rational,
    /// The unit that the count prints in.
    pub symbol: &'a str,
    /// How many of that unit a step is, as a numerator and a denominator.
    pub multiple: (u128, u128),
}

/// Where a value lies on a scale of steps.
pub struct Place {
    /// Whether it is below the scale's zero.
    pub is_negative: bool,
    /// How many whole steps it is from there, unless that is more than a `u128` holds.
    pub whole_steps: Option<u128>,
    /// Whether it is a part of a step farther.
    pub is_between: bool,
}

impl Place {
    fn of(steps: &Exact) -> Self {
        let (whole, is_between) = steps.whole_part();
        Self { is_negative: steps.is_negative(), whole_steps: whole.to_u128(), is_between }
    }
}

impl Counter<'_> {
    /// Whether the registry means by the symbol what the type does. It need not, since a `system!`
    /// that shares the built-in types can add a symbol or redefine one.
    pub fn knows_symbol(&self) -> bool {
        self.counted_unit().is_some()
    }

    /// Reads text in which every name has the registry's meaning.
    pub fn place(&self, text: &str) -> Result<Place> {
        let (amount, value) = self.notation().fit(text)?;
        self.place_of(text, &amount, &value)
    }

    /// Reads text in which the type's symbol has the type's meaning, whatever the registry's is.
    pub fn place_by_own_symbol(&self, text: &str) -> Result<Place> {
        if self.knows_symbol() {
            return self.place(text);
        }
        if let Some(number) = self.number_before_symbol(text) {
            // A unit of the same dimension stands in, so that the number meets the usual rules.
            let notation = self.notation();
            let (amount, _) =
                notation.fit(&notation.join(number, &notation.written_unit()?)).map_err(
                    |error| Error::new(error.kind(), error.message()).at(text, 0..text.len()),
                )?;
            return Ok(Place::of(&amount.value.div(&self.multiple())));
        }
        let (amount, value) = self.notation().fit(text)?;
        let mut words = text.split(|c| !calculator::is_letter(c));
        if words.any(|word| word == self.symbol) || self.has_name_of_symbol(&amount.unit) {
            let symbol = Quoted(self.symbol);
            let message =
                format!("{symbol} has one meaning in this type, and another as a built-in unit");
            let help = format!(
                "write one number and {symbol}, or use the `parse` of the type's `system!`"
            );
            return Err(Error::new(ErrorKind::Ambiguous, message)
                .at(text, 0..text.len())
                .with_help(help));
        }
        self.place_of(text, &amount, &value)
    }

    /// `text` was read as `amount`, which is `value` in base units.
    fn place_of(&self, text: &str, amount: &Amount, value: &Exact) -> Result<Place> {
        let catalog = self.registry.catalog();
        if self.shape == Shape::PLAIN {
            integers::refuse_bare_ratio(catalog, text, value, &self.unit_size(), self.symbol)?;
        }
        // The dimension alone does not keep a difference from a gauge reading, but the unit does.
        if (amount.is_difference() || amount.unit.measure.has_offset())
            && let Some(counted) = self.counted_unit()
        {
            amount.to(catalog, &counted).map_err(|error| error.at(text, 0..text.len()))?;
        }
        let [zero, size] = [self.zero, self.size].map(Exact::from_rational);
        Ok(Place::of(&value.sub(&zero).div(&size)))
    }

    fn notation(&self) -> Notation<'_> {
        Notation { registry: self.registry, shape: self.shape, written: None, bare: None }
    }

    fn multiple(&self) -> Exact {
        let whole = |number| Exact::decimal(Natural::new(number), 0);
        whole(self.multiple.0).div(&whole(self.multiple.1))
    }

    /// What the type means by its symbol, in base units.
    fn unit_size(&self) -> Exact {
        Exact::from_rational(self.size).div(&self.multiple())
    }

    /// The registry's unit for the symbol, if that is the type's too.
    fn counted_unit(&self) -> Option<UnitExpr> {
        let unit = self.registry.catalog().unit(self.symbol).ok()?;
        let zero = unit.measure.to_base(&Exact::ZERO).ok()?;
        let is_same = unit.measure.signature == self.shape.signature()
            && unit.measure.factor.nearly_equals(&self.unit_size())
            && zero.sub(&Exact::from_rational(self.zero)).is_zero();
        is_same.then_some(unit)
    }

    fn number_before_symbol<'t>(&self, text: &'t str) -> Option<&'t str> {
        let number = text.trim().strip_suffix(self.symbol)?.trim_end();
        (calculator::first_number(number)?.len == number.len()).then_some(number)
    }

    /// Whether `unit` has a name that the registry also finds in the symbol, in any spelling.
    fn has_name_of_symbol(&self, unit: &UnitExpr) -> bool {
        let catalog = self.registry.catalog();
        let Ok(symbol) = catalog.unit(self.symbol) else { return false };
        let is_same = |a: &Factor, b: &Factor| matches!((a, b), (Factor::Name(a), Factor::Name(b)) if catalog.names.same_unit(*a, *b));
        unit.factors.iter().any(|(a, _)| symbol.factors.iter().any(|(b, _)| is_same(a, b)))
    }
}
