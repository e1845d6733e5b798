//! What lines say of each other, which can be followed only once every file is indexed.

use super::Indexer;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::files::excerpt::Excerpt;
use crate::files::spellings::{Declared, spellings};
use crate::names::{Alternative, Declares, Id, Name};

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
            let winner =
                catalog.names.spelling(catalog.names.table.latest(key.as_bytes()).unwrap_or(later));
            let (id, earlier) =
                (catalog.names.spelling(later).definition, catalog.names.spelling(earlier));
            if !catalog.names.sees[winner.scope as usize]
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
        for (id, entry) in catalog.names.entries.iter().enumerate() {
            let Declares::Alternative(usage) = entry.kind else { continue };
            let definition = &catalog.definitions[id];
            let (file, reading) =
                (catalog.file_of(id as Id), Name::whole(id as Id, entry.spellings.start));
            let head = Excerpt {
                whole: &file.text,
                start: definition.head.start,
                end: definition.head.end,
            };
            spellings(head, &mut |Declared { key, place, .. }| {
                let unknown = || {
                    place.error(format!(
                        "unknown unit {}: only a defined name can have another reading",
                        Quoted(key)
                    ))
                };
                alternatives.push(Alternative {
                    of: catalog.names.find(key.as_bytes(), file.scope).ok_or_else(unknown)?,
                    reading,
                    usage,
                });
                Ok(())
            })
            .map_err(|error| catalog.locate(error, id as Id, 0))?;
        }
        alternatives.sort_by_key(|alternative| alternative.of);
        let most = limits::ALTERNATIVES;
        if let Some(run) = alternatives.chunk_by(|a, b| a.of == b.of).find(|run| run.len() > most) {
            let extra = run[most].reading.unit;
            let error = Error::new(
                ErrorKind::Limit,
                format!("a name is past the limit of {most} other readings"),
            );
            return Err(catalog.locate(error, extra, catalog.definition(extra).head.start));
        }
        let names = &mut self.catalog.names;
        for alternative in &alternatives {
            names.table.spellings[alternative.of.spelling as usize].has_alternatives = true;
        }
        names.alternatives = alternatives;
        Ok(())
    }
}
