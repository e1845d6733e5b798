//! The text of a number in a unit of size one, which needs no parser and no allocator.

use crate::dimension::ExponentsOf;
use crate::print::base_units;
use crate::typelevel::list::List;
use crate::{Float, Kind, Quantity};
use core::fmt;

/// Whether a dimension prints in a unit of size one, as all the built-in ones do.
pub(super) fn has_size_one<D: Kind>() -> bool {
    D::UNIT.is_none_or(|unit| unit.offset == 0.0 && unit.base(1.0) == 1.0)
}

/// Prints the shortest digits that read back, and the usual unit or else base units.
pub(super) struct Written<D, S>(pub Quantity<D, S>);

impl<D: Kind, S: Float> fmt::Display for Written<D, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number: f64 = self.0.base.into();
        let is_plain = ExponentsOf::<D::Difference>::HALVES.iter().all(|&halves| halves == 0);
        if is_plain && number == 0.0 && number.is_sign_negative() {
            // CSV would take `-0` for an integer, and lose the sign.
            f.write_str("-0.0")
        } else if has_size_one::<D>() {
            write!(f, "{:#}", self.0)
        } else {
            write!(f, "{:#}", crate::Dimensionless::from_base(self.0.base))?;
            base_units::<D>(f)
        }
    }
}
