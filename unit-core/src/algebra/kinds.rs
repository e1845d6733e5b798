//! Which units a kind or a point reads, and which conversions cross from one to another.

use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::{Catalog, Factor, Kind, UnitExpr, key};
use crate::names::Name;

/// `unit` as the type with this key reads it, or why it does not. A point counts from its own
/// origin, so there `psig` loses the atmosphere that it has as a plain pressure.
pub(crate) fn admit(catalog: &Catalog, key: u64, mut unit: UnitExpr) -> Result<UnitExpr> {
    let origin = catalog.origin_of(&unit);
    if key <= key::POINT {
        let has_own_zero = unit.measure.has_offset() || unit.measure.is_level();
        return match origin {
            Some(origin) => Err(from_origin(catalog, &unit, origin, "this is not one")),
            None if key == key::POINT && has_own_zero => Err(own_zero(catalog, &unit)),
            None => Ok(unit),
        };
    }
    let kind = kind_with(catalog, key)?;
    if let Some(stranger) = names(&unit).find(|&name| is_foreign(catalog, name, kind)) {
        return Err(not_of_kind(catalog, stranger, kind));
    } else if kind.is_point && unit.measure.is_level() {
        return Err(own_zero(catalog, &unit));
    }
    unit.measure.offset = None;
    Ok(unit)
}

/// The kind that has this key.
pub(crate) fn kind_with(catalog: &Catalog, key: u64) -> Result<&Kind> {
    catalog.kinds().iter().find(|kind| kind.key == key).ok_or_else(|| {
        let message = "the type is a kind or a point from another definition file";
        Error::new(ErrorKind::DimensionMismatch, message)
    })
}

fn names(unit: &UnitExpr) -> impl Iterator<Item = Name> {
    unit.factors.iter().filter_map(|(factor, _)| match factor {
        Factor::Name(name) => Some(*name),
        Factor::Number(_) => None,
    })
}

/// Whether a name says that a text is about something else of the same dimension as `kind`.
fn is_foreign(catalog: &Catalog, name: Name, kind: &Kind) -> bool {
    if catalog.meaning(name.unit).measure.signature == kind.signature {
        return !catalog.is_unit_of(name, kind);
    }
    !catalog.comes_from(name, kind) && rival(catalog, name, kind).is_some()
}

/// The other kind of the same dimension that a name belongs to.
fn rival<'a>(catalog: &'a Catalog, name: Name, kind: &Kind) -> Option<&'a Kind> {
    (catalog.kinds().iter())
        .find(|other| other.signature == kind.signature && catalog.comes_from(name, other))
}

/// Refuses to go between the units of two origins, or between those of one and a plain unit.
pub(crate) fn check_origins(catalog: &Catalog, a: &UnitExpr, b: &UnitExpr) -> Result<()> {
    let (unit, origin, other) = match (catalog.origin_of(a), catalog.origin_of(b)) {
        (Some(first), Some(second)) if first.key == second.key => return Ok(()),
        (Some(origin), _) => (a, origin, b),
        (None, Some(origin)) => (b, origin, a),
        (None, None) => return Ok(()),
    };
    let rest = format!("{} is not", Quoted(&other.text_as_written(catalog)));
    Err(from_origin(catalog, unit, origin, &rest))
}

/// Finds a conversion whose number is right but whose meaning is in doubt, such as `Gy` to `Sv`: one
/// side has a unit of some kind, where the other has a unit that the kind does not read.
pub(crate) fn check_kinds(catalog: &Catalog, from: &UnitExpr, to: &UnitExpr) -> Result<()> {
    let signature = |name: Name| &catalog.meaning(name.unit).measure.signature;
    for kind in catalog.kinds().iter().filter(|kind| !kind.is_point) {
        let is_own = |&name: &Name| catalog.comes_from(name, kind);
        let (own, others) = match (names(from).find(is_own), names(to).find(is_own)) {
            (Some(own), None) => (own, to),
            (None, Some(own)) => (own, from),
            _ => continue,
        };
        let is_counterpart =
            |&name: &Name| signature(name) == signature(own) && !catalog.is_unit_of(name, kind);
        if let Some(other) = names(others).find(is_counterpart) {
            return Err(crossing(catalog, own, other, kind));
        }
    }
    Ok(())
}

/// The advice on a missing unit or another dimension names a plain unit, which a kind may refuse.
#[cold]
pub(crate) fn with_example(catalog: &Catalog, key: u64, error: Error) -> Error {
    let is_misfit = matches!(error.kind(), ErrorKind::MissingUnit | ErrorKind::DimensionMismatch);
    match kind_with(catalog, key) {
        Ok(kind) if is_misfit && kind.has_units() => {
            let example = format!("5 {}", catalog.body(kind.line));
            error.with_help(format!("write {} as in {}", kind.words(), Quoted(&example)))
        }
        _ => error,
    }
}

/// Only the unit of the first part would be checked, so a kind with units of its own takes one part.
#[cold]
pub(crate) fn in_parts(catalog: &Catalog, key: u64) -> Error {
    kind_with(catalog, key).map_or_else(std::convert::identity, |kind| {
        Error::new(
            ErrorKind::Syntax,
            format!("{} cannot be written in several parts", kind.words()),
        )
    })
}

#[cold]
fn crossing(catalog: &Catalog, own: Name, other: Name, kind: &Kind) -> Error {
    let quoted = |name| Quoted(&catalog.names.written(name)).to_string();
    let rest = match rival(catalog, other, kind) {
        Some(rival) => format!("{} is for {}", quoted(other), rival.words()),
        None => format!("{} is not", quoted(other)),
    };
    Error::new(ErrorKind::DimensionMismatch, format!("{} is for {}, and {rest}", quoted(own), kind.words()))
        .with_help("they have one dimension, but going from one to the other takes a factor that units cannot give")
}

#[cold]
fn not_of_kind(catalog: &Catalog, name: Name, kind: &Kind) -> Error {
    let (written, words) = (Quoted(&catalog.names.written(name)).to_string(), kind.words());
    let message = match rival(catalog, name, kind) {
        Some(rival) => format!("expected {words}, but {written} is a unit of {}", rival.words()),
        None => format!("expected {words}, but {written} is not one of its units"),
    };
    let listed = kind.units.iter().chain(&kind.shares).take(6);
    let listed: Vec<_> = listed
        .map(|&unit| Quoted(&catalog.names.written(catalog.names.symbol(unit))).to_string())
        .collect();
    let help = format!(
        "the dimension is right, but other things have it too; {words} is written in units such as {}",
        crate::base::error::either(&listed)
    );
    Error::new(ErrorKind::DimensionMismatch, message).with_help(help)
}

#[cold]
fn from_origin(catalog: &Catalog, unit: &UnitExpr, origin: &Kind, rest: &str) -> Error {
    let unit = Quoted(&unit.text_as_written(catalog)).to_string();
    let message = format!("{unit} is for a point on the scale of {}, and {rest}", origin.words());
    Error::new(ErrorKind::Scale, message)
        .with_help("points of different origins do not convert to each other, or to a difference")
}

#[cold]
fn own_zero(catalog: &Catalog, unit: &UnitExpr) -> Error {
    let unit = Quoted(&unit.text_as_written(catalog)).to_string();
    let message = format!("{unit} has a zero of its own, which is not the origin of this point");
    Error::new(ErrorKind::Scale, message)
        .with_help("write the distance from the origin in a plain unit")
}
