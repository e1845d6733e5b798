//! The inside of the program `from-uom`, which rewrites a project that uses uom so that it uses
//! `units`. Its manual is `docs/tasks/from-uom.md`. This library serves that program and its tests, and
//! may change in any release.
//!
//! | step | where |
//! |---|---|
//! | read the manifests, the code and the examples in its comments | `project`, `manifest`, `source` |
//! | find what each path names | `scopes`, `uom` |
//! | find which expressions are quantities | `infer` |
//! | write edits for the code, and notes for a person | `rewrite`, `notes` |
//! | make the edits, and check that the result is Rust | `plan`, `edits` |

#![doc(hidden)]

mod edits;
mod files;
mod infer;
mod manifest;
mod notes;
mod plan;
mod project;
mod rewrite;
mod scopes;
mod source;
pub mod uom;

pub use manifest::Origin;
pub use plan::{Change, Plan, Remark};
