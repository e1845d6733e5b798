//! Refusing arithmetic on levels that means one thing to the types and another to an engineer.
//!
//! Once it has a type, a level is its quantity. Only here is it still known to be written in dBm.

use super::fold::Unit;
use super::tree::Units;
use syn::{BinOp, Error, Expr, ExprBinary, ExprUnary, Result, UnOp};
use unit_core::{DynUnit, internal};

/// Checks the outermost operator of `expr`.
pub(super) fn check(units: &Units<'_>, expr: &Expr) -> Result<()> {
    match expr {
        Expr::Unary(ExprUnary { op: op @ UnOp::Neg(_), expr, .. }) if is_level(units, expr) => {
            let message = "this `-` could be the sign of the level, or make the quantity negative; write the sign with the number, as in `-20 dBm`";
            Err(Error::new_spanned(op, message))
        }
        Expr::Binary(ExprBinary { left, op: op @ BinOp::Sub(_), right, .. })
            if is_level(units, left) && is_level(units, right) =>
        {
            let message = "one level less another could be the gain between them, or what is left; for the gain use `gain_over`, and for what is left give each a `qty!` of its own";
            Err(Error::new_spanned(op, message))
        }
        _ => Ok(()),
    }
}

/// Whether an expression is written as a level, perhaps with something added or taken away.
fn is_level(units: &Units<'_>, expr: &Expr) -> bool {
    match expr {
        Expr::Paren(inner) => is_level(units, &inner.expr),
        Expr::Binary(both) => match both.op {
            BinOp::Add(_) => {
                let is_gain = written_unit(units, &both.left).is_some_and(internal::is_gain);
                is_level(units, &both.left) || (is_gain && is_level(units, &both.right))
            }
            BinOp::Sub(_) => is_level(units, &both.left),
            _ => false,
        },
        _ => written_unit(units, expr).is_some_and(DynUnit::is_level),
    }
}

fn written_unit<'a>(units: &'a Units<'_>, expr: &Expr) -> Option<&'a DynUnit> {
    match units.split(expr)?.0 {
        Unit::Literal(known) => Some(known.quantity.unit()),
        Unit::Applied(unit, _) => Some(unit),
        Unit::ReadOut(..) => None,
    }
}
