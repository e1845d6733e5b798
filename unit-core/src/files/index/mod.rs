//! Filing the lines of definition files into a catalog.

mod links;
mod lists;
mod options;
mod plurals;

use super::excerpt::Excerpt;
use super::line::{self, Line};
use super::spellings::{self, Declared};
use super::{Sources, builtin};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::catalog::{Catalog, Definition, File, GAIN, is_type_name};
use crate::measure::Signature;
use crate::names::{Declares, Entry, Id, Scope};
use crate::number::Exponent;
use std::sync::OnceLock;

#[derive(Default)]
struct Indexer {
    catalog: Catalog,
    /// The names of the groups of prefixes, one for each bit.
    groups: Vec<String>,
    /// Groups that units ask for and no prefix has joined yet, with the line and the place.
    wanted_groups: Vec<(usize, Id, usize)>,
    joined_groups: u32,
    /// Names in two files of which neither imports the other: the later spelling, then the earlier.
    rivals: Vec<(u32, u32)>,
}

/// Indexes a user's files and checks them in full. With `None`, indexes the built-in files alone.
pub(crate) fn index(sources: Option<Sources>) -> Result<Catalog> {
    let mut indexer = Indexer::default();
    indexer.builtin_lists();
    let files = sources.map_or(Vec::new(), |sources| sources.files);
    let has_builtin = files.is_empty() || files.iter().any(|file| file.imports_builtin);
    if has_builtin {
        indexer.catalog.has_builtin = true;
        indexer.catalog.definitions.reserve(builtin::DEFINITIONS);
        indexer.catalog.names.entries.reserve(builtin::DEFINITIONS);
        indexer.catalog.names.table.reserve(builtin::SPELLINGS);
        indexer.catalog.names.sees.push(vec![true]);
        for &(name, text) in builtin::FILES {
            let first = indexer.catalog.definitions.len() as Id;
            indexer.file(File { name: name.into(), text: text.into(), scope: 0 })?;
            if name == builtin::DECIBELS {
                indexer.catalog.names.yielding = first..indexer.catalog.definitions.len() as Id;
            }
        }
        indexer.catalog.first_own = indexer.catalog.definitions.len() as Id;
    }
    let is_own = !files.is_empty();
    for source in files {
        let scope = indexer.catalog.names.sees.len();
        let mut sees = vec![false; scope + 1];
        (sees[0], sees[scope]) = (source.imports_builtin, true);
        for &import in &source.imports {
            let imported = &indexer.catalog.names.sees[import + usize::from(has_builtin)];
            sees.iter_mut().zip(imported).for_each(|(sees, imported)| *sees |= imported);
        }
        indexer.catalog.names.sees.push(sees);
        indexer.file(File {
            name: source.name.into(),
            text: source.text.into(),
            scope: scope as Scope,
        })?;
    }
    indexer.check_references()?;
    indexer.link_alternatives()?;
    if is_own {
        indexer.imply_plurals();
        indexer.catalog.resolve_own()?;
        indexer.catalog.check_dimensions()?;
    }
    Ok(indexer.catalog)
}

impl Indexer {
    fn file(&mut self, file: File) -> Result<()> {
        let mut rest = Some(Excerpt { whole: &file.text, start: 0, end: file.text.len() });
        while let Some(text) = rest {
            let (line, next) = text.first_line();
            let added = match line::list(line) {
                Some(list) => self.list(list),
                None => line::parse(line)
                    .and_then(|line| line.map_or(Ok(()), |line| self.line(line, &file))),
            };
            added.map_err(|error| error.in_file(&file.name, &file.text, 0))?;
            rest = next;
        }
        self.catalog.files.push(file);
        Ok(())
    }

    fn line(&mut self, line: Line<'_>, file: &File) -> Result<()> {
        let id = self.catalog.definitions.len() as Id;
        if (id - self.catalog.first_own) as usize >= limits::DEFINITIONS {
            return Err(limit(line.head, limits::DEFINITIONS, "definitions"));
        }
        if line.kind.is_hidden() {
            self.catalog.names.table.add(line.body.text(), id, file.scope, false);
        }
        let first = self.catalog.names.table.spellings.len() as u32;
        let mut entry =
            Entry { kind: line.kind, spellings: first..first, groups: 0, is_scale: false };
        let mut definition = Definition {
            file: self.catalog.files.len() as u16,
            head: line.head.range(),
            body: line.body.range(),
            offset: None,
            level: None,
            kind: line.kind_line.map(Box::new),
            is_difference: false,
            signature: None,
            meaning: OnceLock::new(),
        };
        for &(word, arguments) in &line.options {
            self.option(&mut entry, &mut definition, word, arguments)?;
        }
        if line.kind == Declares::Prefix && entry.groups == 0 {
            return Err(line
                .body
                .error("a prefix must be in a group")
                .with_help("add, for example, `@in si`"));
        }
        if let Declares::Alternative(_) = line.kind {
            // The reading prints as its own text, since the name it serves means something else.
            let text = line.body.text();
            let is_one_name = text.chars().all(|c| c == '_' || crate::base::chars::is_letter(c));
            self.catalog.names.table.add(
                &if is_one_name { text.to_owned() } else { format!("({text})") },
                id,
                file.scope,
                false,
            );
        } else {
            spellings::spellings(line.head, &mut |declared| {
                self.declare(declared, line.kind, &definition, file)
            })?;
        }
        if line.kind == Declares::Unit && line.body.text().starts_with('[') {
            definition.signature = Some(Box::new(self.brackets(line.body, file)?));
        }
        entry.is_scale = definition.offset.is_some();
        entry.spellings.end = self.catalog.names.table.spellings.len() as u32;
        self.catalog.names.entries.push(entry);
        self.catalog.definitions.push(definition);
        Ok(())
    }

    fn declare(
        &mut self,
        declared: Declared<'_>,
        kind: Declares,
        definition: &Definition,
        file: &File,
    ) -> Result<()> {
        let Declared { key, words, is_symbol, place } = declared;
        let (id, names) = (self.catalog.definitions.len() as Id, &mut self.catalog.names.table);
        let spelling = names.add(key, id, file.scope, is_symbol);
        let hidden = match kind {
            Declares::Dimension => return check_type_name(key, place),
            Declares::Prefix if names.prefix_spellings.len() >= limits::PREFIXES => {
                return Err(limit(place, limits::PREFIXES, "prefixes"));
            }
            Declares::Prefix => names.insert_prefix(spelling),
            Declares::Loose(_) | Declares::Refused => {
                names.make_room(key.len(), words);
                None
            }
            _ => names.insert(spelling, words),
        };
        let Some(hidden) = hidden else { return Ok(()) };
        let earlier = &names.spellings[hidden as usize];
        let (line, scope) = (earlier.definition, earlier.scope);
        if line == id && is_symbol && !earlier.is_symbol {
            // `ohm` is both a long name and a symbol, and so takes both kinds of prefix.
            names.spellings[spelling as usize].is_long = true;
        } else if scope == file.scope {
            let first = self.catalog.definitions.get(line as usize).unwrap_or(definition);
            let text =
                self.catalog.files.get(first.file as usize).map_or(&file.text, |file| &file.text);
            let number = text[..first.head.start].matches('\n').count() + 1;
            return Err(place.error(format!(
                "duplicate name: {} is already defined on line {number}",
                Quoted(key)
            )));
        } else if !(self.catalog.names.sees[file.scope as usize][scope as usize]
            || (self.catalog.has_builtin && scope == 0))
        {
            self.rivals.push((spelling, hidden));
        }
        Ok(())
    }

    /// A body in square brackets: a signature, or the name of a new base dimension.
    fn brackets(&mut self, body: Excerpt<'_>, file: &File) -> Result<Signature> {
        if !body.text().ends_with(']') {
            return Err(Excerpt { start: body.end, ..body }
                .error("expected `]` at the end of the signature"));
        }
        let inside = Excerpt { start: body.start + 1, end: body.end - 1, ..body }.trim();
        let known = self.catalog.listed_bases();
        let signature = if inside.text().starts_with(char::is_alphabetic) {
            self.check_new_base(inside, file)?;
            self.catalog.bases.push(Some(self.catalog.definitions.len() as Id));
            Signature::base(self.catalog.bases.len() - 1)
        } else {
            let mut exponents = line::signature(inside)?;
            if known != 0 && exponents.len() != known {
                return Err(body.error(format!(
                    "this signature has length {}, but the others have length {known}",
                    exponents.len()
                )));
            }
            if self.catalog.has_gain() {
                exponents.insert(GAIN, Exponent::ZERO);
            }
            self.catalog.bases.resize(exponents.len(), None);
            Signature::new(&exponents)
        };
        if self.catalog.listed_bases() > limits::BASES {
            return Err(limit(body, limits::BASES, "base dimensions"));
        }
        Ok(signature)
    }

    fn check_new_base(&self, name: Excerpt<'_>, file: &File) -> Result<()> {
        check_type_name(name.text(), name)?;
        for (base, &line) in self.catalog.bases.iter().enumerate() {
            let Some(id) = line.filter(|_| !self.catalog.is_gain_base(base)) else { continue };
            let definition = self.catalog.definition(id);
            let text = &self.catalog.files.get(definition.file as usize).unwrap_or(file).text;
            if text[definition.body.start + 1..definition.body.end - 1].trim() == name.text() {
                let unit =
                    Quoted(self.catalog.names.key(self.catalog.names.entry(id).spellings.start));
                let error = name.error(format!(
                    "duplicate name: {} is already a base dimension",
                    Quoted(name.text())
                ));
                return Err(error.with_help(format!("define this unit from {unit}")));
            }
        }
        Ok(())
    }
}

fn check_type_name(name: &str, place: Excerpt<'_>) -> Result<()> {
    if is_type_name(name) {
        return Ok(());
    }
    let error = place.error(format!("{} cannot name a dimension", Quoted(name)));
    Err(error.with_help("it becomes a Rust type: write ASCII letters and digits with a capital first, as in `UnitPrice`"))
}

fn limit(place: Excerpt<'_>, limit: usize, what: &str) -> Error {
    Error::new(ErrorKind::Limit, format!("the files are past the limit of {limit} {what}"))
        .at("", place.range())
}
