//! Telling the inverse of a matrix from what rounding makes of a singular one.

use super::Float;

/// Whether an inverse means anything, given each element of the matrix beside the mirrored one of the
/// inverse.
///
/// Each product says how far a rounding of that element moves the determinant, whatever the units of
/// the rows and columns. With their signs the products add up to the size of the matrix, so too small a
/// sum means that a determinant overflowed.
#[inline]
pub(crate) fn is_sound_inverse<F: Float>(pairs: impl Iterator<Item = (F, F)>) -> bool {
    let sum: F = pairs.map(|(element, mirrored)| F::abs_of(element * mirrored)).sum();
    (F::nearest_to(0.5)..F::nearest_to(0.25 / F::ULP_OF_ONE)).contains(&sum)
}

/// The sum of the sizes of the terms of a determinant, for a matrix of two to four rows.
///
/// A determinant that is far smaller is what rounding left of them, and so is an inverse made with it.
#[inline]
pub(crate) fn size_of_terms<F: Float>(rows: usize, element: impl Fn(usize, usize) -> F) -> F {
    let at = |row, column| F::abs_of(element(row, column));
    let two = |a, b| at(0, a) * at(1, b) + at(0, b) * at(1, a);
    let three = |a, b, c| at(2, a) * two(b, c) + at(2, b) * two(a, c) + at(2, c) * two(a, b);
    match rows {
        2 => two(0, 1),
        3 => three(0, 1, 2),
        _ => {
            let others = [three(1, 2, 3), three(0, 2, 3), three(0, 1, 3), three(0, 1, 2)];
            (0..4).map(|column| at(3, column) * others[column]).sum()
        }
    }
}
