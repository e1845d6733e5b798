//! Inverses, solutions and distances, and the matrices that have none.

use crate::Track;
use nalgebra::{Matrix2, Matrix3, SMatrix, Vector3};
use units::number::Real;
use units::state::{Covariance, Field, Matrix, State, jacobian};
use units::{Length, Mass, Time, qty};

type Mixed<T = f64> = (Length<T>, Time<T>, Mass<T>);

#[test]
fn solutions_are_those_of_nalgebra() {
    type Five = (Length<[f64; 3]>, Track);
    let mut random = fastrand::Rng::with_seed(21);
    for _ in 0..50 {
        let a = SMatrix::<f64, 5, 5>::from_fn(|_, _| random.f64() - 0.5);
        let b = SMatrix::<f64, 5, 1>::from_fn(|_, _| random.f64());
        let (m, state) = (Matrix::<Five, Five>::from_nalgebra(a), Five::from_nalgebra(b));
        assert_eq!(m.try_inverse().unwrap().to_nalgebra(), a.try_inverse().unwrap());
        assert_eq!(m.solve_lu(state).unwrap().to_nalgebra(), a.lu().solve(&b).unwrap());

        let square = a * a.transpose();
        let (p, factors) = (Covariance::<Five>::from_nalgebra(square), square.cholesky().unwrap());
        assert_eq!(p.solve_cholesky(m).unwrap().to_nalgebra(), factors.solve(&a));
        let distance = p.mahalanobis_squared(state).unwrap();
        assert!((distance / b.dot(&factors.solve(&b)) - 1.0).abs() < 1e-12);
    }
}

#[test]
fn a_weighted_state_has_reciprocal_dimensions() {
    let p = Covariance::from_deviations(Track { x: qty!(2 m), v: qty!(4 m/s) });
    let residual = Track { x: qty!(6 m), v: qty!(16 m/s) };
    let weighted = p.solve_cholesky(residual).unwrap();
    assert_eq!(weighted.get(Track::v), qty!(1 s/m));
    assert_eq!(format!("{weighted:?}"), "{x: 1.5 /m, v: 1 s/m}");
    assert_eq!(p * weighted, residual);
    assert_eq!(p.mahalanobis_squared(residual), Some(25.0));
}

#[test]
fn a_singular_matrix_gives_none_though_rounding_hides_it() {
    let mut random = fastrand::Rng::with_seed(3);
    let state = (qty!(1 m), qty!(1 s), qty!(1 kg));
    let mut hidden = 0;
    for _ in 0..200 {
        let column = Vector3::from_fn(|_, _| random.f64() * 10f64.powi(random.i32(-6..6)));
        let pair = Matrix2::from_fn(|r, c| column[r] * column[c]);
        hidden += usize::from(pair.try_inverse().is_some());
        assert_eq!(Covariance::<Track>::from_nalgebra(pair).try_inverse(), None);

        let p = Covariance::<Mixed>::from_nalgebra(column * column.transpose());
        assert_eq!(p.try_inverse(), None);
        assert_eq!(p.solve_lu(state), None);
        assert_eq!(p.mahalanobis_squared(state), None);
    }
    assert!(hidden > 20, "nalgebra alone inverts only {hidden}");

    let tenths = Matrix3::new(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);
    for numbers in [tenths, Matrix3::zeros(), Matrix3::identity() * f64::NAN] {
        let m = Matrix::<Mixed, Mixed>::from_nalgebra(numbers);
        assert_eq!((m.try_inverse(), m.solve_lu(state)), (None, None));
    }
}

#[test]
fn the_sizes_of_units_make_no_matrix_singular() {
    // The determinants of the first two leave the range of an `f32`.
    for sizes in [[1e14f32, 1e14, 1e14], [1e-18, 1e-18, 1e-18], [1e-18, 1.0, 1e18]] {
        let p = Covariance::<Mixed<f32>>::from_nalgebra(Matrix3::from_diagonal(&sizes.into()));
        let inverse = p.try_inverse().unwrap();
        assert!(((inverse * p).to_nalgebra() - Matrix3::identity()).amax() < 1e-6);
        assert!(p.solve_lu(p).is_some() && p.solve_cholesky(p).is_some());
    }
}

#[test]
fn cholesky_refuses_what_is_no_covariance() {
    let x = Track { x: qty!(1 m), v: qty!(1 m/s) };
    let p = Covariance::from_deviations(x);
    assert_eq!(p.with(Track::x, Track::v, qty!(0.5 m^2/s)).solve_cholesky(x), None);
    assert_eq!(p.with_symmetric(Track::x, Track::v, qty!(2 m^2/s)).solve_cholesky(x), None);
    assert_eq!((-p).mahalanobis_squared(x), None);
}

#[test]
fn a_solution_keeps_its_derivative() {
    fn start<T: Real>(dt: Time<T>) -> Length<T> {
        let step = Matrix::<Track<T>, Track<T>>::identity().with(Track::x, Track::v, dt);
        let end = Track { x: qty!(10 m).cast::<T>(), v: qty!(3 m/s).cast::<T>() };
        (step * step).solve_lu(end).unwrap().x
    }
    let (x, slope) = jacobian(start, qty!(1 s));
    assert_eq!((x, slope.get(Field::whole(), Field::whole())), (qty!(4 m), qty!(-6 m/s)));
}
