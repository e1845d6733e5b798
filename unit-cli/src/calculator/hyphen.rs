//! The `-` with no space around it, which can subtract or be part of a quantity.

use super::Scope;
use crate::problem::{Problem, Result, quoted};
use crate::token::{Class, Tokens};
use units::__private::internal::cli;
use units::{DynUnit, ErrorKind};

/// Refuses an operand that also makes sense as a difference: `5 m-2 m`, `5-pi`, `1-1/2`.
pub fn check(scope: Scope<'_>, operand: Tokens<'_>) -> Result<()> {
    let unit_of = |part: Tokens<'_>| match part.kind(0) {
        Class::Number => {
            scope.registry.quantity(part.text()).ok().map(|value| value.unit().clone())
        }
        _ => scope.registry.unit(part.text()).ok().filter(DynUnit::is_dimensionless),
    };
    let could_subtract = |&at: &usize| {
        // Drawings write 5'-2" and 5'6-1/2".
        let is_drawing = operand.text_at(at - 1).contains(|c| cli::fold(c) == '\'');
        !is_drawing
            && unit_of(operand.before(at)).is_some_and(|left| {
                unit_of(operand.from(at + 1)).is_some_and(|right| left.is_convertible_to(&right))
            })
    };
    let is_hyphen = |&at: &usize| {
        operand.kind(at) == Class::Minus
            && matches!(operand.kind(at - 1), Class::Word | Class::Number)
    };
    let Some(at) = (1..operand.len()).find(is_hyphen).filter(could_subtract) else { return Ok(()) };
    let (left, right) = (operand.before(at).text(), operand.from(at + 1).text());
    let (other, written) = match (operand.kind(at - 1), operand.kind(at + 1)) {
        (Class::Word, Class::Number) => ("a negative power", format!("{left}^-{right}")),
        (_, Class::Number) => ("a mixed number", format!("{left} {right}")),
        _ => ("a product", format!("{left} {right}")),
    };
    Err(Problem::new(format!("this `-` could subtract, or be part of {other}"))
        .of_kind(ErrorKind::Ambiguous)
        .at(operand.span_at(at))
        .with_help(format!(
            "write {} or {}",
            quoted(&format!("{left} - {right}")),
            quoted(&written)
        )))
}
