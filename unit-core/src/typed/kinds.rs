//! What the macros need to know of kinds and points.

use super::{Shape, key};
use crate::algebra::Amount;
use crate::algebra::kinds::{admit, check_kinds};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::{Factor, Kind};
use crate::number::Exponent;
use crate::{DynQuantity, DynUnit, Registry};

/// A kind or a point, as a type.
pub struct KindType {
    /// The main name first.
    pub names: Vec<String>,
    /// It in words.
    pub words: String,
    /// Its plain dimension.
    pub plain: Shape,
    /// See [`key`].
    pub key: u64,
    /// Whether it is a point.
    pub is_point: bool,
    /// Whether it has units that convert to no plain unit, so that a literal in one has this type.
    pub has_origin_units: bool,
    /// The unit that it prints in, as it reads that unit.
    pub unit: DynUnit,
}

pub(super) fn kind_types(registry: &Registry) -> Result<Vec<KindType>> {
    let catalog = registry.catalog();
    let is_builtin =
        catalog.first_own as usize == catalog.definitions.len() && catalog.names.root() == 0;
    let describe = |kind: &Kind| {
        let place =
            |error| catalog.locate(error, kind.line, catalog.definition(kind.line).body.start);
        let plain = Shape::from_signature(&kind.signature, false).ok_or_else(|| {
            let name = Quoted(&kind.names[0]);
            let message =
                format!("{name} cannot be a type: exponents in types go from -12 to 12, in halves");
            place(Error::new(ErrorKind::Limit, message))
        })?;
        let written = catalog.unit(catalog.body(kind.line)).map_err(place)?;
        Ok(KindType {
            names: kind.names.clone(),
            words: kind.words(),
            plain,
            key: kind.key,
            is_point: kind.is_point,
            has_origin_units: catalog.origin_of(&written).is_some(),
            unit: DynUnit {
                registry: registry.clone(),
                unit: admit(catalog, kind.key, written).map_err(place)?,
            },
        })
    };
    let kinds = catalog.kinds().iter().filter(|kind| is_builtin || kind.line >= catalog.first_own);
    kinds.map(describe).collect()
}

/// The keys of the kinds and points that read a unit.
pub fn readers(unit: &DynUnit) -> Vec<u64> {
    let catalog = unit.registry.catalog();
    let listed = (catalog.kinds().iter())
        .filter(|kind| kind.has_units() && kind.signature == unit.unit.measure.signature);
    let keys = [key::KIND, key::POINT].into_iter().chain(listed.map(|kind| kind.key));
    keys.filter(|&key| admit(catalog, key, unit.unit.clone()).is_ok()).collect()
}

/// The keys of the kinds and points that list the unit of a literal, and the literal as they read it.
/// A unit with an origin of its own has none, since a literal in it is never plain.
pub fn owned(literal: &DynQuantity) -> Option<(Vec<u64>, DynQuantity)> {
    let (registry, unit) = (&literal.unit.registry, &literal.unit.unit);
    let catalog = registry.catalog();
    let [(Factor::Name(name), Exponent::ONE)] = unit.factors[..] else { return None };
    let owners = catalog.kinds().iter().filter(|kind| catalog.is_unit_of(name, kind));
    let owners: Vec<_> = owners.map(|kind| kind.key).collect();
    let key = *owners.first().filter(|_| catalog.origin_of(unit).is_none())?;
    let amount = Amount { unit: admit(catalog, key, unit.clone()).ok()?, ..literal.amount() };
    Some((owners, DynQuantity::from_amount(registry, amount).ok()?))
}

/// Why a conversion that succeeds may still be a mistake, as from `Gy` to `Sv`.
pub fn kind_warning(from: &DynUnit, to: &DynUnit) -> Option<Error> {
    check_kinds(from.registry.wider(&to.registry)?.catalog(), &from.unit, &to.unit).err()
}
