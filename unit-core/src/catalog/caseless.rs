//! The units that a spelling names when case is ignored.

use super::{Catalog, Name};
use crate::limits;
use std::iter::successors;

/// Spellings chained by the hash of their small letters. It is built on first use, since the fast
/// path never needs it, and holds no text, since a one-off command would wait for the copying.
pub(super) struct Index {
    first: Vec<Option<u32>>,
    next: Vec<Option<u32>>,
    prefixes: Vec<(String, u32)>,
}

impl Catalog {
    /// One name for each distinct unit and prefix.
    pub fn find_caseless(&self, key: &[u8]) -> Vec<Name> {
        let index = self.caseless.get_or_init(|| self.caseless_index());
        let key = lowered(&String::from_utf8_lossy(key));
        let mut candidates = self.named_without_case(index, &key);
        let starts_alike = |(text, _): &&(String, u32)| text.bytes().next() == key.bytes().next();
        for (text, prefix) in index.prefixes.iter().filter(starts_alike) {
            let Some(stem) = key.strip_prefix(text) else { continue };
            let apart = stem.strip_prefix('_').filter(|_| !self.spelling(*prefix).is_symbol);
            let stems = self.named_without_case(index, apart.unwrap_or(stem));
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

    /// The whole names that are `key` in small letters, in the order of their definitions.
    fn named_without_case(&self, index: &Index, key: &str) -> Vec<Name> {
        let chain = successors(index.first[hash(key) % index.first.len()], |&spelling| {
            index.next[spelling as usize]
        });
        let alike = chain.filter(|&spelling| match self.names.key(spelling) {
            other if other.is_ascii() => other.eq_ignore_ascii_case(key),
            other => lowered(other) == key,
        });
        // More than this can only end in the refusal for too many readings.
        alike.filter_map(|spelling| self.whole_name(spelling)).take(limits::READINGS + 1).collect()
    }

    fn caseless_index(&self) -> Index {
        let count = self.names.spellings.len();
        let (mut first, mut next) = (vec![None; count + 1], vec![None; count]);
        for spelling in (0..count as u32).rev() {
            let chain = hash(self.names.key(spelling)) % first.len();
            next[spelling as usize] = first[chain].replace(spelling);
        }
        let prefixes = self.names.prefix_spellings.iter();
        let prefixes = prefixes.map(|&prefix| (lowered(self.names.key(prefix)), prefix)).collect();
        Index { first, next, prefixes }
    }
}

fn lowered(key: &str) -> String {
    if key.is_ascii() {
        key.to_ascii_lowercase()
    } else {
        key.chars().flat_map(char::to_lowercase).collect()
    }
}

/// The same for a key in any case.
fn hash(key: &str) -> usize {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x0100_0193);
    let of = |key: &str| key.bytes().fold(0x811c_9dc5, step) as usize;
    if key.is_ascii() { of(key) } else { of(&lowered(key)) }
}
