//! The typed quantities and the macros, as another crate uses them.

mod builds;
mod catalogue;
mod consumers;
mod decibels;
mod interface;
mod kinds;
mod layers;
mod pairs;
mod physics;
mod project;
mod uom;

mod macros {
    mod differential;
    mod floats;
    mod fragments;
    mod generated;
    mod hygiene;
    mod limits;
    mod literals;
    mod precedence;
    mod rust;
    mod scopes;
    mod values;
}

mod quantity {
    mod angles;
    mod arrays;
    mod constants;
    mod generic;
    mod methods;
    mod operators;
    mod parts;
    mod printing;
    mod temperature;
    mod text;
}

mod system;

/// Asserts that two quantities are equal but for rounding.
#[macro_export]
macro_rules! assert_close {
    ($left:expr, $right:expr) => {
        match $left {
            left => assert!(left.is_close($right), "{left:#?} is not {}", stringify!($right)),
        }
    };
}
