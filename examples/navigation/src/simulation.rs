//! A seeded flight among beacons, with noisy sensors.

use crate::filter::{Error, Inertial, SIGHTING_NOISE, Sighting, Vehicle};
use nalgebra::{UnitQuaternion, Vector3};
use units::constants::STANDARD_GRAVITY;
use units::{Length, Time, qty, unit};

/// The time between two readings of the inertial sensors.
pub const DT: Time = qty!(20 ms);

/// What the vehicle senses in one step.
#[derive(Clone, Copy, Debug)]
pub struct Readings {
    /// Its inertial sensors, at the start of the step.
    pub inertial: Inertial,
    /// At the end of every tenth step, the place of a beacon and its sighting.
    pub beacon: Option<(Length<Vector3<f64>>, Sighting)>,
}

/// A vehicle that circles and weaves.
#[derive(Debug)]
pub struct Flight {
    /// Where it really is.
    pub truth: Vehicle,
    steps: usize,
    random: fastrand::Rng,
}

impl Flight {
    /// The flight that a seed gives.
    pub fn new(seed: u64) -> Self {
        let truth = Vehicle {
            position: unit!(m).of(Vector3::new(0.0, -100.0, 50.0)),
            velocity: unit!(m / s).of(Vector3::new(10.0, 0.0, 0.0)),
            attitude: UnitQuaternion::identity(),
            bias: Inertial {
                force: unit!(m / s ^ 2).of(Vector3::new(0.1, -0.05, 0.08)),
                spin: unit!(mrad / s).of(Vector3::new(2.0, -3.0, 4.0)),
            },
        };
        Self { truth, steps: 0, random: fastrand::Rng::with_seed(seed) }
    }

    /// What a navigator believes at the start: a little off, and with no idea of the biases.
    pub fn first_guess(&self) -> Vehicle {
        let mut guess = self.truth;
        guess.correct(Error {
            position: unit!(m).of(Vector3::new(3.0, -4.0, 2.0)),
            velocity: unit!(m / s).of(Vector3::new(0.5, 0.5, -0.3)),
            attitude: unit!(mrad).of(Vector3::new(20.0, -10.0, 30.0)),
            force_bias: -guess.bias.force,
            spin_bias: -guess.bias.spin,
        });
        guess
    }

    /// Flies on by [`DT`].
    pub fn step(&mut self) -> Readings {
        let weave = (DT * self.steps as f64 * qty!(0.5 rad/s)).cos();
        let turning = unit!(m / s ^ 2).of(Vector3::new(0.0, 1.0, 0.0));
        let lift = self.truth.attitude.inverse() * (Vector3::z() * STANDARD_GRAVITY);
        let exact = Inertial {
            force: lift + turning + self.truth.bias.force,
            spin: unit!(rad / s).of(Vector3::new(0.1 * weave, 0.0, 0.1)) + self.truth.bias.spin,
        };
        let inertial = Inertial {
            force: exact.force + self.noise() * qty!(0.035 m/s^2),
            spin: exact.spin + self.noise() * qty!(1.4 mrad/s),
        };
        self.truth.advance(exact, DT);
        self.steps += 1;
        Readings { inertial, beacon: self.steps.is_multiple_of(10).then(|| self.sighting()) }
    }

    fn sighting(&mut self) -> (Length<Vector3<f64>>, Sighting) {
        const BEACONS: [[f64; 3]; 3] =
            [[300.0, 0.0, 0.0], [-200.0, 250.0, 10.0], [-150.0, -300.0, 5.0]];

        let beacon = unit!(m).of(Vector3::from(BEACONS[self.steps / 10 % BEACONS.len()]));
        let noise = Sighting {
            range: SIGHTING_NOISE.range * self.normal(),
            bearing: SIGHTING_NOISE.bearing * self.normal(),
            elevation: SIGHTING_NOISE.elevation * self.normal(),
        };
        (beacon, self.truth.sight(beacon, Error::NONE) + noise)
    }

    fn noise(&mut self) -> Vector3<f64> {
        Vector3::from_fn(|_, _| self.normal())
    }

    /// A normal deviate, by the method of Box and Muller.
    fn normal(&mut self) -> f64 {
        let radius = (-2.0 * (1.0 - self.random.f64()).ln()).sqrt();
        radius * (std::f64::consts::TAU * self.random.f64()).cos()
    }
}
