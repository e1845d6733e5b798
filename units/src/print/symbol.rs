//! The unit of a dimension that has no name.

use crate::typelevel::dimension::{ExponentsOf, Measurable};
use crate::typelevel::list::List;
use crate::typelevel::naming::System;
use core::fmt::{self, Write};

/// Writes a space and a product of base units, such as `m*kg^2/(s^5*K)`, which parses back.
pub(crate) fn base_units<D: Measurable>(out: &mut dyn Write) -> fmt::Result {
    write_product(out, &ExponentsOf::<D::Difference>::HALVES, D::System::SYMBOLS)
}

pub(crate) fn write_product(out: &mut dyn Write, halves: &[i8], symbols: &[&str]) -> fmt::Result {
    let side =
        |sign: i8| halves.iter().zip(symbols).filter(move |(halves, _)| halves.signum() == sign);
    let write_side = |out: &mut dyn Write, sign: i8| {
        side(sign).enumerate().try_for_each(|(i, (halves, symbol))| {
            write!(out, "{}{symbol}", if i == 0 { "" } else { "*" })?;
            match halves.abs() {
                2 => Ok(()),
                even if even % 2 == 0 => write!(out, "^{}", even / 2),
                odd => write!(out, "^({odd}/2)"),
            }
        })
    };
    let (open, close) = match (side(1).count(), side(-1).count()) {
        (0, 0) => return Ok(()),
        (_, 0) => ("", ""),
        (_, 1) => ("/", ""),
        _ => ("/(", ")"),
    };
    out.write_char(' ')?;
    write_side(out, 1)?;
    out.write_str(open)?;
    write_side(out, -1)?;
    out.write_str(close)
}
