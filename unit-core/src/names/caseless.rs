//! The names that a spelling could be when case is ignored, those of hidden lines included.

use super::{Name, Names};
use crate::base::limits;
use std::borrow::Cow;

/// Spellings chained by the hash of their small letters. It is built on first use, since most
/// programs never need it, and holds no text, since a one-off command would wait for the copying.
pub(super) struct Index {
    first: Vec<Option<u32>>,
    next: Vec<Option<u32>>,
    /// In small letters, and sorted by their first byte.
    prefixes: Vec<(String, u32)>,
}

impl Names {
    /// One name for each distinct unit and prefix. Where several spellings of one would do, it is
    /// the exact one, or else one that has other readings.
    pub fn matches(&self, key: &str) -> Vec<Name> {
        let mut distinct: Vec<Name> = Vec::new();
        let merit = |name| (self.is_written(name, key), !self.alternatives_of(name).is_empty());
        self.any_match(key, |name| {
            match distinct.iter_mut().find(|other| self.same_unit(**other, name)) {
                None => distinct.push(name),
                Some(other) if merit(name) > merit(*other) => *other = name,
                Some(_) => {}
            }
            // More than the limit can only end in the refusal for too many readings.
            distinct.len() > limits::READINGS
        });
        distinct
    }

    /// The [`matches`](Self::matches) that exact look-up finds too, in their own case.
    pub fn find_caseless(&self, key: &str) -> Vec<Name> {
        let mut names = self.matches(key);
        names.retain(|&name| !self.kind(name).is_hidden());
        names
    }

    /// Whether any name that is `key` without case passes a test.
    pub fn any_match(&self, key: &str, mut test: impl FnMut(Name) -> bool) -> bool {
        let (index, key) = (self.caseless.get_or_init(|| self.caseless_index()), lowered(key));
        if self.whole_matches(index, &key).any(&mut test) {
            return true;
        }
        let start = index.prefixes.partition_point(|(text, _)| first_byte(text) < first_byte(&key));
        let alike = index.prefixes[start..].iter();
        alike.take_while(|(text, _)| first_byte(text) == first_byte(&key)).any(|(text, prefix)| {
            let Some(stem) = key.strip_prefix(text.as_str()) else { return false };
            let apart = stem.strip_prefix('_').filter(|_| !self.spelling(*prefix).is_symbol);
            (self.whole_matches(index, apart.unwrap_or(stem)))
                .filter_map(|stem| self.with_prefix(stem, *prefix))
                // A whole name wins over a prefix here too: `MIN` is never a milli-inch.
                .filter(|&name| self.kind(name).is_hidden() || self.is_findable(name))
                .any(&mut test)
        })
    }

    /// Whether two names differ in spelling alone.
    pub fn same_unit(&self, a: Name, b: Name) -> bool {
        a.unit == b.unit && self.prefix_of(a) == self.prefix_of(b)
    }

    /// Whether `key` is the name in its own case.
    pub fn is_written(&self, name: Name, key: &str) -> bool {
        let prefix = name.prefix().map_or("", |prefix| self.key(prefix));
        let stem = key.strip_prefix(prefix).map(|stem| stem.trim_start_matches('_'));
        stem == Some(self.key(name.spelling))
    }

    fn is_findable(&self, name: Name) -> bool {
        self.find(self.written(name).as_bytes(), self.root()) == Some(name)
    }

    /// The whole names that are `key` in small letters, in the order of their definitions.
    fn whole_matches(&self, index: &Index, key: &str) -> impl Iterator<Item = Name> {
        let first = index.first[hash(key) % index.first.len()];
        std::iter::successors(first, |&spelling| index.next[spelling as usize])
            .filter(move |&spelling| match self.key(spelling) {
                text if text.is_ascii() => text.eq_ignore_ascii_case(key),
                text => lowered(text) == key,
            })
            .filter_map(|spelling| {
                let id = self.spelling(spelling).definition;
                let entry = self.entry(id);
                match entry.kind.is_hidden() && entry.spellings.contains(&spelling) {
                    true => Some(Name::whole(id, spelling)),
                    false => self.whole_name(spelling),
                }
            })
    }

    fn caseless_index(&self) -> Index {
        let count = self.table.spellings.len();
        let (mut first, mut next) = (vec![None; count + 1], vec![None; count]);
        for spelling in (0..count as u32).rev() {
            let chain = hash(self.key(spelling)) % first.len();
            next[spelling as usize] = first[chain].replace(spelling);
        }
        let prefixes = self.table.prefix_spellings.iter();
        let mut prefixes: Vec<_> =
            prefixes.map(|&prefix| (lowered(self.key(prefix)).into_owned(), prefix)).collect();
        prefixes.sort_by_key(|(text, _)| first_byte(text));
        Index { first, next, prefixes }
    }
}

fn first_byte(text: &str) -> Option<u8> {
    text.bytes().next()
}

fn lowered(key: &str) -> Cow<'_, str> {
    match key.is_ascii() {
        true if !key.bytes().any(|byte| byte.is_ascii_uppercase()) => key.into(),
        true => key.to_ascii_lowercase().into(),
        false => key.to_lowercase().into(),
    }
}

/// The same for a key in any case.
fn hash(key: &str) -> usize {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x0100_0193);
    let of = |key: &str| key.bytes().fold(0x811c_9dc5, step) as usize;
    if key.is_ascii() { of(key) } else { of(&lowered(key)) }
}
