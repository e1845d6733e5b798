//! The typed filter against the same one in bare nalgebra, whose derivatives are written by hand.

use nalgebra::{Matrix3, SMatrix, SVector, UnitQuaternion, Vector3};
use navigation::filter::{Error, Filter};
use navigation::simulation::{DT, Flight};
use std::f64::consts::{PI, TAU};
use units::qty;
use units::state::State;

type Square = SMatrix<f64, 15, 15>;

struct Bare {
    position: Vector3<f64>,
    velocity: Vector3<f64>,
    attitude: UnitQuaternion<f64>,
    force_bias: Vector3<f64>,
    spin_bias: Vector3<f64>,
    p: Square,
}

fn diagonal(blocks: [f64; 5]) -> Square {
    Square::from_diagonal(&SVector::from_fn(|row, _| blocks[row / 3]))
}

impl Bare {
    fn predict(&mut self, force: Vector3<f64>, spin: Vector3<f64>, dt: f64) {
        let (force, spin) = (force - self.force_bias, spin - self.spin_bias);
        let rotation = self.attitude.to_rotation_matrix().into_inner();
        let mut growth = Square::zeros();
        for (row, column, block) in [
            (0, 3, Matrix3::identity()),
            (3, 6, -rotation * force.cross_matrix()),
            (3, 9, -rotation),
            (6, 6, -spin.cross_matrix()),
            (6, 12, -Matrix3::identity()),
        ] {
            growth.fixed_view_mut::<3, 3>(row, column).copy_from(&block);
        }
        let step = Square::identity() + growth * dt;
        self.p = step * self.p * step.transpose() + diagonal([0.0, 2.5e-5, 4e-8, 1e-8, 1e-12]) * dt;

        let acceleration = rotation * force - Vector3::z() * 9.80665;
        self.position += self.velocity * dt + acceleration * dt * dt / 2.0;
        self.velocity += acceleration * dt;
        self.attitude *= UnitQuaternion::from_scaled_axis(spin * dt);
    }

    fn update(&mut self, beacon: Vector3<f64>, seen: Vector3<f64>) {
        let to_body = self.attitude.inverse().to_rotation_matrix().into_inner();
        let d = to_body * (beacon - self.position);
        let (range, flat) = (d.norm(), d.xy().norm());
        let mut surprise = seen - Vector3::new(range, d.y.atan2(d.x), d.z.atan2(flat));
        surprise.y = (surprise.y + PI).rem_euclid(TAU) - PI;

        let by_offset = Matrix3::from_columns(&[
            d / range,
            Vector3::new(-d.y, d.x, 0.0) / (flat * flat),
            Vector3::new(-d.x * d.z / flat, -d.y * d.z / flat, flat) / (range * range),
        ])
        .transpose();
        let mut h = SMatrix::<f64, 3, 15>::zeros();
        h.fixed_columns_mut::<3>(0).copy_from(&(-by_offset * to_body));
        h.fixed_columns_mut::<3>(6).copy_from(&(by_offset * d.cross_matrix()));

        let r = Matrix3::from_diagonal(&Vector3::new(0.25, 25e-6, 25e-6));
        let gain = self.p * h.transpose() * (h * self.p * h.transpose() + r).try_inverse().unwrap();
        let error = gain * surprise;
        self.position += error.fixed_rows::<3>(0);
        self.velocity += error.fixed_rows::<3>(3);
        self.attitude *= UnitQuaternion::from_scaled_axis(error.fixed_rows::<3>(6).into_owned());
        self.force_bias += error.fixed_rows::<3>(9);
        self.spin_bias += error.fixed_rows::<3>(12);
        let kept = Square::identity() - gain * h;
        self.p = kept * self.p * kept.transpose() + gain * r * gain.transpose();
    }
}

#[test]
fn it_is_the_bare_filter_and_it_finds_the_vehicle() {
    let mut flight = Flight::new(7);
    let guess = flight.first_guess();
    let mut typed = Filter::new(guess);
    let mut bare = Bare {
        position: guess.position.into_base(),
        velocity: guess.velocity.into_base(),
        attitude: guess.attitude,
        force_bias: Vector3::zeros(),
        spin_bias: Vector3::zeros(),
        p: diagonal([25.0, 1.0, 0.0025, 0.04, 1e-4]),
    };

    let mut distances = Vec::new();
    for _ in 0..500 {
        let readings = flight.step();
        let inertial = readings.inertial;
        typed.predict(inertial, DT);
        bare.predict(inertial.force.into_base(), inertial.spin.into_base(), 0.02);
        if let Some((beacon, seen)) = readings.beacon {
            distances.push(typed.update(beacon, seen).unwrap());
            bare.update(beacon.into_base(), seen.to_nalgebra());
        }
    }

    let estimate = typed.estimate;
    assert!((estimate.position.into_base() - bare.position).norm() < 1e-9);
    assert!((estimate.velocity.into_base() - bare.velocity).norm() < 1e-9);
    assert!(estimate.attitude.angle_to(&bare.attitude) < 1e-7);
    assert!((estimate.bias.force.into_base() - bare.force_bias).norm() < 1e-9);
    assert!((estimate.bias.spin.into_base() - bare.spin_bias).norm() < 1e-11);
    let deviations = bare.p.diagonal().map(f64::sqrt);
    let gaps = (typed.covariance.to_nalgebra() - bare.p)
        .component_div(&(deviations * deviations.transpose()));
    assert!(gaps.amax() < 1e-8, "{}", gaps.amax());

    // It started 5 m off. Honest deviations give a mean squared distance of three, one for each reading.
    let error = (estimate.position - flight.truth.position).norm();
    let deviation = typed.covariance.deviation(Error::position).norm();
    assert!(error < deviation * 3.0 && deviation < qty!(1 m), "{error}, {deviation}");
    let mean = distances.iter().sum::<f64>() / distances.len() as f64;
    assert!((2.0..4.0).contains(&mean), "{mean}");
}

#[test]
fn its_source_never_leaves_the_types() {
    for source in [
        include_str!("../src/filter.rs"),
        include_str!("../src/simulation.rs"),
        include_str!("../src/main.rs"),
    ] {
        for escape in ["into_base", "from_base", "as_base", "_nalgebra"] {
            assert!(!source.contains(escape), "{escape}");
        }
    }
}
