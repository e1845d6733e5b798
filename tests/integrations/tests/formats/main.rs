//! What the features `serde` and `schemars` read and write, against the real crates.

mod awkward;
mod bare;
mod binary;
mod chosen_units;
mod counts;
mod decibels;
mod duration;
mod kinds;
mod prefixed;
mod reading;
mod round_trip;
mod samples;
mod schema;
mod strict;
mod support;
mod systems;
mod untagged;
mod wrappers;

units::system!(mod brew = "files/brew.txt");
units::system!(mod shop = "files/shop.txt");
