//! The filters of `filters_typed.rs`, in bare nalgebra.

use nalgebra::{Matrix3, SMatrix, SVector};

pub type Square<const N: usize> = SMatrix<f64, N, N>;
/// A state with its covariance.
pub type Estimate<const N: usize> = (SVector<f64, N>, Square<N>);

#[inline(always)]
fn step<const N: usize, const M: usize>(
    (x, p): &Estimate<N>,
    (f, q): (Square<N>, &Square<N>),
    h: SMatrix<f64, M, N>,
    (z, r): &Estimate<M>,
) -> Option<Estimate<N>> {
    let (x, p) = (f * x, f * p * f.transpose() + q);
    let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse()?;
    Some((x + gain * (z - h * x), (Square::identity() - gain * h) * p))
}

#[inline(never)]
pub fn two(now: &Estimate<2>, q: &Square<2>, fix: &Estimate<1>, dt: f64) -> Option<Estimate<2>> {
    step(now, (Square::<2>::new(1.0, dt, 0.0, 1.0), q), SMatrix::identity(), fix)
}

#[inline(never)]
pub fn six(now: &Estimate<6>, q: &Square<6>, fix: &Estimate<3>, dt: f64) -> Option<Estimate<6>> {
    let mut f = Square::<6>::identity();
    f.fixed_view_mut::<3, 3>(0, 3).copy_from(&(Matrix3::identity() * dt));
    step(now, (f, q), SMatrix::identity(), fix)
}

#[inline(never)]
pub fn fifteen(
    now: &Estimate<15>,
    q: &Square<15>,
    fix: &Estimate<3>,
    dt: f64,
) -> Option<Estimate<15>> {
    let (mut f, one) = (Square::<15>::identity(), Matrix3::<f64>::identity());
    f.fixed_view_mut::<3, 3>(0, 3).copy_from(&(one * dt));
    f.fixed_view_mut::<3, 3>(3, 9).copy_from(&(-one * dt));
    f.fixed_view_mut::<3, 3>(6, 12).copy_from(&(-one * dt));
    step(now, (f, q), SMatrix::identity(), fix)
}
