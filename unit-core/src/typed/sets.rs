//! Dimensions by their names, as a set of preferred units lists them.

use super::{Shape, dimension_name};
use crate::Registry;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::words_of;
use crate::names::slips;

/// The dimension, kind or point that has a name, whatever its case, spaces and underscores.
pub fn shape_named(registry: &Registry, name: &str) -> Result<Shape> {
    let catalog = registry.catalog();
    // `Torque` is a kind, and also another name for energy.
    let kinds = catalog.kinds().iter().map(|kind| {
        (
            &kind.names,
            Shape::from_signature(&kind.signature, false)
                .map(|shape| Shape { key: kind.key, ..shape }),
        )
    });
    let dimensions = catalog.dimensions().named.iter();
    let dimensions = dimensions
        .map(|named| (&named.names, Shape::from_signature(&named.signature, named.is_point)));
    let all = kinds.rev().chain(dimensions);
    let all =
        all.flat_map(|(names, shape)| names.iter().filter_map(move |name| Some((name, shape?))));
    let letters = |name: &str| -> Vec<_> {
        name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).take(64).collect()
    };
    let wanted = letters(name);
    if let Some((_, shape)) = all.clone().find(|(own, _)| letters(own) == wanted) {
        return Ok(shape);
    }
    let error = refuse_set(name, "is not the name of a dimension");
    Err(match all.min_by_key(|(own, _)| slips(&wanted, &letters(own))) {
        Some((own, _)) => {
            error.with_help(format!("the nearest name is {}", Quoted(&words_of(own))))
        }
        None => error,
    })
}

/// A name that [`shape_named`] reads as this shape.
pub fn name_of_shape(registry: &Registry, shape: Shape) -> Result<String> {
    let catalog = registry.catalog();
    let is_it = |name: &&str| shape_named(registry, name).is_ok_and(|named| named == shape);
    let kinds = catalog.kinds().iter().map(|kind| kind.names[0].as_str());
    let name = dimension_name(registry, shape).into_iter().chain(kinds).find(is_it);
    name.map(words_of).ok_or_else(|| {
        refuse_set(&shape.words(catalog), "has no name")
            .with_help("give it one with a `@dimension` line")
    })
}

/// Whether a shape means the same in two registries.
pub fn share_dimensions(a: &Registry, b: &Registry) -> bool {
    a.wider(b).is_some()
}

/// The error for a fault in a set of units. `fault` follows the text.
pub fn refuse_set(text: &str, fault: &str) -> Error {
    Error::new(ErrorKind::Definition, format!("{} {fault}", Quoted(text)))
}
