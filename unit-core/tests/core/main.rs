//! The crate as its users see it. All modules share one binary, which links once.

mod calls;
mod catalogue;
mod converter;
mod decibels;
mod dynamic;
mod encodings;
mod files;
mod gauges;
mod imports;
mod kinds;
mod layers;
mod learned;
mod limits;
mod loose;
mod messages;
mod properties;
mod ratios;
mod spellings;
mod strict;
mod support;
mod tables;
