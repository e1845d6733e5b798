//! The `@list` lines, which hold the names that the rules for loose text go by.

use super::Catalog;
use crate::measure::Signature;

impl Catalog {
    /// The entries of one list, from all its lines.
    pub fn list(&self, name: &str) -> impl Iterator<Item = &str> {
        debug_assert!(self.lists.iter().any(|(own, _)| *own == name), "there is no list `{name}`");
        let lines = self.lists.iter().filter(move |(own, _)| *own == name);
        lines.flat_map(|(_, entries)| entries.split(',').map(str::trim))
    }

    pub fn lists(&self, name: &str, entry: &str) -> bool {
        self.list(name).any(|listed| listed == entry)
    }

    /// Whether a dimension is a power of one of the base dimensions in a list.
    pub fn lists_base(&self, name: &str, signature: &Signature) -> bool {
        self.list(name).any(|base| self.is_power_of(signature, base))
    }

    /// Whether a list has one of the names of a dimension.
    pub fn lists_dimension(&self, name: &str, signature: &Signature, is_point: bool) -> bool {
        let named = self.named(signature, is_point && self.has_points(signature));
        named.is_some_and(|named| named.names.iter().any(|own| self.lists(name, own)))
    }
}
