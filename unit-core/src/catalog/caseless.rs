//! The units that a spelling names when case is ignored.

use super::{Catalog, Name};
use std::collections::HashMap;

/// Built on first use, since text with the right case never needs it.
pub(super) struct Index {
    names: HashMap<String, Vec<Name>>,
    prefixes: Vec<(String, u32)>,
}

impl Catalog {
    /// One name for each distinct unit and prefix.
    pub fn find_caseless(&self, key: &[u8]) -> Vec<Name> {
        let index = self.caseless.get_or_init(|| self.caseless_index());
        let key = String::from_utf8_lossy(key).to_lowercase();
        let named = |key: &str| index.names.get(key).map_or(&[][..], Vec::as_slice);
        let mut candidates = named(&key).to_vec();
        let starts_alike = |(text, _): &&(String, u32)| text.bytes().next() == key.bytes().next();
        for (text, prefix) in index.prefixes.iter().filter(starts_alike) {
            let stems = key.strip_prefix(text).map_or(&[][..], |stem| {
                named(
                    stem.strip_prefix('_')
                        .filter(|_| !self.spelling(*prefix).is_symbol)
                        .unwrap_or(stem),
                )
            });
            let prefixed = stems.iter().filter_map(|&stem| self.with_prefix(stem, *prefix));
            // A whole name wins over a prefix here too: `MIN` is never a milli-inch.
            candidates.extend(prefixed.filter(|&name| {
                self.find(self.written(name).as_bytes(), self.root()) == Some(name)
            }));
        }
        let mut distinct: Vec<Name> = Vec::new();
        for name in candidates {
            let twin = distinct.iter_mut().find(|other| self.same_unit(**other, name));
            match twin {
                None => distinct.push(name),
                Some(twin)
                    if self.alternatives_of(*twin).is_empty()
                        && !self.alternatives_of(name).is_empty() =>
                {
                    *twin = name
                }
                Some(_) => {}
            }
        }
        distinct
    }

    /// Whether two names differ in spelling alone.
    pub fn same_unit(&self, a: Name, b: Name) -> bool {
        a.unit == b.unit && self.prefix_of(a) == self.prefix_of(b)
    }

    fn caseless_index(&self) -> Index {
        let lowered = |spelling| self.names.key(spelling).to_lowercase();
        let mut names = HashMap::<_, Vec<_>>::new();
        for name in self.whole_names() {
            let alike = names.entry(lowered(name.spelling)).or_default();
            // More than this can only end in the refusal for too many readings.
            if alike.len() <= crate::limits::READINGS {
                alike.push(name);
            }
        }
        Index {
            names,
            prefixes: self
                .names
                .prefix_spellings
                .iter()
                .map(|&prefix| (lowered(prefix), prefix))
                .collect(),
        }
    }
}
