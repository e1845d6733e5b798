//! What the `convert` program needs to find operands and to read them as one call would.

use crate::algebra::Amount;
use crate::base::chars;
use crate::base::error::{Error, ErrorKind, Result};
use crate::names::Declares;
use crate::reading::{self, Argument, Explanation, Goal, Rank, Reader, Solution};
use crate::syntax::{Atom, Cursor, Parser, key_of_word, new_terms};
use crate::{DynQuantity, DynUnit, Registry};

pub use crate::api::dynamic::parts::in_parts;
pub use crate::base::chars::{fold, superscript};

/// Whether `c` can start a name.
pub fn is_letter(c: char) -> bool {
    chars::is_letter(chars::fold(c))
}

/// Whether `c` is a fraction such as `½`.
pub fn is_fraction(c: char) -> bool {
    chars::fraction(c).is_some()
}

/// The number that some text begins with.
pub struct FirstNumber {
    /// Its length in bytes, with any fraction and power of ten.
    pub len: usize,
    /// Whether it is one number over another, as `3/2` is and `1 1/2` is not.
    pub is_quotient: bool,
}

/// How far the reader takes the number at the start of `text`. One that it refuses for having two
/// readings is a number too, so that a calculation cannot settle on one of them.
pub fn first_number(text: &str) -> Option<FirstNumber> {
    let mut cursor = Cursor::new(text).ok()?;
    let (len, is_quotient) = match cursor.number() {
        Ok(number) => (cursor.at, matches!(number.fraction, Some((None, _)))),
        Err(error) if error.kind() == ErrorKind::Ambiguous => (error.span()?.end, false),
        Err(_) => return None,
    };
    Some(FirstNumber { len, is_quotient })
}

/// The unit or constant that some text begins with.
pub struct FirstName {
    /// Its length in bytes. It may have several words, as `fl oz` has.
    pub len: usize,
    /// Whether it is declared with `@constant`.
    pub is_constant: bool,
}

/// The name at the start of `text`, in any letter case.
pub fn first_name(registry: &Registry, text: &str) -> Option<FirstName> {
    let (catalog, mut terms) = (registry.catalog(), new_terms());
    // A fault further on does not change the first name.
    let _ =
        Parser::new(&catalog.names, text).ok()?.with_guesses(Some(catalog)).whole_unit(&mut terms);
    let term = terms.first()?;
    let key = key_of_word(&text[term.span()]);
    // A word that only a target could make a unit of is free to be a variable or a function.
    if term.name().is_none() && !key.contains('_') && catalog.names.find_caseless(&key).is_empty() {
        return None;
    }
    let is_constant = matches!(term.atom, Atom::Name(name) if catalog.names.entry(name.unit).kind == Declares::Constant);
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
pub fn calculate_to(
    registry: &Registry,
    operands: &[Operand<'_>],
    target: &str,
    calculate: Calculate<'_>,
) -> Result<DynQuantity> {
    let solution = solve(registry, registry.reader(), operands, target, calculate)?;
    DynQuantity::from_amount(registry, solution.result)
}

/// How [`calculate_to`] reads each operand, and then the target.
pub fn explain_calculation(
    registry: &Registry,
    operands: &[Operand<'_>],
    target: &str,
    calculate: Calculate<'_>,
) -> Result<Vec<Explanation>> {
    Ok(solve(registry, registry.reader().explaining(), operands, target, calculate)?.explanations)
}

/// How [`DynQuantity::to`] reads its unit.
pub fn explain_target(value: &DynQuantity, target: &str) -> Result<Explanation> {
    let reader = value.unit.registry.reader().explaining();
    Ok(reading::convert_amount(reader, &value.amount(), target)?.explanations.swap_remove(0))
}

type Calculate<'a> = &'a dyn Fn(&[DynQuantity]) -> Option<DynQuantity>;

fn solve(
    registry: &Registry,
    reader: Reader<'_>,
    operands: &[Operand<'_>],
    target: &str,
    calculate: Calculate<'_>,
) -> Result<Solution> {
    let catalog = registry.catalog();
    let arguments =
        operands.iter().copied().chain([Operand::Unit(target)]).map(|text| match text {
            Operand::Quantity(text) => Argument::quantity(catalog, text, true),
            Operand::Unit(text) => Argument::unit(catalog, text, true),
        });
    let arguments = arguments.collect::<Result<Vec<_>>>()?;
    let fit = |amounts: &[Amount]| {
        let (values, target) = (&amounts[..operands.len()], &amounts[operands.len()]);
        let values = values.iter().map(|value| DynQuantity::from_amount(registry, value.clone()));
        let result = calculate(&values.collect::<Result<Vec<_>>>()?)
            .ok_or_else(|| Error::new(ErrorKind::DimensionMismatch, "the operands do not fit"))?;
        result.check_rates(&target.unit)?;
        reading::kept_apart(reader, &result.unit.unit, &target.unit)?;
        result.amount().to(catalog, &target.unit)
    };
    reading::solve(reader, &arguments, Goal::Unknown, &fit)
}

/// [`Registry::convert`], with the result kept exact and in the unit that the target was read as.
pub fn convert(registry: &Registry, quantity: &str, target: &str) -> Result<DynQuantity> {
    DynQuantity::from_amount(
        registry,
        reading::convert(registry.reader(), quantity, target)?.result,
    )
}

/// Why a conversion that succeeds may still be a mistake, as from `Gy` to `Sv`.
pub fn conversion_warning(registry: &Registry, quantity: &str, target: &str) -> Option<Error> {
    let (catalog, names) = (registry.catalog(), &registry.catalog().names);
    let is_of_a_kind = |name| catalog.kinds().iter().any(|kind| catalog.comes_from(name, kind));
    // Most lines have only exact names of no kind, and need not be read a second time.
    let may_be_of_a_kind = |word: &str| {
        names.find(word.as_bytes(), names.root()).is_none_or(|name| {
            is_of_a_kind(name)
                || names.alternatives_of(name).iter().any(|other| is_of_a_kind(other.reading))
        })
    };
    let words = [quantity, target].into_iter().flat_map(|text| text.split(|c| !is_letter(c)));
    if !words.filter(|word| !word.is_empty()).any(may_be_of_a_kind) {
        return None;
    }
    let read = reading::convert(registry.reader(), quantity, target).ok()?;
    crate::algebra::kinds::check_kinds(catalog, &read.amounts[0].unit, &read.result.unit).err()
}

/// Whether a conversion works only by a reading of the last resort, as `5 g` to `m/s^2` does.
pub fn is_far_fetched(registry: &Registry, quantity: &str, target: &str) -> bool {
    reading::convert(Reader::new(registry.catalog()), quantity, target)
        .is_ok_and(|found| found.rank == Rank::Last)
}

/// How an operand is read where there is no target.
pub fn explain(registry: &Registry, operand: Operand<'_>) -> Result<Explanation> {
    let catalog = registry.catalog();
    let argument = match operand {
        Operand::Quantity(text) => Argument::quantity(catalog, text, false),
        Operand::Unit(text) => Argument::unit(catalog, text, false),
    };
    reading::explain(catalog, argument?)
}

/// Each unit that `text` could be against some target, the first reading first. Loose names count
/// only where it has no other meaning, and a strict registry gives its exact reading alone.
pub fn meanings(registry: &Registry, text: &str) -> Result<Vec<DynUnit>> {
    if registry.is_strict() {
        return registry.unit(text).map(|unit| vec![unit]);
    }
    let units = reading::meanings(registry.catalog(), text)?.into_iter();
    Ok(units.map(|unit| DynUnit { registry: registry.clone(), unit }).collect())
}
