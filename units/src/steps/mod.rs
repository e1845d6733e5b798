//! Whole numbers in any unit: exact, guarded, and with no floats.
//!
//! [`Qty!`](crate::Qty) with an integer after the comma names a count of steps, such as a register
//! or a protocol holds. Nothing is lost unless the call says how.
//!
//! ```
//! use units::{Qty, Rounding, Voltage, qty};
//!
//! const LIMIT: Qty![mV, u16] = qty!(7.7 V);
//! let wide: Qty![uV, u32] = LIMIT.widen();
//! let whole: Option<Qty![V, u8]> = LIMIT.exactly();
//! let about: Option<Qty![V, u8]> = LIMIT.rounded(Rounding::Nearest);
//! assert_eq!((wide.count(), whole, about.map(|volts| volts.count())), (7_700_000, None, Some(8)));
//!
//! let (volts, amps) = (<Qty![50 mV, u16]>::new(240), <Qty![mA, u16]>::new(1500));
//! let power: Option<Qty![mW, u32]> = (volts * amps).exactly();
//! assert_eq!(power.unwrap().to_string(), "18000 mW");
//!
//! let float: Voltage = LIMIT.to_f64();
//! assert_eq!(float, qty!(7.7 V));
//! ```
//!
//! The methods are those of [`Steps`].

mod advice;
mod arithmetic;
mod compare;
pub(crate) mod convert;
pub(crate) mod exact;
mod factor;
pub(crate) mod integer;
pub(crate) mod literal;
pub(crate) mod message;
#[cfg(any(feature = "std", feature = "serde"))]
mod parse;
pub(crate) mod print;
mod product;
mod rounding;
mod rules;
pub(crate) mod step;

pub use convert::{ConversionError, Stepped};
pub use integer::Integer;
pub use product::{Product, Quotient};
pub use rounding::Rounding;
pub use step::AnyStep;
#[doc(hidden)]
pub use step::{Multiple, Negative, OnScale, Ratio, Step, Symbol};

use crate::typelevel::dimension::AnyDimension;
use convert::{Source, Target};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// A whole number `I` of steps `S`, with the dimension `D`. It has the layout of its integer.
///
/// Name its type with [`Qty!`](crate::Qty), as in `Qty![50 mV, u16]`. Make one with
/// [`qty!`](crate::qty), [`new`](Self::new) or `str::parse`.
///
/// `+`, `-`, `%` and comparisons need the same step and the same integer on both sides. `*` takes an
/// integer, or any other count to make a [`Product`]; `/` takes the same and makes a [`Quotient`].
///
/// # Overflow
///
/// An operator whose result is out of range panics, in release builds too. The `checked_`,
/// `saturating_` and `wrapping_` methods say what should happen instead.
///
/// # Example
///
/// ```
/// use units::{Qty, qty};
///
/// type Celsius = Qty![0.01 degC, i16];
///
/// const ROOM: Celsius = qty!(77 degF);
/// let reading = Celsius::new(2650);
/// assert!(reading > ROOM + qty!(1 delta_degC));
/// assert_eq!((reading - ROOM).to_string(), "1.5 Δ°C");
/// ```
///
/// Its casts to and from bytes need the feature `bytemuck`.
#[repr(transparent)]
#[must_use]
#[cfg_attr(
    feature = "bytemuck",
    derive(bytemuck::Pod, bytemuck::Zeroable, bytemuck::TransparentWrapper),
    zeroable(bound = ""),
    transparent(I)
)]
pub struct Steps<D, I, S> {
    count: I,
    meaning: PhantomData<fn() -> (D, S)>,
}

impl<D, I: Integer, S> Steps<D, I, S> {
    /// The lowest value.
    pub const MIN: Self = Self::new(I::MIN);
    /// The highest value.
    pub const MAX: Self = Self::new(I::MAX);

    /// The value that is `count` steps.
    #[inline(always)]
    pub const fn new(count: I) -> Self {
        Self { count, meaning: PhantomData }
    }

    /// Its number of steps.
    #[inline(always)]
    pub const fn count(self) -> I {
        self.count
    }
}

impl<D: AnyDimension, I: Integer, S> Steps<D, I, S> {
    /// No steps.
    pub const ZERO: Self = Self::new(I::ZERO);
}

impl<D, I: Copy, S> Clone for Steps<D, I, S> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, I: Copy, S> Copy for Steps<D, I, S> {}

/// No steps, which for a temperature is the zero of its own scale.
impl<D, I: Integer, S> Default for Steps<D, I, S> {
    #[inline]
    fn default() -> Self {
        Self::new(I::ZERO)
    }
}

impl<D, I: Integer, S> Hash for Steps<D, I, S> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.count.hash(state);
    }
}
