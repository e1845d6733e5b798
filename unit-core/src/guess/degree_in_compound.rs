//! Degree in compound: `°C` is a difference of temperature in `°C/W` and `ppm/°C`.
//!
//! A point on a scale cannot be multiplied, so nothing else can be meant. It does not count where the
//! whole is still a temperature, as `2 million °C` is.

use super::{Reading, Shape, Word};

impl Word<'_> {
    pub(super) fn take_steps(&self, reading: &mut Reading) {
        if let Some(steps) = self.catalog.steps_of(reading.name) {
            let scale = std::mem::replace(&mut reading.name, steps);
            if reading.shape == Shape::Name {
                reading.shape = Shape::StepsOf(scale);
            }
        }
    }
}
