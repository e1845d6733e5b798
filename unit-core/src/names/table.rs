//! The hash table of whole spellings, and the list of prefixes.

use super::{Id, Scope};

pub(super) const NONE: u32 = u32::MAX;

pub(crate) struct Spelling {
    start: u32,
    end: u32,
    pub definition: Id,
    /// The next spelling to try after this one: the imported name that it hides, or for a prefix
    /// the next with the same first byte.
    pub(super) next: u32,
    pub scope: Scope,
    pub is_long: bool,
    pub is_symbol: bool,
    /// Whether it has other readings, alone or with some prefix.
    pub has_alternatives: bool,
}

/// The table is open-addressed by hand because with std's `HashMap` a simple conversion takes 1.4
/// times the instructions, and a compound one 1.5 times, as counted by callgrind.
pub(crate) struct Table {
    keys: String,
    pub spellings: Vec<Spelling>,
    slots: Vec<u32>,
    /// For each first byte, the longest prefix that starts with it.
    pub(super) prefixes: [u32; 256],
    pub prefix_spellings: Vec<u32>,
    pub(super) longest: usize,
    pub(super) longest_prefix: usize,
    pub(super) most_words: usize,
}

impl Default for Table {
    fn default() -> Self {
        Self {
            keys: String::new(),
            spellings: Vec::new(),
            slots: vec![NONE; 8192],
            prefixes: [NONE; 256],
            prefix_spellings: Vec::new(),
            longest: "squared".len(),
            longest_prefix: 0,
            most_words: 1,
        }
    }
}

impl Table {
    pub fn reserve(&mut self, spellings: usize) {
        self.spellings.reserve(spellings);
        self.keys.reserve(spellings * 12);
    }

    /// Stores a spelling without making it findable.
    pub fn add(&mut self, key: &str, definition: Id, scope: Scope, is_symbol: bool) -> u32 {
        let start = self.keys.len() as u32;
        self.keys.push_str(key);
        let end = self.keys.len() as u32;
        self.spellings.push(Spelling {
            start,
            end,
            definition,
            next: NONE,
            scope,
            is_long: !is_symbol,
            is_symbol,
            has_alternatives: false,
        });
        self.spellings.len() as u32 - 1
    }

    /// Makes a spelling findable, and gives the one that it hides.
    pub fn insert(&mut self, spelling: u32, words: usize) -> Option<u32> {
        if self.spellings.len() * 2 > self.slots.len() {
            let size = self.spellings.len().next_power_of_two() * 4;
            for old in std::mem::replace(&mut self.slots, vec![NONE; size]) {
                if old != NONE {
                    let slot = self.slot(self.key(old).as_bytes());
                    self.slots[slot] = old;
                }
            }
        }
        let key = self.bytes(spelling);
        let slot = self.slot(key);
        self.make_room(key.len(), words);
        let hidden = std::mem::replace(&mut self.slots[slot], spelling);
        self.spellings[spelling as usize].next = hidden;
        (hidden != NONE).then_some(hidden)
    }

    /// Lets the parser read far enough for a name of `len` bytes.
    pub fn make_room(&mut self, len: usize, words: usize) {
        (self.longest, self.most_words) = (self.longest.max(len), self.most_words.max(words));
    }

    /// Makes a prefix findable, and gives the one that it hides.
    pub fn insert_prefix(&mut self, spelling: u32) -> Option<u32> {
        let (first, len) = (self.bytes(spelling)[0] as usize, self.bytes(spelling).len());
        let hidden = self
            .prefix_spellings
            .iter()
            .rfind(|&&other| self.bytes(other) == self.bytes(spelling))
            .copied();
        let (mut before, mut after) = (NONE, self.prefixes[first]);
        while after != NONE && self.bytes(after).len() > len {
            (before, after) = (after, self.spellings[after as usize].next);
        }
        self.spellings[spelling as usize].next = after;
        match before {
            NONE => self.prefixes[first] = spelling,
            _ => self.spellings[before as usize].next = spelling,
        }
        self.prefix_spellings.push(spelling);
        self.longest_prefix = self.longest_prefix.max(len);
        hidden
    }

    pub fn key(&self, spelling: u32) -> &str {
        let Spelling { start, end, .. } = self.spellings[spelling as usize];
        &self.keys[start as usize..end as usize]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn bytes(&self, spelling: u32) -> &[u8] {
        let Spelling { start, end, .. } = self.spellings[spelling as usize];
        &self.keys.as_bytes()[start as usize..end as usize]
    }

    /// The spelling of `key` in the latest scope that has one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn latest(&self, key: &[u8]) -> Option<u32> {
        let spelling = self.slots[self.slot(key)];
        if spelling == NONE { None } else { Some(spelling) }
    }

    /// The slot that holds `key`, or the empty one where it belongs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, key: &[u8]) -> usize {
        let (ends, mask) = (ends(key), self.slots.len() - 1);
        let mut hash = mix(ends.0, ends.1 ^ key.len() as u64);
        if key.len() > 16 {
            hash =
                key[8..].chunks_exact(8).fold(hash, |hash, middle| mix(hash, self::ends(middle).0));
        }
        let mut slot = hash as usize & mask;
        loop {
            let spelling = self.slots[slot];
            if spelling == NONE {
                return slot;
            }
            let found = self.bytes(spelling);
            if found.len() == key.len()
                && self::ends(found) == ends
                && (key.len() <= 16 || found == key)
            {
                return slot;
            }
            slot = (slot + 1) & mask;
        }
    }
}

/// The bytes at each end of a key. With its length, they tell apart any two of up to 16 bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
fn ends(key: &[u8]) -> (u64, u64) {
    match (key, key) {
        (&[a, b, c, d, e, f, g, h, ..], &[.., s, t, u, v, w, x, y, z]) => (
            u64::from_le_bytes([a, b, c, d, e, f, g, h]),
            u64::from_le_bytes([s, t, u, v, w, x, y, z]),
        ),
        (&[a, b, c, d, ..], &[.., w, x, y, z]) => {
            (u32::from_le_bytes([a, b, c, d]) as u64, u32::from_le_bytes([w, x, y, z]) as u64)
        }
        (&[first, ..], &[.., last]) => {
            ((first as u64) << 8 | key[key.len() / 2] as u64, last as u64)
        }
        _ => (0, 0),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn mix(a: u64, b: u64) -> u64 {
    let product = (a ^ 0x9e37_79b9_7f4a_7c15) as u128 * (b ^ 0xd6e8_feb8_6659_fd93) as u128;
    (product >> 64) as u64 ^ product as u64
}
