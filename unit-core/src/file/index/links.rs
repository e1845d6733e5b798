//! What lines say of each other, which can be followed only once every file is indexed.

use super::Indexer;
use crate::catalog::{Alternative, Id, Kind, Name};
use crate::error::{Error, ErrorKind, Quoted, Result};
use crate::file::head::{Declared, spellings};
use crate::file::piece::Piece;
use crate::limits;

impl Indexer {
    pub(super) fn check_references(&self) -> Result<()> {
        let catalog = &self.catalog;
        if let Some(&(bit, id, start)) =
            self.wanted_groups.iter().find(|(bit, ..)| self.joined_groups >> bit & 1 == 0)
        {
            let error = Error::new(
                ErrorKind::Definition,
                format!("no prefix is in the group {}", Quoted(&self.groups[bit])),
            );
            return Err(catalog.locate(
                error.with_help("`@import builtin` has si, large, small and binary"),
                id,
                start,
            ));
        }
        for &(later, earlier) in &self.rivals {
            let key = catalog.names.key(later);
            let winner = catalog.spelling(catalog.names.latest(key.as_bytes()).unwrap_or(later));
            let (id, earlier) = (catalog.spelling(later).definition, catalog.spelling(earlier));
            if !catalog.sees[winner.scope as usize]
                .get(earlier.scope as usize)
                .is_some_and(|&sees| sees)
            {
                let other = Quoted(&catalog.file_of(earlier.definition).name);
                let error = Error::new(
                    ErrorKind::Definition,
                    format!("duplicate name: {} is also defined in {other}", Quoted(key)),
                );
                return Err(catalog.locate(
                    error.with_help("define it in the importing file to settle it"),
                    id,
                    catalog.definition(id).head.start,
                ));
            }
        }
        Ok(())
    }

    pub(super) fn link_alternatives(&mut self) -> Result<()> {
        let (catalog, mut alternatives) = (&self.catalog, Vec::new());
        for (id, definition) in catalog.definitions.iter().enumerate() {
            let Kind::Alternative(usage) = definition.kind else { continue };
            let (file, reading) =
                (catalog.file_of(id as Id), Name::whole(id as Id, definition.spellings.start));
            let head =
                Piece { whole: &file.text, start: definition.head.start, end: definition.head.end };
            spellings(head, &mut |Declared { key, place, .. }| {
                let unknown = || {
                    place.error(format!(
                        "unknown unit {}: only a defined name can have another reading",
                        Quoted(key)
                    ))
                };
                alternatives.push(Alternative {
                    of: catalog.find(key.as_bytes(), file.scope).ok_or_else(unknown)?,
                    reading,
                    usage,
                });
                Ok(())
            })
            .map_err(|error| catalog.locate(error, id as Id, 0))?;
        }
        sort(&mut alternatives);
        let most = limits::ALTERNATIVES;
        for last in most..alternatives.len() {
            if alternatives[last - most].of != alternatives[last].of {
                continue;
            }
            let extra = alternatives[last].reading.unit;
            let error = Error::new(
                ErrorKind::Limit,
                format!("a name is past the limit of {most} other readings"),
            );
            return Err(catalog.locate(error, extra, catalog.definition(extra).head.start));
        }
        self.catalog.alternatives = alternatives;
        Ok(())
    }
}

/// By name, and then in the order of the lines. This is a Shell sort because the standard sorts
/// are among the largest things that a user would have to compile.
fn sort(items: &mut [Alternative]) {
    let key = |item: &Alternative| (item.of, item.reading.unit);
    let mut gap = items.len();
    while gap > 1 {
        gap = (gap * 4 / 9).max(1);
        for mut at in gap..items.len() {
            while at >= gap && key(&items[at]) < key(&items[at - gap]) {
                items.swap(at, at - gap);
                at -= gap;
            }
        }
    }
}
