//! Counts of steps, as another crate uses them.

mod arithmetic;
mod conversions;
mod floats;
mod literals;
mod oracle;
mod systems;
mod text;
