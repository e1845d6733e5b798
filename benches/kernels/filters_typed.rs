//! One step of a Kalman filter with 2, 6 and 15 states. `filters_bare.rs` has the same without units.

use nalgebra::{Matrix3, Vector3};
use units::state::{Covariance, Field, Matrix, State};
use units::{Acceleration, Angle, AngularVelocity, Length, Ratio, Time, Velocity};

#[derive(Clone, Copy, State)]
pub struct Two {
    pub x: Length,
    pub v: Velocity,
}

#[derive(Clone, Copy, State)]
pub struct Six {
    pub x: Length<Vector3<f64>>,
    pub v: Velocity<Vector3<f64>>,
}

#[derive(Clone, Copy, State)]
pub struct Fifteen {
    pub x: Length<Vector3<f64>>,
    pub v: Velocity<Vector3<f64>>,
    pub attitude: Angle<Vector3<f64>>,
    pub force_bias: Acceleration<Vector3<f64>>,
    pub spin_bias: AngularVelocity<Vector3<f64>>,
}

#[derive(Clone, Copy, State)]
pub struct Fix {
    pub x: Length<Vector3<f64>>,
}

/// A state with its covariance.
pub type Estimate<S> = (S, Covariance<S>);

#[inline(always)]
fn step<S: State, Z: State>(
    (x, p): &Estimate<S>,
    (f, q): (Matrix<S, S>, &Covariance<S>),
    h: Matrix<Z, S>,
    (z, r): &Estimate<Z>,
) -> Option<Estimate<S>> {
    let (x, p) = (f * *x, f * *p * f.transpose() + *q);
    let gain = p * h.transpose() * (h * p * h.transpose() + *r).try_inverse()?;
    Some((x + gain * z.change_from(h * x), (Matrix::identity() - gain * h) * p))
}

#[inline(never)]
pub fn two(
    now: &Estimate<Two>,
    q: &Covariance<Two>,
    fix: &Estimate<Length>,
    dt: Time,
) -> Option<Estimate<Two>> {
    let f = Matrix::<Two, Two>::identity().with(Two::x, Two::v, dt);
    let h = Matrix::<Length, Two>::zero().with(Field::whole(), Two::x, Ratio::from(1.0));
    step(now, (f, q), h, fix)
}

#[inline(never)]
pub fn six(
    now: &Estimate<Six>,
    q: &Covariance<Six>,
    fix: &Estimate<Fix>,
    dt: Time,
) -> Option<Estimate<Six>> {
    let one = Matrix3::<f64>::identity() * Ratio::from(1.0);
    let f = Matrix::<Six, Six>::identity().with(Six::x, Six::v, one * dt);
    step(now, (f, q), Matrix::<Fix, Six>::zero().with(Fix::x, Six::x, one), fix)
}

#[inline(never)]
pub fn fifteen(
    now: &Estimate<Fifteen>,
    q: &Covariance<Fifteen>,
    fix: &Estimate<Fix>,
    dt: Time,
) -> Option<Estimate<Fifteen>> {
    let one = Matrix3::<f64>::identity() * Ratio::from(1.0);
    let f = Matrix::<Fifteen, Fifteen>::identity()
        .with(Fifteen::x, Fifteen::v, one * dt)
        .with(Fifteen::v, Fifteen::force_bias, -one * dt)
        .with(Fifteen::attitude, Fifteen::spin_bias, -one * dt);
    step(now, (f, q), Matrix::<Fix, Fifteen>::zero().with(Fix::x, Fifteen::x, one), fix)
}
