//! Power of ten: `10^9/L`, `x10^3/uL` and `1e-3` are units, as laboratory tables have them.
//!
//! A unit has no number above the line, so that two numbers never multiply. This is the one
//! exception: it must be ten to a whole power, and stand first.

use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::number::Exponent;
use crate::syntax::{Atom, Cursor, Term, Terms};

/// Takes a power of ten, if one is here.
pub(super) fn take(cursor: &mut Cursor<'_>, terms: &mut Terms) -> Result<bool> {
    let mut ten = *cursor;
    if !matches!(ten.peek(), '1' | 'x' | '*') {
        return Ok(false);
    }
    if ten.eat('x') || ten.eat('*') {
        ten.skip_spaces();
    }
    let (end, exponent) = match (raised_ten(ten), &ten.text.as_bytes()[ten.at..]) {
        (Some((after, exponent)), _) => {
            *cursor = after;
            (ten.at + "10".len(), exponent)
        }
        (
            _,
            [b'1', b'e' | b'E', b'0'..=b'9', ..]
            | [b'1', b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..],
        ) => {
            *cursor = ten;
            cursor.decimal()?;
            (cursor.at, Exponent::ONE)
        }
        (_, [b'1', b'0', b'e' | b'E', b'0'..=b'9', ..]) => return Err(unclear(ten)),
        _ => return Ok(false),
    };
    terms.push(Term { atom: Atom::Number, exponent, start: ten.at as u16, end: end as u16 });
    Ok(true)
}

/// At `10^9`, `10⁹` or the `10*9` of `10*9/L`: the place after it, and the power.
pub(super) fn raised_ten(mut cursor: Cursor<'_>) -> Option<(Cursor<'_>, Exponent)> {
    if !(cursor.eat('1') && cursor.eat('0')) {
        return None;
    }
    let exponent = if cursor.byte(0) == b'*' && cursor.next().at_digit() {
        cursor.bump();
        Some(Exponent::whole(cursor.whole_number())).filter(|_| cursor.peek() == '/')?
    } else {
        cursor.power(false).ok()??
    };
    (exponent.denominator == 1 && exponent.is_allowed()).then_some((cursor, exponent))
}

/// Laboratories write `10E9` for 10⁹, which to a programmer is ten times that.
#[cold]
fn unclear(ten: Cursor<'_>) -> Error {
    let digits = Cursor { at: ten.at + "10e".len(), ..ten };
    let end = Cursor { at: digits.at + digits.digits_ahead(), ..ten };
    let (written, power) = (Quoted(end.since(ten.at)), format!("10^{}", end.since(digits.at)));
    let message = format!("{written} could be {} or ten times that", Quoted(&power));
    end.error(ErrorKind::Ambiguous, ten.at, message).with_help("write the power with `^`")
}
