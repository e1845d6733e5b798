//! One word in the wrong case that can be only one unit, for the fast path: `Feet`, `PSI`.

use crate::catalog::Catalog;
use crate::names::Name;
use crate::syntax::{Atom, Cursor, Parser, new_terms};

/// The name that `word` is in another case, if it has no rival and no prefix that could flip.
#[inline(never)]
pub(super) fn only_name(catalog: &Catalog, word: &str) -> Option<Name> {
    let names = &catalog.names;
    let [name] = names.matches(word)[..] else { return None };
    let (first, rest) = word.split_at_checked(1)?;
    let could_flip = names.other_case(first).is_some()
        && (name.prefix().is_some()
            || word.starts_with(char::is_lowercase)
            || names.find(rest.as_bytes(), names.root()).is_some());
    if could_flip || names.kind(name).is_hidden() {
        return None;
    }
    // The word may be a keyword, which only the parser knows.
    let mut terms = new_terms();
    Parser::trial(names, Cursor { text: word, at: 0 }).with_target(true).rest(&mut terms, None)?;
    matches!(terms[..], [term] if term.atom == Atom::Loose).then_some(name)
}
