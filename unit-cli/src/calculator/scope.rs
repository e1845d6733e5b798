//! What the names in a calculation can stand for.

use std::collections::BTreeMap;
use units::{DynQuantity, Registry};

pub type Variables = BTreeMap<String, DynQuantity>;

#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub registry: &'a Registry,
    pub variables: &'a Variables,
}

impl Scope<'_> {
    pub fn is_variable(self, name: &str) -> bool {
        self.variables.contains_key(name)
    }

    pub(super) fn is_unit(self, name: &str) -> bool {
        self.registry.unit(name).is_ok()
    }
}
