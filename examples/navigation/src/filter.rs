//! The filter. The compiler checks the dimension of every element of its matrices.

use nalgebra::{Matrix3, UnitQuaternion, Vector3};
use units::constants::STANDARD_GRAVITY;
use units::number::Real;
use units::state::{Covariance, Matrix, Rate, Reciprocal, State, jacobian};
use units::{Acceleration, Angle, AngularVelocity, Length, Ratio, Time, Velocity, qty, unit};

/// What the estimate may be wrong by. The filter keeps its covariance.
#[derive(Clone, Copy, Debug, State)]
pub struct Error<T: Real = f64> {
    /// In the world's axes, of which z is up.
    pub position: Length<Vector3<T>>,
    /// In the world's axes.
    pub velocity: Velocity<Vector3<T>>,
    /// A small rotation about the body's axes.
    pub attitude: Angle<Vector3<T>>,
    /// What the accelerometer reads too much.
    pub force_bias: Acceleration<Vector3<T>>,
    /// What the gyroscope reads too much.
    pub spin_bias: AngularVelocity<Vector3<T>>,
}

impl Error {
    /// No error.
    pub const NONE: Self = Self {
        position: Length::ZERO,
        velocity: Velocity::ZERO,
        attitude: Angle::ZERO,
        force_bias: Acceleration::ZERO,
        spin_bias: AngularVelocity::ZERO,
    };
}

/// A beacon as the vehicle sees it.
#[derive(Clone, Copy, Debug, State)]
pub struct Sighting<T: Real = f64> {
    /// Its distance.
    pub range: Length<T>,
    /// Its angle to the left of the nose.
    pub bearing: Angle<T>,
    /// Its angle above the wings.
    pub elevation: Angle<T>,
}

/// One reading of the inertial sensors, in the body's axes.
#[derive(Clone, Copy, Debug)]
pub struct Inertial {
    /// The specific force: acceleration less gravity.
    pub force: Acceleration<Vector3<f64>>,
    /// The rate of turn.
    pub spin: AngularVelocity<Vector3<f64>>,
}

/// Where a vehicle is, how it moves, and how its sensors err.
#[derive(Clone, Copy, Debug)]
pub struct Vehicle {
    /// In the world's axes.
    pub position: Length<Vector3<f64>>,
    /// In the world's axes.
    pub velocity: Velocity<Vector3<f64>>,
    /// The rotation from the body's axes to the world's.
    pub attitude: UnitQuaternion<f64>,
    /// What its sensors read too much.
    pub bias: Inertial,
}

/// The standard deviations of a sighting.
pub const SIGHTING_NOISE: Sighting =
    Sighting { range: qty!(0.5 m), bearing: qty!(5 mrad), elevation: qty!(5 mrad) };

impl Vehicle {
    /// Moves on by one reading of the sensors.
    pub fn advance(&mut self, reading: Inertial, dt: Time) {
        let acceleration =
            self.attitude * (reading.force - self.bias.force) - Vector3::z() * STANDARD_GRAVITY;
        self.position += (self.velocity + acceleration * dt / 2.0) * dt;
        self.velocity += acceleration * dt;
        self.turn((reading.spin - self.bias.spin) * dt);
    }

    /// Adds an error to the estimate.
    pub fn correct(&mut self, error: Error) {
        self.position += error.position;
        self.velocity += error.velocity;
        self.turn(error.attitude);
        self.bias.force += error.force_bias;
        self.bias.spin += error.spin_bias;
    }

    fn turn(&mut self, angle: Angle<Vector3<f64>>) {
        self.attitude *= UnitQuaternion::from_scaled_axis(angle.get(unit!(rad)));
    }

    /// How a beacon would look if the estimate were wrong by a small `error`.
    pub fn sight<T: Real>(&self, beacon: Length<Vector3<f64>>, error: Error<T>) -> Sighting<T> {
        let offset = (beacon - self.position).cast::<T>() - error.position;
        let axes = [Vector3::x(), Vector3::y(), Vector3::z()];
        let seen: Length<Vector3<T>> = Length::from_elements(
            axes.map(|axis| offset.dot((self.attitude * axis).map(T::constant))),
        );
        let seen = seen - error.attitude.cross(seen).per_radian();
        Sighting {
            range: seen.norm(),
            bearing: seen.y().atan2(seen.x()),
            elevation: seen.z().atan2(seen.x().hypot(seen.y())),
        }
    }
}

/// The estimate, and how far it may be wrong.
#[derive(Clone, Copy, Debug)]
pub struct Filter {
    /// The best estimate.
    pub estimate: Vehicle,
    /// The covariance of its error.
    pub covariance: Covariance<Error>,
}

impl Filter {
    /// A filter that starts from a rough estimate.
    pub fn new(estimate: Vehicle) -> Self {
        let each = Vector3::repeat(1.0);
        let deviations = Error {
            position: each * qty!(5 m),
            velocity: each * qty!(1 m/s),
            attitude: each * qty!(50 mrad),
            force_bias: each * qty!(0.2 m/s^2),
            spin_bias: each * qty!(10 mrad/s),
        };
        Self { estimate, covariance: Covariance::from_deviations(deviations) }
    }

    /// Follows one reading of the inertial sensors.
    pub fn predict(&mut self, reading: Inertial, dt: Time) {
        let Vehicle { attitude, bias, .. } = self.estimate;
        let (force, spin) = (reading.force - bias.force, reading.spin - bias.spin);
        let one = Matrix3::<f64>::identity() * Ratio::from(1.0);

        // How fast each error grows from the others.
        let growth = Matrix::<Rate<Error>, Error>::zero()
            .with(Error::position, Error::velocity, one)
            .with(Error::velocity, Error::attitude, -(attitude * force.cross_matrix()).per_radian())
            .with(Error::velocity, Error::force_bias, -(attitude * one))
            .with(Error::attitude, Error::attitude, -spin.cross_matrix().per_radian())
            .with(Error::attitude, Error::spin_bias, -one);
        // How fast noise adds to their variances.
        let noise = Matrix::<Rate<Error>, Reciprocal<Error>>::zero()
            .with(Error::velocity, Error::velocity, one * qty!(2.5e-5 m^2/s^3))
            .with(Error::attitude, Error::attitude, one * qty!(4e-8 rad^2/s))
            .with(Error::force_bias, Error::force_bias, one * qty!(1e-8 m^2/s^5))
            .with(Error::spin_bias, Error::spin_bias, one * qty!(1e-12 rad^2/s^3));

        let step = Matrix::identity() + growth * dt;
        self.covariance = step * self.covariance * step.transpose() + noise * dt;
        self.estimate.advance(reading, dt);
    }

    /// Corrects the estimate by the sighting of a beacon, and gives the squared Mahalanobis distance
    /// of that sighting from the expected one. It is `None` if the covariance has broken down.
    pub fn update(&mut self, beacon: Length<Vector3<f64>>, seen: Sighting) -> Option<f64> {
        let (expected, h) = jacobian(|error| self.estimate.sight(beacon, error), Error::NONE);
        let mut surprise = seen - expected;
        surprise.bearing = surprise.bearing.wrap_to_pi();

        let (p, r) = (self.covariance, Covariance::from_deviations(SIGHTING_NOISE));
        let spread = h * p * h.transpose() + r;
        let distance = spread.mahalanobis_squared(surprise)?;
        let gain = p * h.transpose() * spread.try_inverse()?;
        self.estimate.correct(gain * surprise);

        // Joseph's form keeps the covariance symmetric and positive.
        let kept = Matrix::identity() - gain * h;
        self.covariance = kept * p * kept.transpose() + gain * r * gain.transpose();
        Some(distance)
    }
}
