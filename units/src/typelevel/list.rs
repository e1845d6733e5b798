//! Lists of exponents, with no zero at the end.

use super::exponent::Exponent;
use super::naming::{Node, System, Unnamed};
use super::tuple::{Base, Powers};
use crate::typelevel::dimension::AnyDimension;
use core::marker::PhantomData;

pub enum Nil {}
pub struct Cons<Head, Tail>(PhantomData<(Head, Tail)>);

/// Base dimensions in one system.
pub const MAX_BASES: usize = 13;

pub trait List {
    /// Twice each exponent.
    const HALVES: [i8; MAX_BASES];
    type Negated: List;
    type Half: List;
    type Third: List;
    type Plus<B: List>: List;
    type Minus<B: List>: List;
    /// `Cons<H, T> + Self`.
    type AddTo<H: Exponent, T: List>: List;
    /// `Cons<H, T> - Self`.
    type TakeFrom<H: Exponent, T: List>: List;
    /// `Self` with `E` in front, unless that would leave a zero at the end.
    type After<E: Exponent>: List;
    /// The one type of this dimension.
    type Named<S: System>: AnyDimension<System = S>;
    type Walk<S: System, N: Node<S>>: Node<S>;
    /// Appends the powers of `B` and the bases after it.
    type Put<S: System, B: Base<S>, P: Powers<S>>: Powers<S>;
    /// Half of the cycle that stops the compiler; `ExponentOutOfRange::Walk` is the other.
    type Refuse<S: System, E: Exponent>: Node<S>;
}

impl List for Nil {
    const HALVES: [i8; MAX_BASES] = [0; MAX_BASES];
    type Negated = Self;
    type Half = Self;
    type Third = Self;
    type Plus<B: List> = B;
    type Minus<B: List> = B::Negated;
    type AddTo<H: Exponent, T: List> = Cons<H, T>;
    type TakeFrom<H: Exponent, T: List> = Cons<H, T>;
    type After<E: Exponent> = E::Alone;
    type Named<S: System> = S::Dimensionless;
    type Walk<S: System, N: Node<S>> = N;
    type Put<S: System, B: Base<S>, P: Powers<S>> = P;
    type Refuse<S: System, E: Exponent> = E::Walk<S, Unnamed, Self>;
}

impl<Head: Exponent, Tail: List> List for Cons<Head, Tail> {
    const HALVES: [i8; MAX_BASES] = {
        let (mut halves, mut i) = ([Head::HALVES; MAX_BASES], 1);
        while i < MAX_BASES {
            halves[i] = Tail::HALVES[i - 1];
            i += 1;
        }
        halves
    };
    type Negated = Cons<Head::Negated, Tail::Negated>;
    type Half = Cons<Head::Half, Tail::Half>;
    type Third = Cons<Head::Third, Tail::Third>;
    type Plus<B: List> = B::AddTo<Head, Tail>;
    type Minus<B: List> = B::TakeFrom<Head, Tail>;
    type AddTo<H: Exponent, T: List> = <T::Plus<Tail> as List>::After<Head::AddTo<H>>;
    type TakeFrom<H: Exponent, T: List> = <T::Minus<Tail> as List>::After<Head::TakeFrom<H>>;
    type After<E: Exponent> = Cons<E, Self>;
    type Named<S: System> = <Head::Walk<S, S::Root, Tail> as Node<S>>::Name<Self>;
    type Walk<S: System, N: Node<S>> = Head::Walk<S, N, Tail>;
    type Put<S: System, B: Base<S>, P: Powers<S>> = Tail::Put<S, B::Next, Head::Put<S, B, P>>;
    type Refuse<S: System, E: Exponent> = E::Walk<S, Unnamed, Nil>;
}

/// A whole number as a type.
pub struct Whole<const N: i8>;

#[diagnostic::on_unimplemented(message = "a power in a type goes from -12 to 12")]
pub trait Multiplier {
    type Times<L: List>: List;
}

impl Multiplier for Whole<0> {
    type Times<L: List> = Nil;
}

macro_rules! multipliers {
    ($($n:literal $less:literal),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Multiplier for Whole<$n> {
            type Times<L: List> = L::Plus<<Whole<$less> as Multiplier>::Times<L>>;
        }

        #[diagnostic::do_not_recommend]
        impl Multiplier for Whole<{ -$n }> {
            type Times<L: List> = <<Whole<$n> as Multiplier>::Times<L> as List>::Negated;
        }
    )*};
}

multipliers!(1 0, 2 1, 3 2, 4 3, 5 4, 6 5, 7 6, 8 7, 9 8, 10 9, 11 10, 12 11);
