//! What only a symmetric matrix can do: a covariance, or the inverse of one.

use super::element::{Element, Over};
use super::operators::are_amounts;
use super::{Matrix, RightSide};
use crate::number::{Number, Real};
use crate::state::axis::{Axis, Leaf, One, column_of};
use crate::state::change::{Change, ChangeIn};
use crate::state::decomposition::Method;
use crate::state::field::{Field, FieldType};
use crate::state::grid::{self, convert};
use crate::state::reciprocal::Reciprocal;
use nalgebra::U1;

/// The covariance of the state `S`. Its element `(r, c)` has the dimension of `r` times `c`.
///
/// # Example
///
/// ```
/// use units::state::{Covariance, State};
/// use units::{Length, Velocity, qty};
///
/// #[derive(Clone, Copy, State)]
/// struct Track {
///     x: Length,
///     v: Velocity,
/// }
///
/// let p = Covariance::from_deviations(Track { x: qty!(2 m), v: qty!(3 m/s) })
///     .with_correlation(Track::x, Track::v, 0.5);
/// assert_eq!(p.get(Track::v, Track::x), qty!(3 m^2/s));
/// assert_eq!(p.deviation(Track::x), qty!(2 m));
/// ```
pub type Covariance<S> = Matrix<S, Reciprocal<S>>;

const POINT: &str = "the deviation of a point, such as a `Temperature`, is a difference; use `with_deviation` or `deviation` for each field";

impl<S: Axis> Covariance<S> {
    /// The covariance of independent fields that have these standard deviations.
    ///
    /// The build fails if a field is a point, whose deviation is a difference. Start from
    /// [`zero`](Self::zero) then, and use [`with_deviation`](Self::with_deviation).
    #[inline]
    pub fn from_deviations(deviations: S) -> Self {
        const { assert!(are_amounts::<S, S>(), "{}", POINT) };
        Self::zero().with_deviations_at(0, &deviations)
    }

    /// The standard deviation of every field. The build fails if one is a point.
    #[inline]
    pub fn deviations(&self) -> S {
        const { assert!(are_amounts::<S, S>(), "{}", POINT) };
        S::read_numbers(self.roots().column.as_slice())
    }

    /// The standard deviation of one field.
    #[inline]
    pub fn deviation<P: FieldType>(&self, field: Field<S::Names, P>) -> ChangeIn<S, P> {
        self.roots().get(field)
    }

    /// The same covariance, where one field has this standard deviation and is independent of the rest.
    #[inline]
    pub fn with_deviation<P: FieldType>(
        self,
        field: Field<S::Names, P>,
        deviation: ChangeIn<S, P>,
    ) -> Self {
        self.with_deviations_at(field.start, &deviation)
    }

    #[inline]
    fn with_deviations_at(mut self, start: usize, part: &impl Axis) -> Self {
        for (index, deviation) in (start..).zip(column_of(part).as_slice()) {
            self.grid.fill_row(index, grid::Entry(Real::ZERO));
            self.grid.fill_column(index, grid::Entry(Real::ZERO));
            self.grid[(index, index)].0 = convert(deviation.0 * deviation.0);
        }
        self
    }

    #[inline]
    pub(in crate::state) fn roots(&self) -> Change<S> {
        Change { column: grid::from_fn::<_, S::Size, U1>(|row, _| self.at(row, row).sqrt()) }
    }

    /// The coefficient of correlation between two scalar fields, from -1 to 1.
    #[inline]
    pub fn correlation<P: ScalarField, Q: ScalarField>(
        &self,
        a: Field<S::Names, P>,
        b: Field<S::Names, Q>,
    ) -> S::Number {
        self.at(a.start, b.start) / self.product_of_deviations(a.start, b.start)
    }

    /// The same covariance, with this coefficient of correlation between two scalar fields. Set their
    /// deviations first.
    ///
    /// # Panics
    ///
    /// If the coefficient is not from -1 to 1, or the two fields are the same.
    #[inline]
    #[track_caller]
    pub fn with_correlation<P: ScalarField, Q: ScalarField>(
        mut self,
        a: Field<S::Names, P>,
        b: Field<S::Names, Q>,
        coefficient: S::Number,
    ) -> Self {
        assert!(
            coefficient.approximate().abs() <= 1.0,
            "a correlation is from -1 to 1, not {coefficient}"
        );
        assert!(a.start != b.start, "a correlation is between two different fields");
        let covariance = coefficient * self.product_of_deviations(a.start, b.start);
        self.grid[(a.start, b.start)].0 = covariance;
        self.grid[(b.start, a.start)].0 = covariance;
        self
    }

    #[inline]
    fn product_of_deviations(&self, a: usize, b: usize) -> S::Number {
        self.at(a, a).sqrt() * self.at(b, b).sqrt()
    }

    /// The square of the Mahalanobis distance of a residual, which is an `S` or a [`Change<S>`](Change).
    ///
    /// It is `None` where [`solve_cholesky`](Self::solve_cholesky) is.
    #[inline]
    pub fn mahalanobis_squared<B: RightSide<S, Columns = f64>>(
        &self,
        residual: B,
    ) -> Option<S::Number> {
        let residual = B::to_matrix(residual);
        let weighted = self.solve(Method::Cholesky, &residual)?;
        let terms = residual.grid.as_slice().iter().zip(weighted.grid.as_slice());
        Some(terms.map(|(a, b)| a.0 * b.0).sum())
    }
}

/// These take a covariance, or the inverse of one.
impl<R: Axis<Flipped = C>, C: Axis<Size = R::Size>> Matrix<R, C> {
    /// The same matrix with an element or block replaced, and its mirror image too.
    #[inline]
    pub fn with_symmetric<P: FieldType, Q: FieldType>(
        mut self,
        row: Field<R::Names, P>,
        column: Field<C::Names, Q>,
        element: Element<R::Part<P>, C::Part<Q>>,
    ) -> Self
    where
        R::Part<P>: Over<C::Part<Q>>,
    {
        let block = <R::Part<P>>::to_block(element);
        self.put(column.start, row.start, &block.transpose());
        self.put(row.start, column.start, &block);
        self
    }

    /// The mean of the matrix and its transpose, which removes the asymmetry that rounding leaves.
    #[inline]
    pub fn symmetrized(&self) -> Self {
        let half: R::Number = Number::constant(0.5);
        Self::from_fn(|row, column| (self.at(row, column) + self.at(column, row)) * half)
    }

    /// The `x` for which `self * x` is `right`, by the Cholesky decomposition.
    ///
    /// It is `None` unless the matrix is symmetric and positive definite. Two mirrored elements may
    /// differ by a thousandth of the product of their deviations.
    #[inline]
    pub fn solve_cholesky<B: RightSide<R>>(&self, right: B) -> Option<B::Solution<C>> {
        self.solve(Method::Cholesky, &B::to_matrix(right)).map(B::solution)
    }
}

/// A field that is one number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scalar, so it has no one coefficient of correlation",
    note = "for a vector or an inner state, use the block: `get` and `with_symmetric`"
)]
pub trait ScalarField {}

#[diagnostic::do_not_recommend]
impl<D, P: Axis<Form = Leaf<D, One>>> ScalarField for P {}
