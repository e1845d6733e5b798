//! The optional features of `units`, all switched on, against the real crates.

mod approx;
mod bare;
mod binary;
mod complex;
mod counts;
mod decibels;
mod duration;
mod formats;
mod glam;
mod inference;
mod nalgebra;
mod ndarray;
mod prefixed;
mod reading;
mod round_trip;
mod samples;
mod samples_more;
mod schema;
mod support;
mod systems;

units::system!(mod brew = "files/brew.txt");
units::system!(mod shop = "files/shop.txt");
