//! Working out arithmetic on literals, exactly, with the run-time quantities.

use super::{Chain, Expr, Form, UnitText};
use crate::context::Context;
use crate::fault::{Fault, Place, Result};
use crate::literal::Width;
use crate::phrase::Phrase;
use unit_core::{DynQuantity, Error, internal};

pub(super) struct Known {
    pub quantity: DynQuantity,
    pub kind: Kind,
    pub width: Option<Width>,
    pub place: Place,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// A plain number, as written.
    Number,
    /// A plain number that `in` gave.
    Reading,
    Quantity,
    /// A quantity that keeps the unit it was converted to.
    Converted,
}

impl Known {
    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Reading)
    }
}

/// The value of an expression, if it is made of literals alone.
pub(super) fn fold(context: &Context, expr: &Expr) -> Result<Option<Known>> {
    let known = |quantity, kind, width| Some(Known { quantity, kind, width, place: expr.place });
    let read = |token| Phrase::new(std::slice::from_ref(token)).quantity(&context.registry);
    Ok(match &expr.form {
        Form::Number(number, token) => known(read(token)?, Kind::Number, number.width),
        Form::Text(token) => known(read(token)?, Kind::Quantity, None),
        Form::Literal(quantity, width) => known((**quantity).clone(), Kind::Quantity, *width),
        Form::Group(group) => group.only().map_or(Ok(None), |inner| fold(context, inner))?,
        // A temperature has no negative, which the types will say.
        Form::Prefix(sign, operand) if sign.as_char() == '-' => fold(context, operand)?
            .filter(|value| !value.quantity.unit().is_point())
            .and_then(|value| known(-value.quantity, value.kind, value.width)),
        Form::Product(chain) | Form::Sum(chain) => match leading(context, chain)? {
            Some((value, count)) if count == chain.operands.len() => Some(value),
            _ => None,
        },
        Form::Applied(value, unit) => {
            fold(context, value)?.map(|value| apply(&value, unit)).transpose()?
        }
        Form::ReadOut(value, unit) => match fold(context, value)? {
            Some(value) => {
                let reading = value
                    .quantity
                    .to_unit(&unit.unit)
                    .and_then(|reading| internal::with_unit(&reading, &context.registry.unit("")?));
                known(
                    reading.map_err(|error| Fault::from_core(unit.place, &error))?,
                    Kind::Reading,
                    value.width,
                )
            }
            None => None,
        },
        Form::Prefix(..) | Form::Other(_) => None,
    })
}

pub(super) fn apply(value: &Known, unit: &UnitText) -> Result<Known> {
    let (quantity, kind) = match value.is_number() {
        true => (internal::with_unit(&value.quantity, &unit.unit), Kind::Quantity),
        false => (value.quantity.to_unit(&unit.unit), Kind::Converted),
    };
    let quantity = quantity.map_err(|error| Fault::from_core(unit.place, &error))?;
    Ok(Known { quantity, kind, width: value.width, place: value.place.to(unit.place) })
}

/// The value of the literals that a chain starts with, and how many operands they are.
pub(super) fn leading(context: &Context, chain: &Chain) -> Result<Option<(Known, usize)>> {
    let Some(mut total) = fold(context, &chain.operands[0])? else { return Ok(None) };
    let mut count = 1;
    for (operator, operand) in chain.operators.iter().zip(&chain.operands[1..]) {
        let Some(next) = fold(context, operand)? else { break };
        let (a, b) = (&total.quantity, &next.quantity);
        let result = match operator.as_char() {
            '+' => a + b,
            '-' => a - b,
            '*' => a * b,
            '/' => a / b,
            _ => break,
        };
        let place = total.place.to(next.place);
        let width = match (total.width, next.width) {
            (Some(a), Some(b)) if a != b => {
                return Err(Fault::new(
                    place,
                    "one of these literals is an `f32`, and another an `f64`",
                ));
            }
            (a, b) => a.or(b),
        };
        let kind = match (total.kind, next.kind) {
            (Kind::Number, Kind::Number) => Kind::Number,
            _ if total.is_number() && next.is_number() => Kind::Reading,
            _ => Kind::Quantity,
        };
        let quantity = result.map_err(|error| arithmetic_fault(operator.span().into(), &error))?;
        (total, count) = (Known { quantity, kind, width, place }, count + 1);
    }
    Ok(Some((total, count)))
}

/// Run-time text has no `.above_absolute_zero()` to suggest, but code has.
fn arithmetic_fault(place: Place, error: &Error) -> Fault {
    let of_temperature = "cannot multiply, divide or take a power of temperature";
    match error.help() {
        Some(help) if error.message().starts_with(of_temperature) => Fault::new(
            place,
            format!(
                "{}; {help}, and for its distance from absolute zero `.above_absolute_zero()`",
                error.message()
            ),
        ),
        _ => Fault::from_core(place, error),
    }
}
