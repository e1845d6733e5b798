//! Choosing the prefix that makes a number short.

use crate::DynUnit;
use crate::catalog::{Catalog, Factor, UnitExpr};
use crate::names::{Id, Name};
use crate::number::{Exact, Exponent, Natural};

/// The ratio from one prefix to the next.
#[derive(Clone, Copy, PartialEq)]
pub enum Steps {
    /// 1000.
    Decimal,
    /// 1024, for a unit that takes such prefixes.
    Binary,
}

/// `value` of `unit`, under the largest prefix that leaves it at 1 or more.
///
/// `shown` rounds a reading as it will be printed, so that 999.96 moves up where it shows as 1000.
/// The result is `None` if the unit takes no prefix, or the value has no size to go by.
pub fn with_prefix(
    value: f64,
    unit: &DynUnit,
    steps: Steps,
    shown: &dyn Fn(f64) -> f64,
) -> Option<(f64, String)> {
    let (catalog, unit) = (unit.registry.catalog(), &unit.unit);
    let exact = Exact::from_shortest(value.abs()).ok().filter(|exact| !exact.is_zero())?;
    let ladder =
        (0..unit.factors.len()).find_map(|index| Ladder::new(catalog, unit, index, steps))?;
    let reading = |rung: &Rung| exact.div(&rung.size).to_f64_saturating();
    let last = ladder.rungs.iter().rposition(|rung| reading(rung) >= 1.0).unwrap_or(0);
    let spelled = |rung| Some((rung, ladder.text(rung)?));
    let (lower, upper) = ladder.rungs.split_at(last + 1);
    let (rung, text) = lower.iter().rev().chain(upper).find_map(spelled)?;
    let above = upper.iter().filter(|next| next.size.sub(&rung.size).to_f64_saturating() > 0.0);
    let reached = above
        .take_while(|next| shown(reading(rung)) >= next.size.div(&rung.size).to_f64_saturating())
        .find_map(spelled);
    let (number, text) = reached.map_or((reading(rung), text), |(_, text)| (1.0, text));
    Some((number.copysign(value), text))
}

/// The prefixes that one name in a unit can have, from the least.
struct Ladder<'a> {
    catalog: &'a Catalog,
    unit: &'a UnitExpr,
    /// Which of the unit's factors has the name.
    index: usize,
    /// The name without a prefix.
    stem: Name,
    rungs: Vec<Rung>,
}

struct Rung {
    prefix: Option<Id>,
    /// The size of the whole unit with this prefix, over its size as it was given.
    size: Exact,
}

impl<'a> Ladder<'a> {
    fn new(catalog: &'a Catalog, unit: &'a UnitExpr, index: usize, steps: Steps) -> Option<Self> {
        let (Factor::Name(name), power @ Exponent { numerator: 1.., denominator: 1 }) =
            unit.factors[index]
        else {
            return None;
        };
        let stem = stem(catalog, name);
        let size = |name| catalog.measure(name).factor;
        let rung = |prefix: Option<Id>| {
            let factor = prefix.map_or(Exact::ONE, |id| catalog.meaning(id).measure.factor.clone());
            let size = factor.mul(&size(stem)).div(&size(name));
            Some(Rung {
                prefix,
                size: size.pow(power, crate::base::limits::CALCULATION_BITS).ok()?,
            })
        };
        let prefixes = |steps| {
            let mut ids: Vec<_> = (catalog.names.table.prefix_spellings.iter())
                .filter_map(|&prefix| {
                    catalog.names.prefix_of(catalog.names.with_prefix(stem, prefix)?)
                })
                .collect();
            ids.dedup();
            ids.retain(|&id| is_step(&catalog.meaning(id).measure.factor, steps, power.numerator));
            Some(ids).filter(|ids| !ids.is_empty())
        };
        let mut prefixes: Vec<_> = prefixes(steps)
            .or_else(|| prefixes(Steps::Decimal))?
            .into_iter()
            .map(Some)
            .chain([None])
            .collect();
        let order = |id: Option<Id>| {
            id.map_or(1.0, |id| catalog.meaning(id).measure.factor.to_f64_saturating())
        };
        prefixes.sort_by(|&a, &b| order(a).total_cmp(&order(b)));
        Some(Self {
            catalog,
            unit,
            index,
            stem,
            rungs: prefixes.into_iter().filter_map(rung).collect(),
        })
    }

    /// The unit's text with a prefix. Where a whole name hides the symbol, as the metric horsepower
    /// `PS` hides the petasiemens, the name is spelled out.
    fn text(&self, rung: &Rung) -> Option<String> {
        let catalog = self.catalog;
        let long = Name::whole(self.stem.unit, catalog.names.entry(self.stem.unit).spellings.start);
        [self.stem, long].into_iter().find_map(|stem| {
            let name = match rung.prefix {
                None => stem,
                Some(id) => {
                    let (spellings, symbol) = (
                        catalog.names.entry(id).spellings.clone(),
                        catalog.names.symbol(id).spelling,
                    );
                    [symbol]
                        .into_iter()
                        .chain(spellings)
                        .find_map(|prefix| catalog.names.with_prefix(stem, prefix))?
                }
            };
            let mut unit = self.unit.clone();
            unit.factors[self.index].0 = Factor::Name(name);
            let text = unit.text(catalog);
            let (read, given) = (catalog.unit(&text).ok()?.measure, &self.unit.measure);
            let is_same = read.signature == given.signature
                && read.is_point() == given.is_point()
                && read.has_offset() == given.has_offset()
                && read.factor.nearly_equals(&given.factor.mul(&rung.size));
            is_same.then_some(text)
        })
    }
}

/// A name without its prefix, even where the two are defined as one name, as `kg` is.
fn stem(catalog: &Catalog, name: Name) -> Name {
    let (written, whole) = (catalog.names.written(name), catalog.measure(name));
    let split = |&prefix: &u32| {
        let rest = written.strip_prefix(catalog.names.key(prefix))?;
        let stem = catalog.names.find_whole(rest.as_bytes(), catalog.names.root())?;
        let joined = catalog.measure(catalog.names.with_prefix(stem, prefix)?);
        (joined.signature == whole.signature && joined.factor.nearly_equals(&whole.factor))
            .then_some(stem)
    };
    catalog
        .names
        .table
        .prefix_spellings
        .iter()
        .find_map(split)
        .unwrap_or(Name::whole(name.unit, name.spelling))
}

/// Whether a prefix is one to print. Powers widen the gaps, which centi and deci then fill.
fn is_step(factor: &Exact, steps: Steps, power: i32) -> bool {
    let ratio = if steps == Steps::Binary { 1024 } else { 1000 };
    let is_below_one = factor.sub(&Exact::ONE).is_negative();
    let (mut size, is_whole) =
        if is_below_one { factor.recip() } else { factor.clone() }.nearest_whole();
    if is_below_one && is_whole && steps == Steps::Decimal {
        match size.to_u128() {
            Some(100) => return power >= 2,
            Some(10) => return power >= 3,
            _ => {}
        }
    }
    while let (quotient, rest) = size.div_rem(&Natural::new(ratio))
        && rest.is_zero()
    {
        size = quotient;
    }
    is_whole && size == Natural::ONE
}
