//! Runs the Rust examples of the README and the manual as tests, and checks the pages.

// A module for each page, which `build.rs` finds.
#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));

#[cfg(test)]
mod features;
#[cfg(test)]
mod links;
#[cfg(test)]
mod pages;
#[cfg(test)]
mod reader;
#[cfg(test)]
mod unit_list;
