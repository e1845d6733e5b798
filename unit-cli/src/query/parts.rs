//! A target of several units, such as `ft+in`.

use super::reading::read;
use super::{Answer, Outcome};
use crate::calculator::Scope;
use crate::explain;
use crate::limits;
use crate::problem::{Problem, Result};
use crate::token::{Class, Tokens};
use units::__private::internal::cli;

/// The value of `expression` in the parts of `target`, or `None` if that is one unit.
pub fn answer(
    scope: Scope<'_>,
    expression: Tokens<'_>,
    target: Tokens<'_>,
) -> Option<Result<Answer>> {
    // Before a number, a plus is the sign of a power, as in `m^+2`.
    let separates =
        |&at: &usize| target.kind(at) == Class::Plus && target.kind(at + 1) != Class::Number;
    let (mut units, mut start) = (Vec::new(), 0);
    for end in target.outermost().filter(separates).chain([target.len()]) {
        units.push(target.slice(start..end));
        start = end + 1;
    }
    (units.len() > 1).then(|| in_units(scope, expression, &units, target))
}

fn in_units(
    scope: Scope<'_>,
    expression: Tokens<'_>,
    units: &[Tokens<'_>],
    target: Tokens<'_>,
) -> Result<Answer> {
    let refuse = |message: &str| Err(Problem::new(message).at(target.span()));
    if units.iter().any(|unit| unit.len() == 0) {
        return refuse("expected a unit on each side of `+`, as in `ft+in`");
    } else if units.len() > limits::TARGET_PARTS {
        return refuse(&format!("a target has at most {} parts", limits::TARGET_PARTS));
    }
    // Each unit is a target of its own, so that it gets the reading that fits, as `lb+oz` needs.
    let (mut explanation, mut doubt) = (String::new(), None);
    let in_unit = |&unit| {
        let answer = read(scope, expression, Some(unit))?;
        explain::add_new(&mut explanation, answer.explanation.lines());
        doubt = doubt.take().or_else(|| answer.warning(scope.registry));
        answer.quantity(scope.registry)
    };
    let readings = units.iter().map(in_unit).collect::<Result<Vec<_>>>()?;
    let quantity = readings[0].clone();
    let text = cli::in_parts(readings).map_err(|error| Problem::from(error).at(target.span()))?;
    Ok(Answer { outcome: Outcome::Parts { quantity, text }, explanation, doubt })
}
