//! What each name in the project refers to.
//!
//! `si::kelvin` may be any of several units, and only the imports that lead to it can tell. So this
//! follows modules, imports, globs and type aliases as the compiler does. It knows the namespace of
//! types alone, which is where uom's quantities and units are.

mod collect;
mod lookup;
pub mod paths;

use crate::uom::Part;
use paths::Written;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

pub type ScopeId = usize;
pub type BindingId = usize;

/// A place in the code: the index of a source, and an offset in it.
pub type Place = (usize, usize);

/// A module or a block.
#[derive(Default)]
struct Scope {
    parent: Option<ScopeId>,
    is_block: bool,
    /// The module that `crate` means here.
    root: ScopeId,
    package: usize,
    names: BTreeMap<String, Vec<BindingId>>,
    globs: Vec<BindingId>,
}

/// An item, or one name or glob of an import.
struct Binding {
    scope: ScopeId,
    is_private: bool,
    /// The path of an import or an alias.
    path: Option<Written>,
    is_alias: bool,
    meaning: Option<Meaning>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Module(ScopeId),
    /// A type or a trait of the project's own.
    Own,
    /// The full path of something in another crate.
    Outside(Vec<String>),
}

/// What a path refers to.
#[derive(Clone, Debug, PartialEq)]
pub struct Meaning {
    pub target: Target,
    /// The imports on the way there, each with the name that was taken through it.
    pub trail: BTreeSet<(BindingId, String)>,
    /// Whether the path names a `type` alias of the target.
    pub is_alias: bool,
}

impl Meaning {
    fn new(target: Target) -> Self {
        Self { target, trail: BTreeSet::new(), is_alias: false }
    }

    pub fn outside(&self) -> &[String] {
        match &self.target {
            Target::Outside(path) => path,
            _ => &[],
        }
    }

    pub fn part(&self) -> Option<Part> {
        Part::at(self.outside())
    }
}

#[derive(Default)]
pub struct Scopes {
    scopes: Vec<Scope>,
    bindings: Vec<Binding>,
    /// For each source, the scopes in it. An outer one comes before those inside it.
    extents: Vec<Vec<(Range<usize>, ScopeId)>>,
    imports: BTreeMap<Place, BindingId>,
    /// For each package, the crates that it can name.
    crates: Vec<BTreeMap<String, Target>>,
    /// The packages that have a `macro_rules! unit` of their own.
    with_own_unit_macro: BTreeSet<usize>,
}

impl Scopes {
    /// The innermost scope at a place.
    pub fn at(&self, (source, offset): Place) -> ScopeId {
        let extents = &self.extents[source];
        let inner = extents.iter().rfind(|(range, _)| range.contains(&offset));
        inner.unwrap_or(&extents[0]).1
    }

    /// A scope, and those around it up to its module.
    pub fn outwards(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&id| {
            self.scopes[id].parent.filter(|_| self.scopes[id].is_block)
        })
    }

    /// The binding that the name or the `*` of an import makes.
    pub fn import_at(&self, place: Place) -> Option<BindingId> {
        self.imports.get(&place).copied()
    }

    /// Whether a new glob here could hide a name, or clash with one from a glob that is not uom's.
    pub fn is_crowded(&self, scope: ScopeId) -> bool {
        let Scope { globs, is_block, .. } = &self.scopes[scope];
        let part = |&glob: &BindingId| self.bindings[glob].meaning.as_ref()?.part();
        *is_block || globs.iter().any(|glob| part(glob).is_none())
    }

    pub fn has_own_unit_macro(&self, scope: ScopeId) -> bool {
        self.with_own_unit_macro.contains(&self.scopes[scope].package)
    }
}
