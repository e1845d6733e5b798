//! A module in a folder.

pub mod accounts;
