//! Choosing between the two ways to read an expression: as one quantity, or as a calculation.
//!
//! The unit language goes first, so that the program and the library agree on all that the library
//! can read. Where the calculator would make something else of the same text, it is refused.

use super::{Answer, Outcome};
use crate::calculator::{Calculation, Scope};
use crate::problem::{Problem, Result, quoted};
use crate::token::{Class, Tokens};
use units::__private::internal::cli;
use units::ErrorKind;

pub fn read(scope: Scope<'_>, tokens: Tokens<'_>, target: Option<Tokens<'_>>) -> Result<Answer> {
    let plain = as_quantity(scope, tokens, target);
    let has_operator = tokens.has(Class::Times)
        || tokens.has(Class::Slash)
        || (1..tokens.len()).any(|index| tokens.kind(index) == Class::Minus);
    if plain.is_ok() && !has_operator {
        return plain;
    }
    let calculation = match Calculation::parse(scope, tokens) {
        Ok(calculation) if calculation.is_one_quantity() => return plain,
        Ok(calculation) => calculation,
        Err(problem) if problem.kind == ErrorKind::Ambiguous => return Err(problem),
        // The library knows what a sign such as the `<` of `<5 mg` is.
        Err(_) if tokens.kind(0) == Class::Other => return plain,
        Err(problem) => return plain.map_err(|_| problem),
    };
    let calculated = match target {
        Some(target) => calculation.value_in(target.span()).map(Outcome::Calculated),
        None => calculation.value().and_then(|value| in_base(&value, tokens)),
    };
    let explain = || calculation.explain(target.map(|target| target.text()));
    let calculated = calculated.map(|outcome| Answer {
        outcome,
        doubt: calculation.warning(),
        explanation: scope.shown.lines(explain),
    });
    if calculation.has_variables() {
        return calculated;
    }
    let advice = || format!("for the calculation write {}", quoted(&calculation.bracketed()));
    match (plain, calculated) {
        (Ok(plain), Ok(calculated)) if plain.agrees_with(&calculated) => Ok(plain),
        // With no target to decide, the layout does. The unit that is printed shows which it was.
        (Ok(plain), Ok(calculated)) if !plain.is_comparable_to(&calculated) => {
            Ok(if sets_divisor_apart(tokens) { calculated } else { plain })
        }
        (Ok(plain), Ok(calculated)) => {
            let message =
                format!("this gives {plain} as one quantity, but {calculated} as a calculation");
            Err(Problem::new(message)
                .of_kind(ErrorKind::Ambiguous)
                .at(tokens.span())
                .with_help(advice()))
        }
        (Ok(plain), Err(_)) => Ok(plain),
        (Err(problem), Ok(_)) if problem.kind == ErrorKind::Ambiguous && has_operator => {
            Err(problem.with_help(advice()))
        }
        (Err(problem), _) if problem.kind == ErrorKind::Ambiguous => Err(problem),
        (Err(problem), Err(_)) if problem.kind == ErrorKind::Syntax && starts_as_range(tokens) => {
            Err(problem)
        }
        // The library knows more of why one quantity, such as `6 L/100km`, does not fit.
        (Err(problem), Err(other))
            if problem.is_misfit() && other.is_misfit() && !sets_divisor_apart(tokens) =>
        {
            Err(problem)
        }
        (Err(_), calculated) => calculated,
    }
}

fn as_quantity(scope: Scope<'_>, tokens: Tokens<'_>, target: Option<Tokens<'_>>) -> Result<Answer> {
    let Some(target) = target else {
        let quantity = scope.registry.quantity(tokens.text());
        let placed = |error| Problem::within(&error, tokens.line, &[tokens.span()]);
        let outcome = in_base(&quantity.map_err(placed)?, tokens)?;
        let explain = || cli::explain(scope.registry, cli::Operand::Quantity(tokens.text()));
        return Ok(Answer {
            outcome,
            doubt: None,
            explanation: scope.shown.lines(|| explain().into_iter().collect()),
        });
    };
    let (quantity, unit) = (tokens.text(), target.text());
    match scope.registry.convert(quantity, unit) {
        Ok(value) => {
            let explain = || scope.registry.explain(quantity, unit).into_iter().collect();
            let explanation = scope.shown.lines(explain);
            let (quantity, target) = (quantity.to_owned(), unit.to_owned());
            Ok(Answer {
                outcome: Outcome::Converted { value, quantity, target },
                explanation,
                doubt: None,
            })
        }
        Err(error) => Err(Problem::within(&error, tokens.line, &[tokens.span(), target.span()])),
    }
}

fn in_base(value: &units::DynQuantity, tokens: Tokens<'_>) -> Result<Outcome> {
    value.to_base().map(Outcome::Base).map_err(|error| Problem::from(error).at(tokens.span()))
}

/// As in `100 km / 50 km/h` and `3 cups/(1/2 cup)`.
fn sets_divisor_apart(tokens: Tokens<'_>) -> bool {
    (0..tokens.len()).any(|index| {
        tokens.kind(index) == Class::Slash
            && (!tokens.is_tight(index) || tokens.kind(index + 1) == Class::Open)
    })
}

/// As in `10-20 °C` and `-40 - 85 °C`.
fn starts_as_range(tokens: Tokens<'_>) -> bool {
    let start = usize::from(matches!(tokens.kind(0), Class::Minus | Class::Plus));
    [0, 1, 2, 3].map(|i| tokens.kind(start + i))
        == [Class::Number, Class::Minus, Class::Number, Class::Word]
}
