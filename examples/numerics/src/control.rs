//! A controller for any measurement and any output.

use units::Time;
use units::generic::{Amount, Scalar, Slope};

/// A PID controller in its standard form. It measures an `In` and drives an `Out`.
pub struct Pid<In: Scalar, Out: Slope<In>> {
    /// The output while there is no error.
    pub bias: Out,
    /// The change of the output for each unit of error.
    pub gain: Out::Slope,
    /// The time in which a steady error doubles the response to it.
    pub integral_time: Time,
    /// How far ahead the error is foreseen.
    pub derivative_time: Time,
    /// The integral of the error so far, over the integral time.
    accumulated: In::Change,
    last_error: Option<In::Change>,
}

impl<In: Scalar, Out: Slope<In>> Pid<In, Out> {
    /// A controller that has seen no error yet.
    pub fn new(bias: Out, gain: Out::Slope, integral_time: Time, derivative_time: Time) -> Self {
        let (accumulated, last_error) = (In::Change::zero(), None);
        Self { bias, gain, integral_time, derivative_time, accumulated, last_error }
    }

    /// The output for a measurement that comes a time `step` after the last.
    pub fn update(&mut self, target: In, measured: In, step: Time) -> Out {
        let error = target - measured;
        let growth = error - self.last_error.replace(error).unwrap_or(error);
        self.accumulated += error * step.ratio(self.integral_time);
        let foreseen = growth * self.derivative_time.ratio(step);
        self.bias + Out::rise(self.gain, error + self.accumulated + foreseen)
    }
}
