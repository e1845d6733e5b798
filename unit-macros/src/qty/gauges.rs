//! Refusing to read a difference of pressures on a gauge, as in `a psig - b psig in psig`.
//!
//! A reading and a difference have one type, so only the units that are written tell them apart.
//! `fold` leaves that to `unit-core` where all is literal, and so does this, with stand-ins for the
//! numbers that are not known yet.

use super::fold::{Unit, signed_number};
use super::tree::Units;
use crate::context::Context;
use crate::fault::Place;
use syn::{BinOp, Expr, ExprBinary, ExprUnary, Result, UnOp};
use unit_core::internal::Shape;
use unit_core::{DynQuantity, DynUnit, ErrorKind};

/// Checks the outermost operator or unit of `expr`.
pub(super) fn check(context: &Context, units: &Units<'_>, expr: &Expr) -> Result<()> {
    if let Some((Unit::Applied(unit, place) | Unit::ReadOut(unit, place), value)) =
        units.split(expr)
        && let Some(value) = stand_in(units, value)
        && (is_gauge(unit) || is_gauge(value.unit()))
        && let Err(error) = value.to_unit(unit)
        && error.kind() == ErrorKind::Scale
    {
        return Err(place.core_error(&error));
    }
    if let Expr::Unary(ExprUnary { op: op @ UnOp::Neg(_), expr, .. }) = expr
        && let Some(unit) = stand_in(units, expr).map(|value| value.unit().clone()).filter(is_gauge)
    {
        let note = format!(
            "this `-` negates the absolute pressure, and not the reading in `{unit}`; for a reading below zero write the sign with the number, as in `-5 {unit}`"
        );
        context.warn(Place::of(op).first, note);
    }
    Ok(())
}

/// Whether a unit has an offset that its type does not show, as that of a temperature does.
fn is_gauge(unit: &DynUnit) -> bool {
    unit.offset() != 0.0 && Shape::of(unit).is_ok_and(|shape| !shape.is_point)
}

/// A quantity that is a reading or a difference as `expr` is, if the units in it show which.
fn stand_in(units: &Units<'_>, expr: &Expr) -> Option<DynQuantity> {
    let of = |expr| stand_in(units, expr);
    match (expr, units.split(expr)) {
        (_, Some((Unit::Literal(known), _))) => Some(known.quantity.clone()),
        (_, Some((Unit::Applied(unit, _), value))) => match of(value) {
            Some(converted) => converted.to_unit(unit).ok(),
            None => DynQuantity::with_unit(1.0, unit.clone()).ok(),
        },
        (Expr::Paren(inner), _) => of(&inner.expr),
        (Expr::Binary(ExprBinary { left, op, right, .. }), _) => match op {
            // Anything less a reading is a difference.
            BinOp::Sub(_) => match of(right)? {
                reading if is_gauge(reading.unit()) => (reading.clone() - reading).ok(),
                step => (of(left)? - step).ok(),
            },
            BinOp::Add(_) => (of(right)? + of(left)?).ok(),
            BinOp::Mul(_) if signed_number(left).is_some() => (of(right)? * 1.0).ok(),
            BinOp::Mul(_) | BinOp::Div(_) if signed_number(right).is_some() => {
                (of(left)? * 1.0).ok()
            }
            _ => None,
        },
        _ => None,
    }
}
