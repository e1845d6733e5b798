//! Reading units and literals, and working out arithmetic on literals, exactly.
//!
//! All of it is done by `unit-core`, so a literal is bit for bit what its text gives at run time.

use super::extent::power_sign;
use super::mark::{Form, Literal, Mark};
use super::released;
use super::tree::Units;
use crate::context::Context;
use crate::fault::Place;
use crate::phrase::Phrase;
use crate::token::{self, Number, Token, Width, quoted};
use syn::{BinOp, Expr, ExprBinary, Lit, Result, UnOp};
use unit_core::{DynQuantity, DynUnit, Error, ErrorKind, internal};

/// A value that is known when compiling.
#[derive(Clone)]
pub(super) struct Known {
    pub quantity: DynQuantity,
    pub kind: Folded,
    pub width: Option<Width>,
    pub place: Place,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Folded {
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
        matches!(self.kind, Folded::Number | Folded::Reading)
    }
}

/// What a marker stands for.
pub(super) enum Unit {
    /// `5 ft 2 in`, which is read whole.
    Literal(Known),
    /// The `m` of `x m`.
    Applied(DynUnit, Place),
    /// The `m` of `x in m`.
    ReadOut(DynUnit, Place),
}

/// Reads the mark that follows `value`. `written` gives the value's code, for a message.
pub(super) fn read(
    context: &Context,
    mark: &Mark<'_>,
    value: &Expr,
    written: &dyn Fn() -> String,
) -> Result<Unit> {
    let phrase = Phrase::new("", mark.tokens);
    let unit = || {
        let unit = context.registry.unit(&phrase.text);
        unit.map_err(|error| unit_error(&phrase, mark.tokens, &error, &written()))
    };
    match (mark.form, signed_number(value)) {
        (Form::Literal, Some(is_negative)) => {
            let known = literal(context, &Literal { is_negative, tokens: mark.tokens })?;
            Ok(Unit::Literal(Known { place: Place::of(value).to(known.place), ..known }))
        }
        (Form::Literal, None) => {
            Err(Place::of(value).error("only `-` can stand before a number and its unit"))
        }
        (Form::Stray, _) => {
            let message = format!("expected an operator between `{}` and this number", written());
            Err(Place::from(phrase.place.first).error(message))
        }
        (Form::ReadOut, _) if matches!(value, Expr::Lit(value) if Number::of(&value.lit).is_some()) =>
        {
            let (number, unit) = (written(), quoted(&mark.tokens[0]));
            Err(Place::from(mark.word).error(format!(
                "`in` before a unit reads a quantity out, but `{number}` has no unit; for inches write `{number} in*{unit}` or `{number} in in {unit}`"
            )))
        }
        (Form::ReadOut, _) => Ok(Unit::ReadOut(unit()?, phrase.place)),
        (Form::Applied, _) => Ok(Unit::Applied(unit()?, phrase.place)),
    }
}

/// If an expression is a number after any count of minus signs: whether that count is odd.
pub(super) fn signed_number(expr: &Expr) -> Option<bool> {
    match expr {
        Expr::Lit(literal) => Number::of(&literal.lit).map(|_| false),
        Expr::Unary(signed) if matches!(signed.op, UnOp::Neg(_)) => {
            signed_number(&signed.expr).map(|is_negative| !is_negative)
        }
        _ => None,
    }
}

/// Reads a literal. The sign is part of its text, since `-40 degF` is no negated temperature.
pub(super) fn literal(context: &Context, literal: &Literal<'_>) -> Result<Known> {
    let sign = if literal.is_negative { "-" } else { "" };
    let phrase = Phrase::new(sign, literal.tokens);
    let quantity = released::read(context, &phrase.text, phrase.place.first);
    let quantity = quantity.map_err(|error| unit_error(&phrase, literal.tokens, &error, sign))?;
    let width = literal.tokens.iter().find_map(|token| token.number()?.width);
    Ok(Known { quantity, kind: Folded::Quantity, width, place: phrase.place })
}

/// An unknown name after `*` or `/` is as likely a variable as a typo, so the error has advice for
/// both. `value` is the code before the phrase.
fn unit_error(phrase: &Phrase, tokens: &[Token], error: &Error, value: &str) -> syn::Error {
    let place = phrase.place_of(error);
    let guilty = phrase.token_at(error).filter(|&at| {
        error.kind() == ErrorKind::UnknownUnit
            && at > 0
            && ["*", "/"].contains(&tokens[at - 1].text())
    });
    let (Some(at), Some(name)) = (guilty, error.span().and_then(|span| phrase.text.get(span)))
    else {
        return place.core_error(error);
    };
    let (power, space) = (&tokens[at + 1..], if matches!(value, "" | "-") { "" } else { " " });
    let after = match power_sign(power) {
        sign @ 1.. if power.len() == sign + 1 => {
            format!("{name}.powi::<{}>()", quoted(&power[sign]))
        }
        _ => quoted(token::stream(&tokens[at..])),
    };
    let (unit, sign) = (quoted(token::stream(&tokens[..at - 1])), tokens[at - 1].text());
    let advice = format!("`{name}` is not a unit; write `({value}{space}{unit}) {sign} {after}`");
    place.error(match error.help() {
        Some(help) if error.suggestion().is_some() => {
            format!("{advice} if it is a variable, or {help}")
        }
        Some(help) => format!("{advice} if it is a variable; {help}"),
        None => advice,
    })
}

/// The value of an expression, if it is made of literals alone.
pub(super) fn value(context: &Context, units: &Units<'_>, expr: &Expr) -> Result<Option<Known>> {
    let fold = |expr| value(context, units, expr);
    if let Some((unit, value)) = units.split(expr) {
        return match unit {
            Unit::Literal(known) => Ok(Some(known.clone())),
            Unit::Applied(unit, place) => fold(value)?.map(|v| apply(&v, unit, *place)).transpose(),
            Unit::ReadOut(unit, place) => {
                fold(value)?.map(|value| read_out(context, &value, unit, *place)).transpose()
            }
        };
    }
    match expr {
        Expr::Lit(literal) => {
            let (text, kind, width) = match (&literal.lit, Number::of(&literal.lit)) {
                (_, Some(number)) => (number.digits, Folded::Number, number.width),
                (Lit::Str(text), _) => (text.value(), Folded::Quantity, None),
                _ => return Ok(None),
            };
            let place = Place::from(literal.lit.span());
            let quantity =
                released::read(context, &text, place.first).map_err(|e| place.core_error(&e))?;
            Ok(Some(Known { quantity, kind, width, place }))
        }
        Expr::Paren(inner) => fold(&inner.expr),
        Expr::Unary(signed) if matches!(signed.op, UnOp::Neg(_)) => {
            // A temperature has no negative, which the types will say. Nor is that of a level's
            // quantity the level with another sign.
            let has_negative = |unit: &DynUnit| !unit.is_point() && !unit.is_level();
            let value = fold(&signed.expr)?.filter(|value| has_negative(value.quantity.unit()));
            Ok(value.map(|value| Known {
                quantity: -value.quantity,
                place: Place::of(expr),
                ..value
            }))
        }
        Expr::Binary(both @ ExprBinary { op, .. })
            if matches!(op, BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_)) =>
        {
            let Some(left) = fold(&both.left)? else { return Ok(None) };
            fold(&both.right)?.map(|right| arithmetic(&left, *op, &right)).transpose()
        }
        _ => Ok(None),
    }
}

/// A number takes the unit, and a quantity is converted to it.
pub(super) fn apply(value: &Known, unit: &DynUnit, place: Place) -> Result<Known> {
    let (quantity, kind) = match value.is_number() {
        true => (internal::with_unit(&value.quantity, unit), Folded::Quantity),
        false => (value.quantity.to_unit(unit), Folded::Converted),
    };
    let quantity = quantity.map_err(|error| place.core_error(&error))?;
    Ok(Known { quantity, kind, width: value.width, place: value.place.to(place) })
}

fn read_out(context: &Context, value: &Known, unit: &DynUnit, place: Place) -> Result<Known> {
    let reading = value.quantity.to_unit(unit);
    let number = reading.and_then(|it| internal::with_unit(&it, &context.registry.unit("")?));
    let quantity = number.map_err(|error| place.core_error(&error))?;
    Ok(Known { quantity, kind: Folded::Reading, width: value.width, place: value.place.to(place) })
}

fn arithmetic(left: &Known, operator: BinOp, right: &Known) -> Result<Known> {
    let (a, b, place) = (&left.quantity, &right.quantity, left.place.to(right.place));
    let result = match operator {
        BinOp::Add(_) => a + b,
        BinOp::Sub(_) => a - b,
        BinOp::Mul(_) => a * b,
        _ => a / b,
    };
    if left.width.zip(right.width).is_some_and(|(a, b)| a != b) {
        return Err(place.error("one of these literals is an `f32`, and another an `f64`"));
    }
    let kind = match (left.kind, right.kind) {
        (Folded::Number, Folded::Number) => Folded::Number,
        _ if left.is_number() && right.is_number() => Folded::Reading,
        _ => Folded::Quantity,
    };
    let quantity = result.map_err(|error| arithmetic_error(Place::of(operator), &error))?;
    Ok(Known { quantity, kind, width: left.width.or(right.width), place })
}

/// Run-time text has no `.above_absolute_zero()` to suggest, but code has.
fn arithmetic_error(place: Place, error: &Error) -> syn::Error {
    let of_temperature = "cannot multiply, divide or take a power of temperature";
    match error.help() {
        Some(help) if error.message().starts_with(of_temperature) => place.error(format!(
            "{}; {help}, and for its distance from absolute zero `.above_absolute_zero()`",
            error.message()
        )),
        _ => place.core_error(error),
    }
}
