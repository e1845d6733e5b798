//! Counts of steps, as another crate uses them.

#![allow(clippy::type_complexity, reason = "it counts the parts of what `Qty!` expands to")]

mod arithmetic;
mod conversions;
mod floats;
mod integrations;
mod literals;
mod oracle;
mod stored;
mod systems;
mod text;
