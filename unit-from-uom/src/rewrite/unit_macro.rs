//! Makes `unit!` available wherever the rewrite has written it.

use super::use_item::Plan;
use super::{Context, Output};
use crate::source::range;
use std::cmp::Reverse;

/// An edit whose text calls `unit!`.
pub struct Call {
    /// Its index among the edits of its source.
    pub edit: usize,
    /// Whether it is in code that is compiled somewhere else, out of reach of an import here.
    pub is_template: bool,
}

/// Adds `use units::unit;` to the imports around each call. Where there are none, or that import
/// would clash or be unused in some builds, the call is written as `units::unit!`.
pub fn provide(context: Context, plans: &mut [Plan], output: &mut Output) {
    let scopes = context.scopes;
    let scope_at = |offset| scopes.at((context.index, offset));
    let start = |plan: &Plan| range(&plan.import.item.use_token).start;

    // A call under a `cfg` can share an import that another has brought about, and so comes last.
    let mut calls: Vec<_> = output.unit_calls.iter().collect();
    let conditions = |call: &Call| {
        let offset = output.edits[call.edit].range.start;
        output.conditional.iter().filter(move |range| range.contains(&offset))
    };
    calls.sort_by_key(|call| conditions(call).count());

    let mut written_in_full = Vec::new();
    for call in calls {
        let scope = scope_at(output.edits[call.edit].range.start);
        let known = scopes.in_scope(scope, "unit");
        if call.is_template || scopes.has_own_unit_macro(scope) {
            written_in_full.push(call.edit);
        } else if let Some(known) = known {
            written_in_full.extend((known.outside() != ["units", "unit"]).then_some(call.edit));
        } else {
            let around: Vec<_> = scopes.outwards(scope).collect();
            let depth = |plan: &Plan| around.iter().position(|&id| id == scope_at(start(plan)));
            let can_serve = |plan: &&mut Plan| {
                let is_as_rare = conditions(call).all(|range| range.contains(&start(plan)));
                let is_in_sight = depth(plan).is_some() && !plan.import.is_in_macro;
                is_in_sight && (is_as_rare || plan.unit_import.is_some())
            };
            let rank = |plan: &&mut Plan| {
                (plan.unit_import.is_some(), plan.changes(), depth(plan), Reverse(start(plan)))
            };
            match plans.iter_mut().filter(can_serve).max_by_key(rank) {
                Some(plan) => {
                    plan.unit_import = Some(format!("use {}::unit;", context.units(start(plan))));
                }
                None => written_in_full.push(call.edit),
            }
        }
    }
    for index in written_in_full {
        let edit = &mut output.edits[index];
        let in_full = format!("{}::unit!(", context.units(edit.range.start));
        edit.text = edit.text.replace("unit!(", &in_full);
    }
}
