//! The plurals that a plain file leaves to its reader: `meters` where it defines only `meter`.

use super::Indexer;
use crate::names::{Declares, Id};

impl Indexer {
    /// Adds each plural that names nothing yet, so no spelling changes its meaning.
    ///
    /// A file is plain if it does not import the built-in units and has no symbols, and a line
    /// that gives more than one name has said all there is to say.
    pub(super) fn imply_plurals(&mut self) {
        let catalog = &mut self.catalog;
        let names = &mut catalog.names;
        let mut is_plain: Vec<_> =
            names.sees.iter().map(|sees| !(catalog.has_builtin && sees[0])).collect();
        for spelling in names.table.spellings.iter().filter(|spelling| spelling.is_symbol) {
            is_plain[spelling.scope as usize] = false;
        }
        // From the last, so that a file's own name wins over an imported one.
        for id in (catalog.first_own..names.entries.len() as Id).rev() {
            let spellings = names.entry(id).spellings.clone();
            if names.entry(id).kind != Declares::Unit || spellings.len() != 1 {
                continue;
            }
            let (name, scope) = (names.key(spellings.start), names.spelling(spellings.start).scope);
            if is_plain[scope as usize]
                && let Some(plural) = plural(name)
                && names.find(plural.as_bytes(), names.root()).is_none()
            {
                let spelling = names.table.add(&plural, id, scope, false);
                names.table.insert(spelling, plural.split('_').count());
            }
        }
    }
}

/// The regular English plural of a word. What does not end in two small letters is a symbol, and
/// has none: `ms` is no plural of `m`, nor `Pas` of `Pa`.
fn plural(name: &str) -> Option<String> {
    let [.., before @ b'a'..=b'z', last @ b'a'..=b'z'] = *name.as_bytes() else { return None };
    Some(match (before, last) {
        (b'c' | b's', b'h') | (b's', b's') | (_, b'x') => format!("{name}es"),
        (_, b's' | b'z') => return None,
        (_, b'y') if name.len() > 3 && !b"aeiou".contains(&before) => {
            format!("{}ies", &name[..name.len() - 1])
        }
        _ => format!("{name}s"),
    })
}
