//! Modules from a project's own definition files.

mod own;
mod places;
mod plain;
mod shared;
