//! The units that a spelling names when case is ignored.

use super::{Name, Names};
use crate::base::limits;

/// Spellings chained by the hash of their small letters. It is built on first use, since the fast
/// path never needs it, and holds no text, since a one-off command would wait for the copying.
pub(super) struct Index {
    first: Vec<Option<u32>>,
    next: Vec<Option<u32>>,
    prefixes: Vec<(String, u32)>,
}

impl Names {
    /// One name for each distinct unit and prefix.
    pub fn find_caseless(&self, key: &[u8]) -> Vec<Name> {
        let index = self.caseless.get_or_init(|| self.caseless_index());
        let key = lowered(&String::from_utf8_lossy(key));
        let mut candidates = self.named_without_case(index, &key);
        for (text, prefix) in &index.prefixes {
            let Some(stem) = key.strip_prefix(text.as_str()) else { continue };
            let apart = stem.strip_prefix('_').filter(|_| !self.spelling(*prefix).is_symbol);
            for &stem in &self.named_without_case(index, apart.unwrap_or(stem)) {
                // A whole name wins over a prefix here too: `MIN` is never a milli-inch.
                if let Some(name) = self.with_prefix(stem, *prefix)
                    && self.find(self.written(name).as_bytes(), self.root()) == Some(name)
                {
                    candidates.push(name);
                }
            }
        }
        let mut distinct: Vec<Name> = Vec::new();
        for &name in &candidates {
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
        let (mut names, mut next) = (Vec::new(), index.first[hash(key) % index.first.len()]);
        // More than the limit can only end in the refusal for too many readings.
        while let Some(spelling) = next
            && names.len() <= limits::READINGS
        {
            if lowered(self.key(spelling)) == key
                && let Some(name) = self.whole_name(spelling)
            {
                names.push(name);
            }
            next = index.next[spelling as usize];
        }
        names
    }

    fn caseless_index(&self) -> Index {
        let count = self.table.spellings.len();
        let (mut first, mut next) = (vec![None; count + 1], vec![None; count]);
        for spelling in (0..count as u32).rev() {
            let chain = hash(self.key(spelling)) % first.len();
            next[spelling as usize] = first[chain].replace(spelling);
        }
        let prefixes = self.table.prefix_spellings.iter();
        let prefixes = prefixes.map(|&prefix| (lowered(self.key(prefix)), prefix)).collect();
        Index { first, next, prefixes }
    }
}

fn lowered(key: &str) -> String {
    if key.is_ascii() { key.to_ascii_lowercase() } else { key.to_lowercase() }
}

/// The same for a key in any case.
fn hash(key: &str) -> usize {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x0100_0193);
    let of = |key: &str| key.bytes().fold(0x811c_9dc5, step) as usize;
    if key.is_ascii() { of(key) } else { of(&lowered(key)) }
}
