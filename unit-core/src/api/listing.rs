//! What a registry says about its units, for lists and completion.

use crate::catalog::{Catalog, UnitExpr};
use crate::names::{Declares, Id, Name};
use crate::{DynUnit, Registry};
use std::fmt;

/// One unit or constant, as its line in a definition file gives it. See [`Registry::units`]. It needs
/// the feature `std`.
#[derive(Clone, Copy)]
pub struct UnitInfo<'a> {
    registry: &'a Registry,
    pub(crate) id: Id,
}

impl Registry {
    /// Every unit and constant that has a name here, in the order of their definitions.
    ///
    /// # Example
    ///
    /// ```
    /// # use unit_core as units;
    /// let registry = units::Registry::builtin();
    /// let mut pressures = registry.units().filter(|info| info.unit().dimension() == "pressure");
    /// assert!(pressures.any(|info| info.symbols().any(|symbol| symbol == "psi")));
    /// ```
    pub fn units(&self) -> impl Iterator<Item = UnitInfo<'_>> {
        let catalog = self.catalog();
        (0..catalog.definitions.len() as Id)
            .filter(|&id| {
                matches!(catalog.names.entry(id).kind, Declares::Unit | Declares::Constant)
            })
            .map(|id| UnitInfo { registry: self, id })
            .filter(|info| info.spellings().next().is_some())
    }
}

impl<'a> UnitInfo<'a> {
    fn catalog(self) -> &'a Catalog {
        self.registry.catalog()
    }

    /// Those that no importing file has taken for something else.
    fn spellings(self) -> impl Iterator<Item = u32> {
        let names = &self.catalog().names.table;
        let all = self.catalog().names.entry(self.id).spellings.clone();
        all.filter(|&spelling| names.latest(names.key(spelling).as_bytes()) == Some(spelling))
    }

    /// The main name, such as `nautical_mile`.
    pub fn name(self) -> &'a str {
        self.names().chain(self.symbols()).next().unwrap_or_default()
    }

    /// The long names, with plurals and aliases.
    pub fn names(self) -> impl Iterator<Item = &'a str> {
        let catalog = self.catalog();
        // A name that is a symbol too is filed twice, and the first has its place in the order.
        let all = catalog.names.entry(self.id).spellings.clone();
        all.filter(|&spelling| !catalog.names.spelling(spelling).is_symbol)
            .map(|spelling| catalog.names.key(spelling))
            .filter(move |key| {
                catalog
                    .names
                    .find_whole(key.as_bytes(), catalog.names.root())
                    .is_some_and(|name| name.unit == self.id)
            })
    }

    /// The symbols and abbreviations.
    pub fn symbols(self) -> impl Iterator<Item = &'a str> {
        let catalog = self.catalog();
        self.spellings()
            .filter(|&spelling| catalog.names.spelling(spelling).is_symbol)
            .map(|spelling| catalog.names.key(spelling))
    }

    /// The prefixes that it takes, each as its long name and its symbol.
    pub fn prefixes(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let catalog = self.catalog();
        let groups = catalog.names.entry(self.id).groups;
        let mut prefixes: Vec<Id> = catalog
            .names
            .table
            .prefix_spellings
            .iter()
            .map(|&prefix| catalog.names.spelling(prefix).definition)
            .collect();
        prefixes.dedup();
        prefixes.into_iter().filter(move |&id| catalog.names.entry(id).groups & groups != 0).map(
            |id| {
                (
                    catalog.names.key(catalog.names.entry(id).spellings.start),
                    catalog.names.key(catalog.names.symbol(id).spelling),
                )
            },
        )
    }

    /// What it is defined as, such as `1852 meter`, or `1 mW @level 10` for a level.
    pub fn definition(self) -> &'a str {
        let (catalog, definition) = (self.catalog(), self.catalog().definition(self.id));
        let rest = &catalog.file_of(self.id).text[definition.body.start..];
        match rest.split(['\n', '\r', '#', ';']).next() {
            Some(with_options) if definition.level.is_some() => with_options.trim_end(),
            _ => catalog.body(self.id),
        }
    }

    /// The comment at the end of its line.
    pub fn comment(self) -> Option<&'a str> {
        let rest =
            &self.catalog().file_of(self.id).text[self.catalog().definition(self.id).body.end..];
        Some(rest.lines().next()?.split_once(['#', ';'])?.1.trim())
            .filter(|comment| !comment.is_empty())
    }

    /// The file that defines it. The built-in files are named by topic, such as `kitchen.txt`.
    pub fn file(self) -> &'a str {
        &self.catalog().file_of(self.id).name
    }

    /// Whether it is declared with `@constant`.
    pub fn is_constant(self) -> bool {
        self.catalog().names.entry(self.id).kind == Declares::Constant
    }

    /// The unit itself.
    pub fn unit(self) -> DynUnit {
        let catalog = self.catalog();
        let symbol = self.spellings().find(|&spelling| catalog.names.spelling(spelling).is_symbol);
        let spelling = symbol
            .or_else(|| self.spellings().next())
            .unwrap_or(catalog.names.entry(self.id).spellings.start);
        DynUnit {
            registry: self.registry.clone(),
            unit: UnitExpr::from_name(catalog, Name::whole(self.id, spelling)),
        }
    }
}

impl fmt::Debug for UnitInfo<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("UnitInfo")
            .field("name", &self.name())
            .field("definition", &self.definition())
            .finish()
    }
}
