//! One type for each exponent from -12 to 12, in halves.

use super::list::{Cons, List, Nil};
use super::naming::{Node, System};
use super::roots::Divisible;
use super::tuple::{Base, Powers};

/// The sum of two exponents where it is out of range.
pub enum ExponentOutOfRange {}

/// The exponent `N / D` as a base power writes it.
pub struct Fraction<const N: i8, const D: u8>;

#[diagnostic::on_unimplemented(
    message = "an exponent in a type goes from -12 to 12 in halves, in lowest terms"
)]
pub trait InRange {
    type Exponent: Exponent;
}

/// The operations on an exponent. `P2` is two halves, `M1` minus one half, and `Z0` zero.
pub trait Exponent: Table {
    const HALVES: i8;
    type Negated: Exponent;
    /// Where it does not divide, this is itself; the bound `Divisible` refuses that.
    type Half: Exponent;
    type Third: Exponent;
    /// `A + Self`: one or more steps through the table, from the row of `A`.
    type AddTo<A: Exponent>: Exponent;
    /// `A - Self`.
    type TakeFrom<A: Exponent>: Exponent;
    /// The list of this exponent alone, which for zero is empty.
    type Alone: List;
    /// Takes this exponent's branch from `N`, and goes on with `Rest`.
    type Walk<S: System, N: Node<S>, Rest: List>: Node<S>;
    /// Appends this power of `B`, unless it is zero.
    type Put<S: System, B: Base<S>, P: Powers<S>>: Powers<S>;
}

// The trait `Table`, the 49 types and their implementations.
unit_macros::exponent_table!();

impl Exponent for ExponentOutOfRange {
    const HALVES: i8 = 0;
    type Negated = Self;
    type Half = Self;
    type Third = Self;
    type AddTo<A: Exponent> = Self;
    type TakeFrom<A: Exponent> = Self;
    type Alone = Cons<Self, Nil>;
    type Walk<S: System, N: Node<S>, Rest: List> = Rest::Refuse<S, Self>;
    type Put<S: System, B: Base<S>, P: Powers<S>> = P;
}
