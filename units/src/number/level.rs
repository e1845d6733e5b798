//! Decibels for any type of number. Floats have the more careful arithmetic of `unit-exact`.

use super::{Number, Real};
use unit_exact::Level;

/// The two functions that let a [`Number`] be used with decibels.
///
/// For a type that is [`Real`], write
/// `const LOGARITHM: Option<Logarithm<Self>> = Some(Logarithm::OF_REAL);`.
pub struct Logarithm<T> {
    /// The decimal logarithm.
    pub log10: fn(T) -> T,
    /// Ten to a power.
    pub exp10: fn(T) -> T,
}

impl<T: Real> Logarithm<T> {
    /// The functions that [`Real`] has already.
    pub const OF_REAL: Self = Self { log10: T::log10, exp10: |x| T::constant(10.0).powf(x) };
}

impl<T> Clone for Logarithm<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Logarithm<T> {}

const NO_LOGARITHM: &str = "decibels need a logarithm, and this type of number has none; \
     for a type of your own, give its `Number` impl a `LOGARITHM`";

/// Stops the build of code that uses gains with a `T` that cannot have them.
pub(crate) const fn require<T: Number>() {
    assert!(T::LOGARITHM.is_some(), "{}", NO_LOGARITHM);
}

/// Whether a unit is a level is known only at run time, so this cannot fail any sooner.
fn logarithm<T: Number>() -> Logarithm<T> {
    T::LOGARITHM.expect(NO_LOGARITHM)
}

fn mantissa<T: Number>(level: &Level) -> T {
    T::constant(level.mantissa.high) + T::constant(level.mantissa.low)
}

/// The value that a reading in decibels stands for.
#[inline]
pub(crate) fn value<T: Number>(level: &Level, reading: T) -> T {
    if let Some(float) = T::as_float(&reading) {
        return T::constant(level.value(float));
    }
    let decades = reading / T::constant(level.per_decade) + T::constant(level.decade.into());
    (logarithm().exp10)(decades) * mantissa(level)
}

/// The reading in decibels of a value.
#[inline]
pub(crate) fn reading<T: Number>(level: &Level, value: T) -> T {
    if let Some(float) = T::as_float(&value) {
        return T::constant(level.reading(float, T::ULP_OF_ONE));
    }
    let decades = (logarithm().log10)(value / mantissa(level)) - T::constant(level.decade.into());
    decades * T::constant(level.per_decade)
}

/// The gain that takes `reference` to `value`.
#[inline]
pub(crate) fn gain<T: Number>(per_decade: f64, value: T, reference: T) -> T {
    match T::as_float(&value).zip(T::as_float(&reference)) {
        Some((a, b)) => T::constant(Level::gain(per_decade, a, b, T::ULP_OF_ONE)),
        None => reading(&Level::of_ratios(per_decade), value / reference),
    }
}

/// An amount after a gain.
#[inline]
pub(crate) fn amplified<T: Number>(per_decade: f64, amount: T, gain: T) -> T {
    let ratios = Level::of_ratios(per_decade);
    let Some((amount, gain)) = T::as_float(&amount).zip(T::as_float(&gain)) else {
        return amount * value(&ratios, gain);
    };
    // No finite gain changes zero, even if its ratio is too large for a float.
    let ratio = if amount == 0.0 && gain.is_finite() { 1.0 } else { ratios.value(gain.abs()) };
    // A loss divides, since a tenth is no float and `3 V - 20 dB` must be `0.3 V`.
    T::constant(if gain < 0.0 { amount / ratio } else { amount * ratio })
}
