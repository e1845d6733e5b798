//! What a unit could mean, for a caller that has no target to choose by.

use super::choices::check_count;
use super::solve::{Goal, Search, Solution};
use super::{Argument, calls, refusal};
use crate::base::error::Result;
use crate::catalog::{Catalog, UnitExpr};
use crate::guess::{Rank, Reading};

/// Each unit that `text` could be against some target, the first reading first.
///
/// Loose names count only where it has no other meaning, so `g` is no acceleration here.
pub(crate) fn meanings(catalog: &Catalog, text: &str) -> Result<Vec<UnitExpr>> {
    let arguments = &[Argument::unit(catalog, text, true)?];
    let search = Search { catalog, arguments, goal: Goal::Unknown, fit: &calls::in_base };
    let mut units: Vec<UnitExpr> = Vec::new();
    for rank in [Rank::First, Rank::Second, Rank::Last] {
        if rank == Rank::Last && !units.is_empty() {
            break;
        }
        let choices = search.choices(rank.max(Rank::Second));
        check_count(arguments, &choices)?;
        let solutions = search.fitting(&choices, rank, &mut None);
        let is_trusted = |solution: &Solution| solution.readings.iter().all(Reading::is_trusted);
        if !solutions.is_empty() && !solutions.iter().any(is_trusted) {
            return refusal::only_answer(catalog, arguments, &choices, solutions).map(|_| units);
        }
        for mut solution in solutions {
            let unit = solution.amounts.swap_remove(0).unit;
            let is_same = |other: &UnitExpr| {
                other.measure.signature == unit.measure.signature
                    && other.measure.factor.nearly_equals(&unit.measure.factor)
            };
            if !units.iter().any(is_same) {
                units.push(catalog.unit(&unit.text(catalog))?);
            }
        }
    }
    if units.is_empty() { Err(search.traced(search.misfit())) } else { Ok(units) }
}
