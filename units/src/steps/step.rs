//! A step as a type, which is what `Qty!` writes for `0.01 degC`:
//!
//! ```text
//! Step<
//!     Ratio<1, 100>,                                                         // its size in base units
//!     Multiple<Ratio<1, 100>, OnScale<Symbol<'°', 'C'>, Symbol<'Δ', '°', 'C'>>>,  // how it prints
//!     Ratio<5463, 20>,                                                       // where its zero lies
//! >
//! ```
//!
//! Ratios are in lowest terms, so two steps are equal if their first and last types are.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::message::Text;
use core::marker::PhantomData;
use unit_exact::Rational;

/// The step of a [`Steps`](super::Steps): the bound for code that works with any step. The types that
/// [`Qty!`](crate::Qty) writes implement it, and no others can.
///
/// # Example
///
/// ```
/// use units::steps::{AnyStep, Integer, Steps};
/// use units::{Qty, Rounding, dim, qty};
///
/// fn log<I: Integer, S: AnyStep>(reading: Steps<dim::Voltage, I, S>) -> Option<Qty![mV, i32]> {
///     reading.rounded(Rounding::Nearest)
/// }
/// assert!(log(<Qty![1.25 mV, u16]>::new(2640)) == Some(qty!(3.3 V)));
/// ```
pub trait AnyStep: Sealed + 'static {
    #[doc(hidden)]
    type Size: Exact;
    #[doc(hidden)]
    type Zero: Exact;
    #[doc(hidden)]
    type Label: Label;
}

pub trait Sealed {}

/// The step of the difference between two points that have the step `S`.
pub(super) type DifferenceOf<S> =
    Step<<S as AnyStep>::Size, <<S as AnyStep>::Label as Label>::Difference>;

/// Declares types that have no values worth holding. They are `Pod` because its derive asks that of
/// every parameter of `Steps`.
macro_rules! markers {
    ($($marker:item)*) => {$(
        #[derive(Clone, Copy)]
        #[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable), repr(transparent))]
        $marker
    )*};
}

markers! {
    pub struct Step<Size, L, Zero = Ratio<0>>(PhantomData<(Size, L, Zero)>);

    /// `N / M * 10^TEN * π^PI`. `TEN` is used only where `N` or `M` would not fit without it.
    pub struct Ratio<const N: u128, const M: u128 = 1, const TEN: i16 = 0, const PI: i8 = 0>;

    pub struct Negative<R>(PhantomData<R>);

    /// A unit's text. After eight characters, it goes on in another `Symbol`.
    pub struct Symbol<
        const A: char = '\0', const B: char = '\0', const C: char = '\0', const D: char = '\0',
        const E: char = '\0', const F: char = '\0', const G: char = '\0', const H: char = '\0',
        Rest = (),
    >(PhantomData<Rest>);

    /// The label of a step that is `R` of the unit `L`.
    pub struct Multiple<R, L>(PhantomData<(R, L)>);

    /// The label of a point on a scale, with that of its differences.
    pub struct OnScale<L, Difference>(PhantomData<(L, Difference)>);
}

impl<Size, L, Zero> Sealed for Step<Size, L, Zero> {}

impl<Size: Exact, L: Label, Zero: Exact> AnyStep for Step<Size, L, Zero> {
    type Size = Size;
    type Zero = Zero;
    type Label = L;
}

/// A number as a type.
pub trait Exact: 'static {
    const NUMBER: Rational;
}

impl<const N: u128, const M: u128, const TEN: i16, const PI: i8> Exact for Ratio<N, M, TEN, PI> {
    const NUMBER: Rational = Rational { ten: TEN, pi: PI, ..Rational::ratio(N, M) };
}

impl<R: Exact> Exact for Negative<R> {
    const NUMBER: Rational = Rational { is_negative: true, ..R::NUMBER };
}

/// How a step prints.
pub trait Label: 'static {
    /// `Qty!` refuses a unit whose text is longer than this.
    const TEXT: Text<64>;
    const SYMBOL: &'static str = Self::TEXT.as_str();
    /// How many of the unit a step is, as a numerator and a denominator.
    const MULTIPLE: (u128, u128) = (1, 1);
    type Difference: Label;
}

/// Every label but `()`, which a literal has where nothing says how it would print.
#[diagnostic::on_unimplemented(
    message = "nothing says which scale this temperature is counted on",
    label = "a difference has no scale to give to a literal",
    note = "give the literal a type first, as in `const ROOM: Qty![0.01 degC, i16] = qty!(20 degC)`"
)]
pub trait Written: Label {}

impl Label for () {
    const TEXT: Text<64> = Text::EMPTY;
    type Difference = Self;
}

macro_rules! symbol {
    ($($c:ident)*) => {
        impl<$(const $c: char,)* Rest: Label> Label for Symbol<$($c,)* Rest> {
            const TEXT: Text<64> = Text::EMPTY$(.char($c))*.str(Rest::SYMBOL);
            type Difference = Self;
        }

        #[diagnostic::do_not_recommend]
        impl<$(const $c: char,)* Rest: Label> Written for Symbol<$($c,)* Rest> {}
    };
}

symbol!(A B C D E F G H);

impl<R: Exact, L: Label> Label for Multiple<R, L> {
    const TEXT: Text<64> = L::TEXT;
    const MULTIPLE: (u128, u128) = (R::NUMBER.numerator, R::NUMBER.denominator);
    type Difference = Multiple<R, L::Difference>;
}

#[diagnostic::do_not_recommend]
impl<R: Exact, L: Label> Written for Multiple<R, L> {}

impl<L: Label, Difference: Label> Label for OnScale<L, Difference> {
    const TEXT: Text<64> = L::TEXT;
    type Difference = Difference;
}

#[diagnostic::do_not_recommend]
impl<L: Label, Difference: Label> Written for OnScale<L, Difference> {}
