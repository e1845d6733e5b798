//! Finding where an operand ends.
//!
//! The unit language has `*`, `/`, `-`, `^` and brackets too, so each of them either goes on with
//! the operand (`9.81 m/s^2`, `3 1/2 in`, `1e-3 s-1`) or is the calculator's (`10 m / 2 s`). How far
//! a number reaches is for the reader to say.

use super::{Function, Scope, hyphen};
use crate::problem::{Problem, Result, quoted};
use crate::token::{Class, Tokens};
use units::__private::internal::cli;
use units::ErrorKind;

/// What stands before an operand, which decides how far it reaches.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Nothing, or `+` or `-`.
    First,
    Factor,
    /// A `/` with space beside it. What is written tightly stays together: `100 km / 50 km/h`.
    SpacedDivisor,
    /// A `/` with none. Further operators apply from left to right, as they do in a unit.
    TightDivisor,
    /// `^`. The operand is one token.
    Exponent,
}

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    pub scope: Scope<'a>,
    pub tokens: Tokens<'a>,
    /// Whether a comma ends an argument.
    pub in_call: bool,
}

/// What the operand holds so far.
struct Seen {
    start: usize,
    place: Place,
    /// Whether it began with a number, or is the unit of one.
    is_measured: bool,
    /// The index after its first number, once that is known.
    number_end: Option<usize>,
    has_unit: bool,
    /// Whether a number follows a unit, as in `5 ft 2 in`.
    has_parts: bool,
}

impl Scanner<'_> {
    /// The index after the quantity, constant or unit that begins at `start`.
    pub fn operand_end(self, start: usize, place: Place) -> Result<usize> {
        match place {
            Place::Exponent => Ok(start + 1),
            _ => self.end(start, place, self.tokens.kind(start) == Class::Number),
        }
    }

    /// The index after the unit that begins at `start` and follows a value.
    pub fn unit_end(self, start: usize, place: Place) -> Result<usize> {
        self.end(start, place, true)
    }

    pub fn call(self, index: usize) -> Option<Function> {
        let is_called = self.tokens.kind(index + 1) == Class::Open;
        let function = is_called.then(|| Function::named(self.tokens.text_at(index)))??;
        (!self.is_root_of_unit(index)).then_some(function)
    }

    /// The `sqrt(Hz)` of `nV/sqrt(Hz)` belongs to the unit language.
    pub fn is_root_of_unit(self, index: usize) -> bool {
        let tokens = self.tokens;
        let is_root = tokens.text_at(index) == "sqrt" && tokens.kind(index + 1) == Class::Open;
        is_root
            && tokens.closing(index + 1).is_some_and(|close| {
                let is_constant = cli::first_name(self.scope.registry, tokens.text_at(index + 2))
                    .is_none_or(|name| name.is_constant);
                let unit = || self.scope.registry.unit(tokens.slice(index..close + 1).text());
                !(index..close).any(|inner| self.scope.is_variable(tokens.text_at(inner)))
                    && !is_constant
                    && unit().is_ok_and(|unit| !unit.is_dimensionless())
            })
    }

    /// Whether a unit begins at `index`, directly after a value. There it wins over a variable.
    pub fn starts_unit(self, index: usize) -> bool {
        let name = self.tokens.text_at(index);
        match self.tokens.kind(index) {
            Class::Word => {
                self.call(index).is_none()
                    && (!self.scope.is_variable(name) || self.scope.is_unit(name))
            }
            _ => self.unit_bracket_end(index).is_some(),
        }
    }

    fn end(self, start: usize, place: Place, is_measured: bool) -> Result<usize> {
        let mut seen =
            Seen { start, place, is_measured, number_end: None, has_unit: false, has_parts: false };
        let mut at = start;
        while let Some(next) = self.step(at, &mut seen)? {
            at = next.min(self.tokens.len());
        }
        hyphen::check(self.scope, self.tokens.slice(start..at))?;
        Ok(at)
    }

    /// The index to go on from, if the token at `at` is part of the operand.
    fn step(self, at: usize, seen: &mut Seen) -> Result<Option<usize>> {
        let (tokens, next) = (self.tokens, at + 1);
        let is_lone_number = at == seen.start + 1 && !seen.has_unit;
        Ok(match tokens.kind(at) {
            Class::Number if at > seen.start && tokens.is_exponent(at) => Some(next),
            Class::Number => {
                seen.has_parts |= seen.has_unit;
                let end = at + number_len(tokens.from(at), seen.place);
                seen.number_end.get_or_insert(end);
                Some(end)
            }
            Class::Word | Class::Open if self.starts_unit(at) => {
                seen.has_unit = true;
                self.unit_bracket_end(at).or(Some(next))
            }
            Class::Times | Class::Slash if tokens.kind(next) == Class::Number => {
                self.number_goes_on(at, seen).then_some(next)
            }
            Class::Times | Class::Slash => self.unit_goes_on(at, seen)?.then_some(next),
            Class::Minus => self.hyphen_goes_on(at, seen).then_some(next),
            Class::Power if !is_lone_number => self.exponent_end(next, seen),
            Class::Superscript if !is_lone_number => Some(next),
            Class::Comma if !self.in_call => Some(next),
            // The registry knows which of these it allows, and what to say of the others.
            Class::Other => Some(next),
            _ => None,
        })
    }

    /// At an operator before a number: the `/` of a unit such as `L/100km`.
    fn number_goes_on(self, at: usize, seen: &Seen) -> bool {
        let tokens = self.tokens;
        if tokens.kind(at) != Class::Slash || !tokens.is_tight(at) || !seen.has_unit {
            return false;
        }
        if tokens.is_exponent(at - 1) {
            // The registry refuses `m^1/2`, which must not turn into a division here.
            return tokens.text_at(at - 1) == "1"
                || tokens.kind(at + 2) != Class::Word
                || seen.place == Place::SpacedDivisor;
        }
        seen.is_measured && seen.place == Place::SpacedDivisor
    }

    /// At an operator before anything else.
    fn unit_goes_on(self, at: usize, seen: &Seen) -> Result<bool> {
        let (tokens, name) = (self.tokens, self.tokens.text_at(at + 1));
        let is_reciprocal = seen.number_end == Some(at - 1) && tokens.text_at(at - 1) == "1";
        let reaches = match seen.place {
            _ if is_reciprocal && !seen.has_unit => true,
            _ if !seen.is_measured || !seen.has_unit => false,
            Place::First | Place::Factor => tokens.is_tight(at) || !seen.has_parts,
            Place::SpacedDivisor => tokens.is_tight(at),
            Place::TightDivisor | Place::Exponent => false,
        };
        if !reaches || !self.starts_unit(at + 1) {
            return Ok(false);
        }
        if self.scope.is_variable(name) && tokens.is_tight(at) {
            let operator = tokens.text_at(at);
            let unit = if tokens.kind(at) == Class::Slash { " per " } else { "·" };
            return Err(Problem::new(format!("{} is both a variable and a unit", quoted(name)))
                .of_kind(ErrorKind::Ambiguous)
                .at(tokens.span_at(at + 1))
                .with_help(format!(
                    "for the variable put spaces around `{operator}`; for the unit write `{}{unit}{name}`",
                    tokens.text_at(at - 1)
                )));
        }
        Ok(!self.scope.is_variable(name))
    }

    /// `s-1`, `ft-lb`, `5'-2"` and `m^{-2}`, but not `5-3` or `pi-1`.
    fn hyphen_goes_on(self, at: usize, seen: &Seen) -> bool {
        let tokens = self.tokens;
        if !tokens.is_tight(at) || (!seen.is_measured && at == seen.start + 1) {
            return false;
        }
        match (tokens.kind(at - 1), tokens.kind(at + 1)) {
            (Class::Word | Class::Other, Class::Number) => true,
            (Class::Word | Class::Number, Class::Word) => {
                self.starts_unit(at + 1) && !self.scope.is_variable(tokens.text_at(at + 1))
            }
            _ => false,
        }
    }

    /// Takes the exponent of a unit. Only a lone name, as in `pi^x`, leaves one to the calculator,
    /// since `5 m^x` must not become `(5 m)^x`.
    fn exponent_end(self, at: usize, seen: &Seen) -> Option<usize> {
        let tokens = self.tokens;
        let value = at + usize::from(matches!(tokens.kind(at), Class::Plus | Class::Minus));
        let is_lone_name = !seen.is_measured && at == seen.start + 2;
        match tokens.kind(value) {
            Class::Number => Some(value),
            _ if is_lone_name => None,
            Class::Open => Some(tokens.closing(value).map_or(tokens.len(), |close| close + 1)),
            _ => Some(value + 1),
        }
    }

    /// The index after a bracket that holds only a unit, as that of `J/(kg*K)` does.
    fn unit_bracket_end(self, open: usize) -> Option<usize> {
        let tokens = self.tokens;
        let close = (tokens.kind(open) == Class::Open).then(|| tokens.closing(open))??;
        let inside = tokens.slice(open + 1..close);
        let is_part_of_unit = |index| match inside.kind(index) {
            Class::Word => {
                self.call(open + 1 + index).is_none()
                    && !self.scope.is_variable(inside.text_at(index))
            }
            Class::Number => {
                inside.is_exponent(index)
                    || (inside.text_at(index) == "1" && inside.kind(index + 1) == Class::Slash)
            }
            Class::Minus => inside.is_exponent(index + 1),
            Class::Plus | Class::Comma | Class::Equals => false,
            _ => true,
        };
        (inside.has(Class::Word) && (0..inside.len()).all(is_part_of_unit)).then_some(close + 1)
    }
}

/// How many of `tokens` are the number that they start with. It stops short of an operator that the
/// calculator has a stronger claim to: a `/` with a space beside it, the last operator of `x/2/3`,
/// of `x / 10^3/2` and of `x/2*10^3`, and any in the base of a power, as in `1/2^3`.
fn number_len(tokens: Tokens<'_>, place: Place) -> usize {
    let Some(number) = cli::first_number(tokens.text()) else { return 1 };
    let Some(len) = tokens.count_in(number.len) else { return 1 };
    let is_divisor = matches!(place, Place::TightDivisor | Place::SpacedDivisor);
    let is_operator = |&at: &usize| match tokens.kind(at) {
        Class::Slash => {
            !tokens.is_tight(at)
                || (number.is_quotient && place == Place::TightDivisor)
                || (is_divisor && tokens.starts_power(1))
        }
        _ => tokens.text_at(at) == "*" && (is_divisor || tokens.before(at).has(Class::Slash)),
    };
    match (1..len).find(is_operator) {
        Some(operator) => number_len(tokens.before(operator), place),
        None if tokens.starts_power(len) => 1,
        None => len,
    }
}
