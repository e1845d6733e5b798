//! Several parts that are surely a sum, for the fast path: `6 ft 1 in`, `1h30min`.

use super::{FROM, Side, size_of};
use crate::catalog::Catalog;
use crate::number::{Exponent, Wide};
use crate::syntax::{Cursor, Parser, rewrite};

/// Up to this share of the first amount, the others cannot be taken for that amount said again.
const REMAINDER: f64 = 0.8;

/// Whether another part seems to follow the first word of `unit`, as in `ft 2 in` and `h30min`.
pub(super) fn follow(unit: &[u8]) -> bool {
    let letters = unit.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
    matches!(
        (letters, &unit[letters..]),
        (1.., [b' ' | b'0'..=b'9', b'0'..=b'9', ..]) | (0, [b'\'', b' ' | b'-' | b'0'..=b'9', ..])
    )
}

/// The sum that a clock or a duration of ISO 8601 stands for.
#[inline(never)]
pub(super) fn duration(catalog: &Catalog, text: &str, to: &Side) -> Option<f64> {
    sum(catalog, &rewrite::iso_duration(text).or_else(|| rewrite::clock(text))?, to)
}

/// The sum, if each part has one exact name, the units get smaller, and the amounts much smaller.
#[inline(never)]
pub(super) fn sum(catalog: &Catalog, text: &str, to: &Side) -> Option<f64> {
    let parts = Parser::trial(&catalog.names, Cursor { text, at: 0 }).quantity(catalog).ok()?;
    let (mut sum, mut last_unit) = (None::<Wide>, f64::INFINITY);
    let mut first = None;
    for part in &parts {
        let [term] = part.terms[..] else { return None };
        let mut from = Side::ONE;
        from.take(catalog, term.name().filter(|_| term.exponent == Exponent::ONE)?, 1, FROM)?;
        let unit = from.size.to_f64().filter(|&unit| unit < last_unit)?;
        let is_doubtful = part.number.lookalike(text).is_some();
        if from.packed + to.packed != 0 || from.is_point || to.is_point || is_doubtful {
            return None;
        }
        if let Some(number) = size_of(&part.number, text) {
            let amount = number.mul(from.size);
            first.get_or_insert(amount);
            sum = Some(sum.map_or(amount, |sum| sum.add(amount)));
        }
        last_unit = unit;
    }
    let (first, total) = (first?.to_f64()?, sum?.to_f64()?);
    if total - first > first * REMAINDER {
        return None;
    }
    let value = sum?.mul(to.size).to_f64()?;
    Some(if parts[0].number.negative { -value } else { value })
}
