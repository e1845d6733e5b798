//! The ways to settle a value that lies between two steps.

use unit_exact::{Big, Fraction, Signed};

/// Which step to take for a value that lies between two.
///
/// The directions are those of the new count, so on a temperature scale "zero" is that scale's own.
///
/// # Example
///
/// ```
/// use units::{Qty, Rounding, qty};
///
/// let offset: Qty![mV, i16] = qty!(-2.5 V);
/// let volts = |rounding| offset.rounded::<Qty![V, i8]>(rounding).map(|volts| volts.count());
/// assert_eq!(volts(Rounding::Nearest), Some(-3));
/// assert_eq!(volts(Rounding::Down), Some(-3));
/// assert_eq!(volts(Rounding::Up), Some(-2));
/// assert_eq!(volts(Rounding::TowardZero), Some(-2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rounding {
    /// The nearer step. A value halfway between goes away from zero, as with `f64::round`.
    Nearest,
    /// The lower step, as with `f64::floor`.
    Down,
    /// The higher step, as with `f64::ceil`.
    Up,
    /// The step nearer to zero, as with `/` on integers.
    TowardZero,
}

impl Rounding {
    /// The whole number that it makes of a fraction.
    pub(super) const fn whole(self, fraction: &Fraction) -> Signed {
        let Fraction { above: Signed { is_negative, size }, below } = fraction;
        let (size, rest) = size.div_rem(below);
        let is_half = rest.shifted(1).compare(below).is_ge();
        let is_raised = !rest.is_zero() && self.goes_outward(*is_negative, is_half);
        Signed {
            is_negative: *is_negative,
            size: if is_raised { size.plus(&Big::ONE) } else { size },
        }
    }

    /// Whether a value between two steps takes the one farther from zero. `is_half` says that it is
    /// at least halfway there.
    #[inline(always)]
    pub(super) const fn goes_outward(self, is_negative: bool, is_half: bool) -> bool {
        match self {
            Self::Nearest => is_half,
            Self::Down => is_negative,
            Self::Up => !is_negative,
            Self::TowardZero => false,
        }
    }
}
