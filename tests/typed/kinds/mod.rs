//! Kinds and points. The mistakes that they refuse are in `tests/ui`.

mod amounts;
mod files;
mod gauges;
mod points;
mod text;
