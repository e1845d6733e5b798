//! What the functions of `math` take.

use super::Quantity;
use crate::dim;
use crate::number::Real;
use crate::typelevel::dimension::Measurable;

/// A quantity, or a float as a dimensionless one.
#[diagnostic::on_unimplemented(message = "expected a quantity or a float, found `{Self}`")]
pub trait Operand {
    type Dimension: Measurable;
    type Number;

    fn quantity(this: Self) -> Quantity<Self::Dimension, Self::Number>;
}

#[diagnostic::do_not_recommend]
impl<T: Real> Operand for T {
    type Dimension = dim::Dimensionless;
    type Number = T;

    #[inline]
    fn quantity(this: T) -> Quantity<dim::Dimensionless, T> {
        Quantity::from_base(this)
    }
}

impl<D: Measurable, T> Operand for Quantity<D, T> {
    type Dimension = D;
    type Number = T;

    #[inline]
    fn quantity(this: Self) -> Self {
        this
    }
}
