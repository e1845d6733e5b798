//! A damped spring, stepped with `f64` and with quantities. It is built with no optimisation, and
//! prints the seconds that the version named by its argument takes.

use std::hint::black_box;
use std::time::Instant;
use units::{Length, Mass, Qty, Time, Velocity, qty};

/// The same text for both versions.
macro_rules! spring {
    ($name:ident($X:ty, $V:ty, $M:ty, $K:ty, $C:ty, $T:ty)) => {
        fn $name(mut x: $X, mut v: $V, rest: $X, mass: $M, k: $K, c: $C, dt: $T) -> $X {
            let mut steps_left = 2_000_000;
            while steps_left > 0 {
                let force = -(k * (x - rest)) - c * v;
                let acceleration = force / mass;
                x += v * dt + 0.5 * acceleration * dt * dt;
                v += acceleration * dt;
                if x < rest {
                    v *= 0.9999999;
                }
                steps_left -= 1;
            }
            x
        }
    };
}

spring!(plain(f64, f64, f64, f64, f64, f64));
spring!(typed(Length, Velocity, Mass, Qty![N / m], Qty![kg / s], Time));

fn main() {
    let is_typed = std::env::args().any(|argument| argument == "typed");
    let start = Instant::now();
    black_box(if is_typed {
        let (k, c) = (qty!(40 N/m), qty!(0.01 kg/s));
        typed(qty!(2 m), qty!(0 m/s), qty!(1 m), qty!(3 kg), k, c, qty!(0.1 ms)).into_base()
    } else {
        plain(2.0, 0.0, 1.0, 3.0, 40.0, 0.01, 1e-4)
    });
    print!("{}", start.elapsed().as_secs_f64());
}
