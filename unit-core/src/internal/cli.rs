//! What the `convert` program needs to find operands and to read them as one call would.

use crate::catalog::Kind;
use crate::error::{Error, ErrorKind, Result};
use crate::runtime::{Amount, Phrase};
use crate::text::{Atom, Parser, chars, new_terms};
use crate::{DynQuantity, Registry};

/// The one character that stands for all that look like `c`.
#[inline]
pub fn fold(c: char) -> char {
    chars::fold(c)
}

/// Whether `c` can start a name.
#[inline]
pub fn is_letter(c: char) -> bool {
    chars::is_letter(chars::fold(c))
}

/// Whether `c` is a fraction such as `½`.
#[inline]
pub fn is_fraction(c: char) -> bool {
    chars::fraction(c).is_some()
}

/// The ordinary form of a superscript digit or sign.
#[inline]
pub fn superscript(c: char) -> Option<char> {
    chars::superscript(c)
}

/// The unit or constant that some text begins with.
pub struct FirstName {
    /// Its length in bytes. It may have several words, as `fl oz` has.
    pub len: usize,
    /// Whether it is declared with `@constant`.
    pub is_constant: bool,
}

/// The name at the start of `text`, in any letter case.
#[inline]
pub fn first_name(registry: &Registry, text: &str) -> Option<FirstName> {
    let (catalog, mut terms) = (registry.catalog(), new_terms());
    // A fault further on does not change the first name.
    let _ = Parser::new(catalog, text).ok()?.caseless(true).whole_unit(&mut terms);
    let term = terms.first()?;
    let is_constant = matches!(term.atom, Atom::Name(name) if catalog.definition(name.unit).kind == Kind::Constant);
    Some(FirstName { len: term.span().end, is_constant })
}

/// The text of one operand of a calculation.
#[derive(Clone, Copy)]
pub enum Operand<'a> {
    /// A number and its unit.
    Quantity(&'a str),
    /// A unit, which stands for one of itself.
    Unit(&'a str),
}

/// Converts the result of `calculate` to `target`, with the second readings and letter cases that
/// fit, as [`Registry::add`] does for a sum. `calculate` gives `None` for operands that do not.
#[inline]
pub fn calculate_to(
    registry: &Registry,
    operands: &[Operand<'_>],
    target: &str,
    calculate: &dyn Fn(&[DynQuantity]) -> Option<DynQuantity>,
) -> Result<DynQuantity> {
    let catalog = registry.catalog();
    let phrases = operands.iter().copied().chain([Operand::Unit(target)]).map(|text| match text {
        Operand::Quantity(text) => Phrase::quantity(catalog, text, true),
        Operand::Unit(text) => Phrase::unit(catalog, text, true),
    });
    let mut phrases = phrases.collect::<Result<Vec<_>>>()?;
    let fit = |amounts: &[Amount]| {
        let (values, target) = (&amounts[..operands.len()], &amounts[operands.len()]);
        let values = values.iter().map(|value| DynQuantity::from_amount(registry, value.clone()));
        let result = calculate(&values.collect::<Result<Vec<_>>>()?)
            .ok_or_else(|| Error::new(ErrorKind::DimensionMismatch, "the operands do not fit"))?;
        result.check_rates(&target.unit)?;
        result.amount().to(catalog, &target.unit)
    };
    DynQuantity::from_amount(registry, catalog.solve(&mut phrases, &fit)?.1)
}

/// [`Registry::convert`], with the result kept exact and in the unit that the target was read as.
#[inline]
pub fn convert(registry: &Registry, quantity: &str, target: &str) -> Result<DynQuantity> {
    DynQuantity::from_amount(registry, registry.catalog().convert(quantity, target)?)
}
