//! Where a unit starts and ends among tokens.
//!
//! This goes by the tokens alone, never by which units are defined, so that a new unit cannot change
//! what code means. `locals` are the variables that the macro's own input has bound so far.

use crate::literal::{self, Number};
use crate::tokens::{flatten, group, is_keyword, is_punct, is_word, starts_with_pair, touch};
use proc_macro::{Delimiter, TokenTree};

/// What comes before a unit, which decides how it may start and go on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum After {
    Value,
    /// A number cannot be called, so a bracket may follow it.
    Number,
    /// `in`. No arithmetic is expected, so a number below the line is part of the unit.
    ReadOut,
}

/// Whether `tokens` start with the `in` that reads out, and not with the inch.
pub(super) fn is_read_out(tokens: &[TokenTree]) -> bool {
    // In a run of them the last decides, and they alternate from there.
    let run = tokens.iter().take_while(|token| is_word(Some(token), "in")).count();
    let is_operator = |word| is_word(tokens.get(run), word);
    let reads_out = || {
        !["per", "squared", "cubed"].into_iter().any(is_operator)
            && start_len(&tokens[run..], After::ReadOut, &[]) > 0
    };
    run > 0 && reads_out() == (run % 2 == 1)
}

/// How many of `tokens` are a unit.
pub(super) fn unit_len(tokens: &[TokenTree], after: After, locals: &[String]) -> usize {
    let at = start_len(tokens, after, locals);
    if at == 0 || literal::string(tokens.first()).is_some() {
        at
    } else {
        continued(tokens, at, after, locals)
    }
}

/// Where a unit ends whose first factor ends at `at`.
pub(super) fn continued(
    tokens: &[TokenTree],
    mut at: usize,
    after: After,
    locals: &[String],
) -> usize {
    loop {
        at += power_len(&tokens[at..]);
        let rest = &tokens[at..];
        let divides = is_punct(rest.first(), '/');
        at += if is_name(rest) || is_bracketed_unit(rest.first(), locals) {
            1
        } else if (divides || is_punct(rest.first(), '*'))
            && !is_spaced_local(rest, locals)
            && (is_plain_name(&rest[1..])
                || is_bracketed_unit(rest.get(1), locals)
                || (after == After::ReadOut && is_name(&rest[1..]) && is_word(rest.get(2), "as")))
        {
            2
        } else if is_word(tokens.get(at - 1), "per") && Number::of(rest.first()).is_some() {
            1
        } else if divides && after == After::ReadOut && is_number_of_unit(&rest[1..]) {
            2
        } else {
            return at;
        };
    }
}

fn start_len(tokens: &[TokenTree], after: After, locals: &[String]) -> usize {
    let is_percent = || {
        let is_value = match tokens.get(1) {
            Some(TokenTree::Ident(word)) => !is_keyword(&word.to_string()),
            Some(TokenTree::Group(group)) => group.delimiter() != Delimiter::Brace,
            // `a % -b` and `a % *b`, but not `5 % - x` or `5%*x`.
            Some(sign @ TokenTree::Punct(punct)) if "-*&".contains(punct.as_char()) => {
                tokens.get(2).is_some_and(|value| touch(sign, value) && !is_punct(Some(value), '&'))
                    && !touch(&tokens[0], sign)
            }
            next => matches!(next, Some(TokenTree::Literal(_))),
        };
        !is_value && !starts_with_pair(tokens, '%', '=')
    };
    let is_one = |number: Number| number.digits == "1" && number.unit.is_empty();
    match tokens.first() {
        Some(TokenTree::Ident(_)) => usize::from(is_name(tokens)),
        Some(TokenTree::Punct(punct)) => usize::from(punct.as_char() == '%' && is_percent()),
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => 1,
        Some(TokenTree::Group(_)) => {
            usize::from(after != After::Value && is_bracketed_unit(tokens.first(), locals))
        }
        Some(TokenTree::Literal(_)) if literal::string(tokens.first()).is_some() => 1,
        // `1/s`
        Some(TokenTree::Literal(_))
            if Number::of(tokens.first()).is_some_and(is_one) && is_punct(tokens.get(1), '/') =>
        {
            3 * usize::from(is_name(&tokens[2..]) || is_bracketed_unit(tokens.get(2), locals))
        }
        _ => 0,
    }
}

fn is_name(tokens: &[TokenTree]) -> bool {
    match tokens.first() {
        Some(TokenTree::Ident(word)) => match word.to_string().as_str() {
            "in" => !is_read_out(tokens),
            // The dyne. Rust's `dyn` never follows a value.
            "dyn" => true,
            word => !is_keyword(word),
        },
        _ => false,
    }
}

/// A name that starts no call, path, field, index or macro.
fn is_plain_name(tokens: &[TokenTree]) -> bool {
    let rest = tokens.get(1..).unwrap_or_default();
    let goes_on = match rest.first() {
        Some(TokenTree::Group(group)) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
        }
        Some(TokenTree::Punct(punct)) => match punct.as_char() {
            ':' => starts_with_pair(rest, ':', ':'),
            '.' => !starts_with_pair(rest, '.', '.'),
            '!' => !starts_with_pair(rest, '!', '='),
            other => other == '?',
        },
        next => is_word(next, "as"),
    };
    is_name(tokens) && !goes_on
}

fn is_local(token: Option<&TokenTree>, locals: &[String]) -> bool {
    locals.iter().any(|local| is_word(token, local))
}

/// The `* v` of `{ let v = 5 m/s; 2 s * v }`. Without a space it is a unit still, so that a variable
/// called `h` leaves `km/h` alone.
fn is_spaced_local(tokens: &[TokenTree], locals: &[String]) -> bool {
    is_local(tokens.get(1), locals) && !touch(&tokens[0], &tokens[1])
}

/// `(kg * K)`: brackets that hold a unit and nothing else.
fn is_bracketed_unit(token: Option<&TokenTree>, locals: &[String]) -> bool {
    group(token, Delimiter::Parenthesis).is_some_and(|group| {
        let inner = flatten(group.stream());
        let starts =
            is_plain_name(&inner) || !matches!(inner.first(), None | Some(TokenTree::Ident(_)));
        let is_fragment = group
            .stream()
            .into_iter()
            .next()
            .is_some_and(|first| crate::tokens::group(Some(&first), Delimiter::None).is_some());
        starts
            && !is_fragment
            && literal::string(inner.first()).is_none()
            && !is_local(inner.first(), locals)
            && unit_len(&inner, After::Number, locals) == inner.len()
    })
}

/// The `100 km` or `100km` of `L/100km`.
fn is_number_of_unit(tokens: &[TokenTree]) -> bool {
    Number::of(tokens.first())
        .is_some_and(|number| !number.unit.is_empty() || is_name(&tokens[1..]))
}

/// How many of `tokens` are `^` or `**`.
pub(super) fn power_sign_len(tokens: &[TokenTree]) -> usize {
    let is_stars = starts_with_pair(tokens, '*', '*') || is_starred_power(tokens);
    if is_stars { 2 } else { usize::from(is_punct(tokens.first(), '^')) }
}

/// `**2` or `**-2`, also with the space that rustfmt puts between the stars.
pub(super) fn is_starred_power(tokens: &[TokenTree]) -> bool {
    is_punct(tokens.first(), '*')
        && is_punct(tokens.get(1), '*')
        && Number::of(tokens.get(2 + usize::from(is_punct(tokens.get(2), '-')))).is_some()
}

/// How many of `tokens` are a power. What is not a number is taken too, for the parser to refuse.
fn power_len(tokens: &[TokenTree]) -> usize {
    let sign = power_sign_len(tokens);
    if sign == 0 {
        return 0;
    }
    let len =
        sign + usize::from(is_punct(tokens.get(sign), '-') || is_punct(tokens.get(sign), '+')) + 1;
    // The parser has a message for `Hz^1/2`, which must not pass as a division by two.
    let is_fraction = match tokens.get(len - 1..) {
        Some([above, slash, below, ..])
            if is_punct(Some(slash), '/') && touch(above, slash) && touch(slash, below) =>
        {
            Number::of(Some(below)).is_some() && !is_number_of_unit(&tokens[len + 1..])
        }
        _ => false,
    };
    (len + if is_fraction { 2 } else { 0 }).min(tokens.len())
}
