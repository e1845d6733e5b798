//! A table of one quantity against another.

use units::generic::{Amount, Scalar};

/// Rows of `x` and `y`, with straight lines between them.
pub struct Table<X, Y> {
    rows: Vec<(X, Y)>,
}

impl<X: Scalar, Y: Scalar> Table<X, Y> {
    /// A table, if `x` rises from each row to the next.
    pub fn new(rows: Vec<(X, Y)>) -> Option<Self> {
        rows.is_sorted_by(|a, b| a.0 < b.0).then_some(Self { rows })
    }

    /// The value at `x`, if that is between two rows.
    pub fn at(&self, x: X) -> Option<Y> {
        let pair = self.rows.windows(2).find(|pair| pair[0].0 <= x && x <= pair[1].0)?;
        let ((x0, y0), (x1, y1)) = (pair[0], pair[1]);
        Some(y0.lerp(y1, (x - x0).ratio(x1 - x0)))
    }
}
