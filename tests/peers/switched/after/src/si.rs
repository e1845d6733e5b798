//! The project's own names for what it takes from its library of units.


pub use units::{
    Length,
    Mass, // Of the vehicle.
    TemperatureInterval,
    ThermodynamicTemperature as Temperature,
};

/// An alias, which has no parameter for its float.
pub type Speed = units::Velocity;
