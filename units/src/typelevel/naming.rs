//! Systems of dimensions, and the trie that finds a dimension's name.

use super::list::List;
use super::tuple::{Base, NoPowers, Powers};
use crate::typelevel::dimension::AnyDimension;
use core::marker::PhantomData;

/// The types of one definition file.
pub trait System: Sized + 'static {
    type Root: Node<Self>;
    type FirstBase: Base<Self>;
    type Dimensionless: AnyDimension<System = Self>;
    /// `D` for the built-in system, and `Own<D>` for any other.
    type Wrap<D: AnyDimension<System = Self>>: AnyDimension<System = Self>;
    /// [`ImportedTime`] or [`NoTime`].
    type Time;
    /// The unit of each base dimension, as a compound unit has it.
    const SYMBOLS: &'static [&'static str];

    #[cfg(feature = "std")]
    fn registry() -> &'static unit_core::Registry;
}

/// Says that a system has the built-in dimension of time, so that its quantities have rates.
pub enum ImportedTime {}
/// Says that it has not.
pub enum NoTime {}

/// The system of the built-in definition files.
pub enum Builtin {}

/// The one type of the dimension that has the exponents `L`.
pub type Canonical<S, L> = <L as List>::Named<S>;

/// A node of the trie. An exponent that has no branch of its own takes `Other` and then two more
/// branches, as digits in base seven.
pub trait Node<S: System> {
    type Zero: Node<S>;
    type One: Node<S>;
    type Two: Node<S>;
    type MinusOne: Node<S>;
    type MinusTwo: Node<S>;
    type MinusThree: Node<S>;
    type Other: Node<S>;
    /// The type of `L`, the list that led here.
    type Name<L: List>: AnyDimension<System = S>;
}

/// Where every missing branch leads.
pub enum Unnamed {}

pub type Spelled<S, L> = <S as System>::Wrap<
    <<L as List>::Put<S, <S as System>::FirstBase, NoPowers> as Powers<S>>::Tuple,
>;

impl<S: System> Node<S> for Unnamed {
    type Zero = Self;
    type One = Self;
    type Two = Self;
    type MinusOne = Self;
    type MinusTwo = Self;
    type MinusThree = Self;
    type Other = Self;
    type Name<L: List> = Spelled<S, L>;
}

/// A node with the name `D` and no branch.
pub struct Leaf<D>(PhantomData<D>);

impl<S: System, D: AnyDimension<System = S>> Node<S> for Leaf<D> {
    type Zero = Unnamed;
    type One = Unnamed;
    type Two = Unnamed;
    type MinusOne = Unnamed;
    type MinusTwo = Unnamed;
    type MinusThree = Unnamed;
    type Other = Unnamed;
    type Name<L: List> = D;
}

/// A node with no name, and a branch for zero alone.
pub struct AfterZero<N>(PhantomData<N>);

impl<S: System, N: Node<S>> Node<S> for AfterZero<N> {
    type Zero = N;
    type One = Unnamed;
    type Two = Unnamed;
    type MinusOne = Unnamed;
    type MinusTwo = Unnamed;
    type MinusThree = Unnamed;
    type Other = Unnamed;
    type Name<L: List> = Spelled<S, L>;
}

/// A system that has points on a scale whose differences have the exponents `L`. `KEY` tells one
/// origin from another.
pub trait HasPoints<L, const KEY: u64> {
    type Point;
}

/// A dimension that is not inside `Own`. Knowing that `Own` is none lets `From` go both ways.
pub trait Bare {}

/// A system of its own whose first base dimensions are the built-in ones.
pub trait ImportsBuiltin: System {}
