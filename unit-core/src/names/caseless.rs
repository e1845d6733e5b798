//! The names that a spelling could be when case is ignored, those of hidden lines included.

use super::{Name, Names};
use crate::base::limits;
use std::borrow::Cow;

/// It is built on first use, since most programs never need it.
pub(super) struct Index {
    all: Chains,
    /// The spellings of hidden lines alone, which are few.
    hidden: Chains,
    /// In small letters, for each first byte.
    prefixes: Vec<Vec<(String, u32)>>,
}

/// Spellings chained by the hash of their small letters, in the order of their definitions. They
/// hold no text, since a one-off command would wait for the copying.
struct Chains {
    first: Vec<Option<u32>>,
    next: Vec<Option<u32>>,
}

impl Chains {
    fn new(names: &Names, is_wanted: impl Fn(u32) -> bool) -> Self {
        let count = names.table.spellings.len();
        let (mut first, mut next) = (vec![None; count.next_power_of_two()], vec![None; count]);
        for spelling in (0..count as u32).rev().filter(|&spelling| is_wanted(spelling)) {
            let chain = hash(&comparable(names.key(spelling))) & (first.len() - 1);
            next[spelling as usize] = first[chain].replace(spelling);
        }
        Self { first, next }
    }

    /// The spellings that may be `key`, which is [`comparable`].
    fn candidates(&self, key: &str) -> impl Iterator<Item = u32> + use<'_> {
        let first = self.first[hash(key) & (self.first.len() - 1)];
        std::iter::successors(first, |&spelling| self.next[spelling as usize])
    }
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

    /// The names of hidden lines that `key` is in their own case.
    pub fn find_hidden(&self, key: &str) -> Vec<Name> {
        let mut found = Vec::new();
        self.any_among(&self.index().hidden, key, |name| {
            found.extend(self.is_written(name, key).then_some(name));
            found.len() > limits::READINGS
        });
        found
    }

    /// Whether any name that is `key` without case passes a test.
    pub fn any_match(&self, key: &str, test: impl FnMut(Name) -> bool) -> bool {
        self.any_among(&self.index().all, key, test)
    }

    fn any_among(&self, chains: &Chains, key: &str, mut test: impl FnMut(Name) -> bool) -> bool {
        let key = comparable(key);
        let Some(first) = key.bytes().next() else { return false };
        if self.whole_matches(chains, &key).any(&mut test) {
            return true;
        }
        self.index().prefixes[usize::from(first.to_ascii_lowercase())].iter().any(
            |(text, prefix)| {
                let Some((head, stem)) = key.split_at_checked(text.len()) else { return false };
                if stem.is_empty() || !head.eq_ignore_ascii_case(text) {
                    return false;
                }
                let apart = stem.strip_prefix('_').filter(|_| !self.spelling(*prefix).is_symbol);
                (self.whole_matches(chains, apart.unwrap_or(stem)))
                    .filter_map(|stem| self.with_prefix(stem, *prefix))
                    // A whole name wins over a prefix here too: `MIN` is never a milli-inch.
                    .filter(|&name| self.kind(name).is_hidden() || self.is_findable(name))
                    .any(&mut test)
            },
        )
    }

    /// Whether two names differ in spelling alone.
    pub fn same_unit(&self, a: Name, b: Name) -> bool {
        a.unit == b.unit && self.prefix_of(a) == self.prefix_of(b)
    }

    /// Whether `key` is the name in its own case.
    pub fn is_written(&self, name: Name, key: &str) -> bool {
        let stem = self.table.bytes(name.spelling);
        match name.prefix() {
            None => key.as_bytes() == stem,
            Some(prefix) => (key.as_bytes().strip_prefix(self.table.bytes(prefix)))
                .is_some_and(|rest| rest.strip_prefix(b"_").unwrap_or(rest) == stem),
        }
    }

    fn is_findable(&self, name: Name) -> bool {
        self.find(self.written(name).as_bytes(), self.root()) == Some(name)
    }

    /// The whole names that are `key` without case.
    fn whole_matches(&self, chains: &Chains, key: &str) -> impl Iterator<Item = Name> {
        let is_key = move |&spelling: &u32| {
            let text = self.table.bytes(spelling);
            text.eq_ignore_ascii_case(key.as_bytes())
                || (!text.is_ascii() && comparable(self.key(spelling)) == key)
        };
        let name = |spelling| Name::whole(self.spelling(spelling).definition, spelling);
        chains.candidates(key).filter(is_key).map(name)
    }

    fn index(&self) -> &Index {
        self.caseless.get_or_init(|| {
            let is_hidden = |spelling| {
                let entry = self.entry(self.spelling(spelling).definition);
                entry.kind.is_hidden() && entry.spellings.contains(&spelling)
            };
            let is_name = |spelling| is_hidden(spelling) || self.whole_name(spelling).is_some();
            let mut prefixes = vec![Vec::new(); 256];
            for &prefix in &self.table.prefix_spellings {
                let text = self.key(prefix).to_lowercase();
                prefixes[usize::from(text.as_bytes()[0])].push((text, prefix));
            }
            Index {
                all: Chains::new(self, is_name),
                hidden: Chains::new(self, is_hidden),
                prefixes,
            }
        })
    }
}

/// The key in a form that differs from its other cases in ASCII letters at most.
fn comparable(key: &str) -> Cow<'_, str> {
    if key.is_ascii() { key.into() } else { key.to_lowercase().into() }
}

/// The same for ASCII letters of either case.
fn hash(key: &str) -> usize {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x0100_0193);
    key.bytes().fold(0x811c_9dc5, step) as usize
}
