//! The exponents of a dimension, as constants.

use crate::typelevel::dimension::{ExponentsOf, Measurable};
use crate::typelevel::list::{List, MAX_BASES};
use crate::typelevel::naming::System;
use crate::typelevel::rules::Within;

/// The exponent of each base dimension in `D`. Each is a whole number or a half, and so is exact.
///
/// The built-in base dimensions are, in order: length, mass, time, current, temperature, amount,
/// luminous intensity, angle, information and gain. Those of a [`system!`](crate::system) follow.
///
/// # Example
///
/// ```
/// use units::dim;
/// use units::generic::exponents;
///
/// const FORCE: &[f64] = exponents::<dim::Force>();
/// assert_eq!(FORCE[..4], [1.0, 1.0, -2.0, 0.0]);
/// ```
pub const fn exponents<D: Measurable>() -> &'static [f64] {
    let all: &[f64; MAX_BASES] = const { &halved(&ExponentsOf::<D::Difference>::HALVES) };
    all.split_at(D::System::SYMBOLS.len()).0
}

const fn halved(halves: &[i8; MAX_BASES]) -> [f64; MAX_BASES] {
    let (mut exponents, mut base) = ([0.0; MAX_BASES], 0);
    while base < MAX_BASES {
        exponents[base] = halves[base] as f64 / 2.0;
        base += 1;
    }
    exponents
}

/// The exponent in `D` of the base dimension `Base`. For any other `Base` the build fails.
///
/// # Example
///
/// ```
/// use units::dim;
/// use units::generic::exponent;
///
/// const OF_TIME: f64 = exponent::<dim::Force, dim::Time>();
/// assert_eq!(OF_TIME, -2.0);
/// ```
pub const fn exponent<D: Measurable, Base: Measurable<System: Within<D::System>>>() -> f64 {
    exponents::<D>()[const { place_of_base(&ExponentsOf::<Base::Difference>::HALVES) }]
}

const fn place_of_base(halves: &[i8; MAX_BASES]) -> usize {
    let (mut place, mut used, mut base) = (0, 0, 0);
    while base < MAX_BASES {
        if halves[base] != 0 {
            (place, used) = (base, used + 1);
        }
        base += 1;
    }
    assert!(
        used == 1 && halves[place] == 2,
        "the second parameter of `exponent` must be a base dimension, such as `dim::Length`"
    );
    place
}
