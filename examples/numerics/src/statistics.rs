//! The spread of some readings, and the line through them.

use units::generic::{Amount, Scalar, Slope, Square};

/// The standard deviation of a sample, which needs two readings or more.
pub fn standard_deviation<Y: Square>(readings: &[Y]) -> Option<Y::Change> {
    let mean = Y::mean(readings).filter(|_| readings.len() > 1)?;
    let squares: Y::Square = readings.iter().map(|&y| (y - mean) * (y - mean)).sum();
    Some(Y::root(squares / (readings.len() - 1) as f64))
}

/// A straight line.
pub struct Line<X: Scalar, Y: Slope<X>> {
    /// One point that it passes through.
    pub through: (X, Y),
    /// Its slope.
    pub slope: Y::Slope,
}

impl<X: Scalar, Y: Slope<X>> Line<X, Y> {
    /// The line of least squares, if the points have two values of `x` or more.
    pub fn fit(points: &[(X, Y)]) -> Option<Self> {
        let (xs, ys) = (points.iter().map(|point| point.0), points.iter().map(|point| point.1));
        let span = xs.clone().reduce(X::max)? - xs.clone().reduce(X::min)?;
        let (mean_x, mean_y) = (X::mean(xs)?, Y::mean(ys)?);
        // The slope is Σ dx·dy / Σ dx·dx. With one `dx` of each as a plain weight, no square is needed.
        let (mut rise, mut run) = (Y::Change::zero(), X::Change::zero());
        for &(x, y) in points {
            let weight = (x - mean_x).ratio(span);
            rise += (y - mean_y) * weight;
            run += (x - mean_x) * weight;
        }
        (span > X::Change::zero()).then(|| Self { through: (mean_x, mean_y), slope: rise / run })
    }

    /// The value at `x`.
    pub fn at(&self, x: X) -> Y {
        self.through.1 + Y::rise(self.slope, x - self.through.0)
    }
}
