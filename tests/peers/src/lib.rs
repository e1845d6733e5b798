//! Runs the examples of the manual's page that needs uom.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/tasks/from-uom.md")]
mod from_uom {}
