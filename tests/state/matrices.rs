//! Sums, products and printing of matrices.

use nalgebra::{Matrix2, Vector2};
use units::state::{Covariance, Field, Matrix, Rate, State};
use units::{Acceleration, Length, Ratio, Time, Velocity, qty};

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Track {
    x: Length,
    v: Velocity,
}

#[derive(Clone, Copy, Debug, State)]
struct Fix {
    x: Length,
}

fn kalman_step(x: Track, z: Fix, dt: Time) -> Option<(Track, Length)> {
    let q = Covariance::from_deviations(Track { x: qty!(2 m), v: qty!(0 m/s) });
    let r = Covariance::from_deviations(Fix { x: qty!(4 m) });

    let f = Matrix::<Track, Track>::identity().with(Track::x, Track::v, dt);
    let h = Matrix::<Fix, Track>::zero().with(Fix::x, Track::x, Ratio::from(1.0));
    let p = Covariance::<Track>::from_deviations(Track { x: qty!(1 m), v: qty!(2 m/s) });

    let (x, p) = (f * x, f * p * f.transpose() + q);
    let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse()?;
    let x = x + gain * (z - h * x);
    let spread: Length = p.get(Track::x, Track::x).sqrt();
    Some((x, spread))
}

#[test]
fn a_kalman_step_gives_what_is_worked_by_hand() {
    // P becomes [[9, 4], [4, 4]], so the gain is [9, 4] / 25 and the surprise is 25 m.
    let start = Track { x: qty!(0 m), v: qty!(5 m/s) };
    let (x, spread) = kalman_step(start, Fix { x: qty!(30 m) }, qty!(1 s)).unwrap();
    assert!(x.x.is_close(qty!(14 m)) && x.v.is_close(qty!(9 m/s)), "{x:?}");
    assert_eq!(spread, qty!(3 m));
}

fn update<S: State, Z: State>(
    (x, p): (S, Covariance<S>),
    (z, r): (Z, Covariance<Z>),
    h: Matrix<Z, S>,
) -> Option<(S, Covariance<S>)> {
    let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse()?;
    Some((x + gain * z.change_from(h * x), (Matrix::identity() - gain * h) * p))
}

#[test]
fn a_generic_filter_needs_one_bound_on_each_state() {
    type Single = crate::Track<f32>;
    let x = Single { x: qty!(0 m), v: qty!(1 m/s) };
    let p = Covariance::from_deviations(Single { x: qty!(2 m), v: qty!(1 m/s) });
    let h = Matrix::<Length<f32>, Single>::zero().with(Field::whole(), Single::x, 1.0.into());
    let (x, p) =
        update((x, p), (qty!(6f32 m), Covariance::from_deviations(qty!(2f32 m))), h).unwrap();
    assert_eq!((x.x, p.get(Single::x, Single::x)), (qty!(3f32 m), qty!(2f32 m^2)));
    assert_eq!(p * 2f32, p + p);

    let pair = (qty!(0 m), qty!(1 s));
    let p = Covariance::from_deviations((qty!(1 m), qty!(1 s)));
    let (x, _) = update((pair, p), ((qty!(2 m), qty!(3 s)), p), Matrix::identity()).unwrap();
    assert_eq!(x, (qty!(1 m), qty!(2 s)));
}

#[test]
fn the_continuous_form_times_a_time_is_a_step() {
    let a = Matrix::<Rate<Track>, Track>::zero().with(Track::x, Track::v, Ratio::from(1.0)).with(
        Rate::<Track>::v,
        Track::x,
        qty!(-4 Hz^2),
    );
    let rate = a * Track { x: qty!(1 m), v: qty!(3 m/s) };
    assert_eq!(rate, Rate::<Track> { x: qty!(3 m/s), v: qty!(-4 m/s^2) });

    let step: Matrix<Track, Track> = Matrix::identity() + a * qty!(0.5 s);
    assert_eq!(step.to_nalgebra(), Matrix2::new(1.0, 0.5, -2.0, 1.0));
    assert_eq!(a.over::<Track, _, _>(qty!(0.5 s)), a * qty!(0.5 s));

    let b = Matrix::<Rate<Track>, Acceleration>::zero().with(Track::v, Field::whole(), 1.0.into());
    let push: Matrix<Track, Acceleration> = b.over(qty!(2 s));
    assert_eq!(push * qty!(3 m/s^2), Track { x: qty!(0 m), v: qty!(6 m/s) });
}

#[test]
fn it_has_the_operators_of_nalgebra() {
    let (a, b) = (Matrix2::new(1.0, 2.0, 3.0, 4.0), Matrix2::new(5.0, -6.0, 7.0, 8.0));
    let [m, n] = [a, b].map(Matrix::<Track, Track>::from_nalgebra);
    assert_eq!(m.get(Track::v, Track::x), qty!(3 Hz));
    assert_eq!((m * n).to_nalgebra(), a * b);
    assert_eq!((2.0 * m - n / 4.0 + -m * 3.0).to_nalgebra(), 2.0 * a - b / 4.0 - a * 3.0);
    assert_eq!((m * 0.5).transpose().to_nalgebra(), a.transpose() * 0.5);
    assert_eq!(m.transpose().get(Track::v, Track::x), qty!(2 s));

    let mut changed = m;
    changed += n;
    changed *= 4.0;
    changed -= m;
    changed /= 2.0;
    assert_eq!(changed.to_nalgebra(), ((a + b) * 4.0 - a) / 2.0);

    let x = Track::from_nalgebra(Vector2::new(1.0, -1.0));
    assert_eq!(x, Track { x: qty!(1 m), v: qty!(-1 m/s) });
    assert_eq!((m * x).to_nalgebra(), Vector2::new(-1.0, -1.0));
    assert_eq!(size_of_val(&m), size_of_val(&a));
}

#[test]
fn a_covariance_is_set_on_both_sides() {
    let p = Covariance::from_deviations(Track { x: qty!(2 m), v: qty!(3 m/s) });
    let tied = p.with_symmetric(Track::x, Track::v, qty!(3 m^2/s));
    assert_eq!(tied, p.with_correlation(Track::v, Track::x, 0.5));
    assert_eq!(tied.correlation(Track::v, Track::x), 0.5);
    assert_eq!(p.with(Track::x, Track::v, qty!(6 m^2/s)).symmetrized(), tied);
    assert_eq!(tied.with_deviation(Track::v, qty!(3 m/s)), p);
    assert_eq!(tied.deviations(), Track { x: qty!(2 m), v: qty!(3 m/s) });
}

#[test]
#[should_panic(expected = "a correlation is from -1 to 1, not 36")]
fn a_correlation_is_no_percentage() {
    let _ = Covariance::<Track>::zero().with_correlation(Track::x, Track::v, 36.0);
}

#[test]
fn debug_prints_a_table() {
    let p = Covariance::from_deviations(Track { x: qty!(2 m), v: qty!(3 m/s) });
    let table = ["         x          v", "x    4 m^2    0 m^2/s", "v  0 m^2/s  9 m^2/s^2"];
    assert_eq!(format!("{p:?}"), table.join("\n"));

    let h = Matrix::<Length<[f64; 2]>, (Time, Fix)>::zero();
    let table = ["           0  1.x", "[0]  0.0 m/s  0.0", "[1]  0.0 m/s  0.0"];
    assert_eq!(format!("{h:.1?}"), table.join("\n"));
}
