//! Choosing between the two ways to read an expression: as one quantity, or as a calculation.
//!
//! The unit language goes first, so that the program and the library agree on all that the library
//! can read. Where the calculator would make something else of the same text, it is refused.

use super::Answer;
use crate::calculator::{Calculation, Scope};
use crate::problem::{Problem, Result};
use crate::token::{Kind, Tokens};
use units::ErrorKind;

pub fn read(scope: Scope<'_>, tokens: Tokens<'_>, target: Option<Tokens<'_>>) -> Result<Answer> {
    let plain = as_quantity(scope, tokens, target);
    let has_operator = tokens.has(Kind::Times)
        || tokens.has(Kind::Slash)
        || (1..tokens.len()).any(|index| tokens.kind(index) == Kind::Minus);
    if plain.is_ok() && !has_operator {
        return plain;
    }
    let calculation = match Calculation::parse(scope, tokens) {
        Ok(calculation) if calculation.is_one_quantity() => return plain,
        Ok(calculation) => calculation,
        Err(problem) if problem.kind == ErrorKind::Ambiguous => return Err(problem),
        Err(problem) => return plain.map_err(|_| problem),
    };
    let calculated = match target {
        Some(target) => calculation.value_in(target.span()).map(Answer::Calculated),
        None => calculation.value().and_then(|value| in_base(&value, tokens)),
    };
    if calculation.has_variables() {
        return calculated;
    }
    match (plain, calculated) {
        (Ok(plain), Ok(calculated)) => choose(plain, calculated, tokens),
        (Ok(plain), Err(_)) => Ok(plain),
        (Err(problem), _) if problem.kind == ErrorKind::Ambiguous => Err(problem),
        (Err(_), calculated) => calculated,
    }
}

fn as_quantity(scope: Scope<'_>, tokens: Tokens<'_>, target: Option<Tokens<'_>>) -> Result<Answer> {
    let Some(target) = target else {
        let quantity = scope.registry.quantity(tokens.text());
        let placed = |error| Problem::within(&error, tokens.line, &[tokens.span()]);
        return in_base(&quantity.map_err(placed)?, tokens);
    };
    let (quantity, unit) = (tokens.text(), target.text());
    match scope.registry.convert(quantity, unit) {
        Ok(value) => {
            Ok(Answer::Converted { value, quantity: quantity.to_owned(), target: unit.to_owned() })
        }
        Err(error) => Err(Problem::within(&error, tokens.line, &[tokens.span(), target.span()])),
    }
}

fn in_base(value: &units::DynQuantity, tokens: Tokens<'_>) -> Result<Answer> {
    value.to_base().map(Answer::Base).map_err(|error| Problem::from(error).at(tokens.span()))
}

fn choose(plain: Answer, calculated: Answer, tokens: Tokens<'_>) -> Result<Answer> {
    if plain.agrees_with(&calculated) {
        return Ok(plain);
    }
    if !plain.is_comparable_to(&calculated) {
        // With no target to decide, the spaces in `100 km / 50 km/h` do. The unit that is printed
        // shows which it was.
        let divides = |index| tokens.kind(index) == Kind::Slash && !tokens.is_tight(index);
        return Ok(if (0..tokens.len()).any(divides) { calculated } else { plain });
    }
    let message = format!("this gives {plain} as one quantity, but {calculated} as a calculation");
    Err(Problem::new(message)
        .of_kind(ErrorKind::Ambiguous)
        .at(tokens.span())
        .with_help("put brackets around each operand, as in `(5 ft 2 in) / (1/2)`"))
}
