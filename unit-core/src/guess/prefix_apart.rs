//! Prefix apart: a prefix may stand before its unit as a word, as in `kilo Btu` and `4.7 k Ω`.
//!
//! A symbol counts only if it is no unit itself and the unit takes it, so `5 m Ω` stays a product.

use super::Word;
use crate::names::Name;
use crate::syntax::Atom;

impl Word<'_> {
    /// The prefix that the word is, if it stands before a unit.
    pub(super) fn prefix_apart(&self, key: &str) -> Option<Name> {
        let (names, term, next) =
            (&self.catalog.names, self.term(), self.part.terms.get(self.index + 1)?);
        let unit = next.name().filter(|unit| unit.prefix().is_none())?;
        let gap = self.argument.text.get(term.span().end..next.span().start)?;
        let is_joined = matches!(gap, " " | "\u{a0}" | "-" | "_")
            && term.exponent == next.exponent
            && matches!(term.exponent.numerator, 1 | -1);
        let prefix = is_joined.then(|| names.find_prefix(key))??;
        let fits = !names.spelling(prefix.spelling).is_symbol
            || (term.atom == Atom::Loose
                && names.entry(prefix.unit).groups & names.entry(unit.unit).groups != 0);
        fits.then_some(prefix)
    }
}
