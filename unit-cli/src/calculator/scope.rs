//! What the calculations of one line share: the meaning of names, and a bound on their work.

use crate::explain::Shown;
use crate::limits;
use crate::problem::{Problem, Result};
use std::cell::Cell;
use std::collections::BTreeMap;
use units::{DynQuantity, Registry};

pub type Variables = BTreeMap<String, DynQuantity>;

#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub registry: &'a Registry,
    pub shown: Shown,
    pub variables: &'a Variables,
    /// How many were done for this line.
    pub operations: &'a Cell<usize>,
}

impl Scope<'_> {
    pub fn is_variable(self, name: &str) -> bool {
        self.variables.contains_key(name)
    }

    pub(super) fn count_operation(self) -> Result<()> {
        self.operations.set(self.operations.get() + 1);
        self.check_operations()
    }

    pub fn check_operations(self) -> Result<()> {
        if self.operations.get() <= limits::OPERATIONS {
            return Ok(());
        }
        let limit = limits::OPERATIONS;
        let message =
            format!("trying each reading takes more than the limit of {limit} operations");
        Err(Problem::new(message)
            .with_help("write `to` before the target, and spell each unit exactly"))
    }

    pub(super) fn is_unit(self, name: &str) -> bool {
        self.registry.unit(name).is_ok()
    }
}
