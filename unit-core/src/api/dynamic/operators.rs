//! The operators on run-time units and quantities, for values and references alike.

use super::{DynQuantity, DynUnit};
use crate::algebra::Operation;
use crate::base::error::Error;
use crate::number::Exponent;
use std::ops::{Add, Div, Mul, Neg, Sub};

macro_rules! operator {
    ($Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty) -> $Output:ty $body:block) => {
        operator!(@one $Trait $method $a $b $Output, $body $A, $B);
        operator!(@one $Trait $method $a $b $Output, $body &$A, $B);
        operator!(@one $Trait $method $a $b $Output, $body $A, &$B);
        operator!(@one $Trait $method $a $b $Output, $body &$A, &$B);
    };
    (@one $Trait:ident $method:ident $a:ident $b:ident $Output:ty, $body:block $A:ty, $B:ty) => {
        impl $Trait<$B> for $A {
            type Output = Result<$Output, Error>;

            fn $method(self, other: $B) -> Self::Output {
                let ($a, $b) = (&self, &other);
                $body
            }
        }
    };
}

operator!(Add::add(a: DynQuantity, b: DynQuantity) -> DynQuantity { a.combine(Operation::Add, b) });
operator!(Sub::sub(a: DynQuantity, b: DynQuantity) -> DynQuantity { a.combine(Operation::Subtract, b) });
operator!(Mul::mul(a: DynQuantity, b: DynQuantity) -> DynQuantity { a.combine(Operation::Multiply, b) });
operator!(Div::div(a: DynQuantity, b: DynQuantity) -> DynQuantity { a.combine(Operation::Divide, b) });
operator!(Mul::mul(a: DynQuantity, b: f64) -> DynQuantity { a.combine(Operation::Multiply, &a.plain(number(b))?) });
operator!(Div::div(a: DynQuantity, b: f64) -> DynQuantity { a.combine(Operation::Divide, &a.plain(number(b))?) });
operator!(Mul::mul(a: f64, b: DynQuantity) -> DynQuantity { b.plain(number(a))?.combine(Operation::Multiply, b) });
operator!(Div::div(a: f64, b: DynQuantity) -> DynQuantity { b.plain(number(a))?.combine(Operation::Divide, b) });
operator!(Mul::mul(a: DynUnit, b: DynUnit) -> DynUnit { a.times(b, Exponent::ONE) });
operator!(Div::div(a: DynUnit, b: DynUnit) -> DynUnit { a.times(b, Exponent::whole(-1)) });

/// Takes the number out of one reference or two.
fn number(value: &impl std::borrow::Borrow<f64>) -> f64 {
    *value.borrow()
}

/// Changes the sign of the number and keeps the unit, so that `-(40 °C)` is `-40 °C`.
impl Neg for &DynQuantity {
    type Output = DynQuantity;

    fn neg(self) -> DynQuantity {
        self.negated()
    }
}

impl Neg for DynQuantity {
    type Output = Self;

    fn neg(self) -> Self {
        self.negated()
    }
}
