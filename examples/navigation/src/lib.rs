//! An inertial navigator that sights beacons: an error-state Kalman filter of 15 states.
//!
//! The [`filter`] integrates an accelerometer and a gyroscope, and corrects itself by the range and
//! the direction of beacons at known places. The [`simulation`] gives it a flight to follow.

pub mod filter;
pub mod simulation;
