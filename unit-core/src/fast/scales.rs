//! Converting between scales with an offset, for the fast path: `72 °F` to `°C`.

use super::{Side, size_of};
use crate::catalog::Catalog;
use crate::names::Name;
use crate::syntax::Number;

/// `number` is from `text`.
#[inline(never)]
pub(super) fn convert(
    catalog: &Catalog,
    number: &Number,
    text: &str,
    from: &Side,
    to: &Side,
) -> Option<f64> {
    roughly(catalog, number, text, from, to).or_else(|| exactly(catalog, number, text, from, to))
}

/// In base units, adds up what raises the result and what lowers it, and takes one from the other.
fn roughly(catalog: &Catalog, number: &Number, text: &str, from: &Side, to: &Side) -> Option<f64> {
    let zero = |side: &Side| match side.has_offset {
        true => catalog.meaning(side.alone?.unit).fast.as_ref()?.zero.map(Some),
        false => Some(None),
    };
    let (mut up, mut down) = (zero(from)?, zero(to)?);
    if let Some(amount) = size_of(number, text).map(|size| size.mul(from.size)) {
        let sum = if number.negative { &mut down } else { &mut up };
        *sum = Some(sum.map_or(amount, |sum| sum.add(amount)));
    }
    let (gap, is_negative) = match down {
        Some(down) => up?.gap(down)?,
        None => (up?, false),
    };
    let value = gap.mul(to.size).to_f64()?;
    Some(if is_negative { -value } else { value })
}

/// Near a scale's zero the offsets cancel, which no approximation survives.
fn exactly(catalog: &Catalog, number: &Number, text: &str, from: &Side, to: &Side) -> Option<f64> {
    let scale = |name: Name| name.prefix().is_none().then(|| &catalog.meaning(name.unit).measure);
    let base = scale(from.alone?)?.to_base(&number.exact(text)).ok()?;
    match to.alone {
        Some(name) => scale(name)?.reading_of(&base).ok()?.to_f64().ok(),
        None => base.to_f64().ok(),
    }
}
