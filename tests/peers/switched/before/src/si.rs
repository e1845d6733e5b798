//! The project's own names for what it takes from its library of units.

use uom::si;

pub use si::f64::{
    Length,
    Mass, // Of the vehicle.
    TemperatureInterval,
    ThermodynamicTemperature as Temperature,
};
pub use si::mass::pound;
pub use si::temperature_interval::{degree_celsius as celsius_step, kelvin};
pub use si::thermodynamic_temperature::{degree_celsius, kelvin as kelvin_abs};

/// An alias, which has no parameter for its float.
pub type Speed = si::f64::Velocity;
