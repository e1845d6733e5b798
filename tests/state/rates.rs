//! One integrator for every sort of state.

use crate::{Track, shop};
use units::constants::STANDARD_GRAVITY as G;
use units::number::Real;
use units::state::{Rate, State, jacobian};
use units::{Length, Temperature, Time, Velocity, qty};

pub fn rk4<S: State>(s: S, dt: Time, f: impl Fn(S) -> Rate<S>) -> S {
    let k1 = f(s);
    let k2 = f(s + k1 * (dt / 2.0));
    let k3 = f(s + k2 * dt * 0.5);
    let k4 = f(s + k3 * dt);
    s + (k1 + k2 * 2.0 + k3 * 2.0 + k4) / 6.0 * dt
}

#[test]
fn a_struct_falls() {
    #[derive(Clone, Copy, Debug, State)]
    struct Ball {
        h: Length,
        v: Velocity,
    }
    let fall = |ball: Ball| Rate::<Ball> { h: ball.v, v: -G };
    let start = Ball { h: qty!(100 m), v: qty!(0 m/s) };
    let ball = rk4(start, qty!(2 s), fall);
    assert!(ball.h.is_close(qty!(80.3867 m)) && ball.v.is_close(qty!(-19.6133 m/s)), "{ball:?}");
    assert_eq!((start + qty!(1 s) * (2.0 * fall(start) - fall(start))).v, -G * qty!(1 s));
    assert_eq!(format!("{:?}", fall(start)), "RateOfBall { h: 0 m/s, v: -9.80665 m/s^2 }");
}

#[test]
fn a_quantity_and_a_tuple_are_states() {
    let (room, tau) = (qty!(20 degC), qty!(100 s));
    let cool = |tea: Temperature| (room - tea) / tau;
    let tea = (0..100).fold(qty!(90 degC), |tea, _| rk4(tea, qty!(1 s), cool));
    assert!(tea.is_close(room + qty!(70 delta_degC) / std::f64::consts::E), "{tea}");

    let (h, v) = rk4((qty!(100 m), qty!(0 m/s)), qty!(2 s), |(_, v)| (v, -G).into());
    assert!(h.is_close(qty!(80.3867 m)) && v.is_close(qty!(-19.6133 m/s)));

    assert_eq!(rk4(qty!(1f32 m), qty!(2 s), |_| qty!(3f32 m/s).into()), qty!(7f32 m));
    let cash = rk4(shop::qty!(1 USD), qty!(2 s), |_| shop::qty!(3 USD/s).into());
    assert_eq!(cash, shop::qty!(7 USD));
}

#[test]
fn a_step_serves_every_number_and_has_a_jacobian() {
    fn spring<T: Real>(start: Track<T>) -> Track<T> {
        let stiffness = qty!(1 Hz^2).cast::<T>();
        rk4(start, qty!(0.1 s), |s| Rate::<Track<T>> { x: s.v, v: -stiffness * s.x })
    }
    let single = spring(Track::<f32> { x: qty!(1 m), v: qty!(0 m/s) });
    assert!(single.x.is_close(qty!(1f32 m) * 0.1f32.cos()));

    let (_, f) = jacobian(spring, Track { x: qty!(1 m), v: qty!(0 m/s) });
    assert!(f.get(Track::x, Track::v).is_close_rel(qty!(1 s) * 0.1f64.sin(), 1e-5));
    assert!(f.get(Track::v, Track::x).is_close_rel(qty!(-1 Hz) * 0.1f64.sin(), 1e-5));
}
