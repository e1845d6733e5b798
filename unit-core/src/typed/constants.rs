//! The `@constant` lines of a registry, as Rust constants.

use super::Shape;
use crate::Registry;
use crate::names::{Declares, Id, Name};
use crate::number::shortest_text;
use std::collections::HashSet;

/// One long name of a `@constant`.
pub struct Constant {
    /// In capitals.
    pub name: String,
    /// Its dimension.
    pub shape: Shape,
    /// In base units.
    pub value: f64,
    /// Its documentation.
    pub doc: String,
}

/// One that no type or `f64` can hold, or whose name is not ASCII, is left out. It is still a unit.
pub(super) fn constants(registry: &Registry) -> Vec<Constant> {
    let (catalog, mut constants, mut taken) = (registry.catalog(), Vec::new(), HashSet::new());
    // From the last, so that a file's own name wins over one that differs only in case.
    for id in (0..catalog.definitions.len() as Id).rev() {
        if catalog.names.entry(id).kind != Declares::Constant {
            continue;
        }
        let spellings = catalog.names.entry(id).spellings.clone();
        let measure = catalog.measure(Name::whole(id, spellings.start));
        if catalog
            .origin_of(&crate::catalog::UnitExpr::from_name(
                catalog,
                Name::whole(id, spellings.start),
            ))
            .is_some()
        {
            continue;
        }
        let is_point = measure.is_point() && catalog.has_points(&measure.signature);
        let Some(shape) = Shape::from_signature(&measure.signature, is_point) else { continue };
        let Ok(value) = measure.to_base(&crate::number::Exact::ONE).and_then(|base| base.to_f64())
        else {
            continue;
        };
        let mut text = shortest_text(value);
        if let Ok(unit) = catalog.coherent_unit(&measure.signature, is_point)
            && !unit.factors.is_empty()
        {
            text = format!("{text} {}", unit.text(catalog));
        }
        for spelling in spellings {
            let key = catalog.names.key(spelling);
            let name = key.to_ascii_uppercase();
            if catalog.names.spelling(spelling).is_long
                && catalog.names.whole_name(spelling).is_some()
                && crate::catalog::is_type_name(&name)
                && taken.insert(name.clone())
            {
                let doc = format!("`{key}` in unit text: `{text}`.");
                constants.push(Constant { name, shape, value, doc });
            }
        }
    }
    constants
}
