//! Counts of steps, as another crate uses them.

mod arithmetic;
mod conversions;
mod floats;
mod integrations;
mod literals;
mod oracle;
mod stored;
mod systems;
mod text;
