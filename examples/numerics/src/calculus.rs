//! Stepping, solving and integrating.

use units::generic::{Amount, Integral, Scalar, Slope};

/// The value of `y` one `step` after `x`, by the classic Runge-Kutta method.
pub fn rk4<X: Scalar, Y: Slope<X>>(
    rate: impl Fn(X, Y) -> Y::Slope,
    (x, y): (X, Y),
    step: X::Change,
) -> Y {
    let half = step / 2.0;
    let k1 = rate(x, y);
    let k2 = rate(x + half, y + Y::rise(k1, half));
    let k3 = rate(x + half, y + Y::rise(k2, half));
    let k4 = rate(x + step, y + Y::rise(k3, step));
    y + Y::rise((k1 + k2 * 2.0 + k3 * 2.0 + k4) / 6.0, step)
}

/// The `x` at which a function reaches `target`, by Newton's method. The function gives its value and
/// its slope. The result is `None` if fifty steps do not bring one within `tolerance`.
pub fn newton<X: Scalar, Y: Slope<X>>(
    function: impl Fn(X) -> (Y, Y::Slope),
    target: Y,
    mut x: X,
    tolerance: X::Change,
) -> Option<X> {
    for _ in 0..50 {
        let (y, slope) = function(x);
        let step = Y::run(target - y, slope);
        x += step;
        if step.abs() <= tolerance {
            return Some(x);
        }
    }
    None
}

/// The area under some samples, which are in the order of `x`, by the trapezoid rule.
pub fn trapezoid<X: Scalar, Y: Amount + Integral<X>>(samples: &[(X, Y)]) -> Y::Integral {
    let strip = |(x0, y0): (X, Y), (x1, y1): (X, Y)| (y0 + y1) / 2.0 * (x1 - x0);
    samples.windows(2).map(|pair| strip(pair[0], pair[1])).sum()
}
