//! Several parts that are surely a sum, for the fast path: `6 ft 1 in`, `1h30min`.

use super::{FROM, Side, size_of};
use crate::catalog::Catalog;
use crate::guess::not_a_sum::{Size, Sum};
use crate::guess::two_values;
use crate::number::Wide;
use crate::syntax::{Cursor, Parser, rewrite};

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

/// The sum, if each part has one exact name.
#[inline(never)]
pub(super) fn sum(catalog: &Catalog, text: &str, to: &Side) -> Option<f64> {
    let parts = &Parser::trial(&catalog.names, Cursor { text, at: 0 }).quantity(catalog).ok()?;
    let (mut sum, mut sizes) = (None::<Wide>, Vec::with_capacity(parts.len()));
    for part in parts {
        let mut from = Side::ONE;
        from.take(catalog, part.lone_name()?, 1, FROM)?;
        let is_doubtful = two_values::lookalike(&part.number, text).is_some();
        if from.packed + to.packed != 0 || from.is_point || to.is_point || is_doubtful {
            return None;
        }
        let number = size_of(&part.number, text);
        if let Some(amount) = number.map(|number| number.mul(from.size)) {
            sum = Some(sum.map_or(amount, |sum| sum.add(amount)));
        }
        let number = number.map_or(Some(0.0), Wide::to_f64)?;
        sizes.push(Size::of(catalog, text, part, number, from.size.to_f64()?));
    }
    let signature = &catalog.meaning(parts[0].lone_name()?.unit).measure.signature;
    Sum { catalog, sizes: &sizes, signature, is_rust: false }.check(text, parts).ok()?;
    let value = sum?.mul(to.size).to_f64()?;
    Some(if parts[0].number.negative { -value } else { value })
}
