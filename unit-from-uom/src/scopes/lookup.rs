//! Follows a path to what it names.

use super::paths::{Written, name};
use super::{BindingId, Meaning, ScopeId, Scopes, Target};
use crate::uom;
use std::collections::BTreeSet;

/// No real chain of imports is this long, and a cycle of them must not go on for ever.
const MOST_ROUNDS: usize = 32;

/// One search for a name.
struct Search<'a> {
    name: &'a str,
    /// The import that is being followed, which cannot lead through itself.
    import: Option<BindingId>,
    seen: BTreeSet<ScopeId>,
}

impl Scopes {
    /// Imports lead through one another in any order, so follow them all until none changes.
    pub(super) fn settle(&mut self) {
        for _ in 0..MOST_ROUNDS {
            let mut has_changed = false;
            for id in 0..self.bindings.len() {
                let binding = &self.bindings[id];
                let Some(path) = &binding.path else { continue };
                let mut steps = self.follow(binding.scope, path, Some(id));
                let mut meaning =
                    (steps.len() == path.segments.len()).then(|| steps.pop()).flatten();
                if binding.is_alias {
                    let target = meaning.map_or(Target::Own, |meaning| meaning.target);
                    meaning = Some(Meaning { is_alias: true, ..Meaning::new(target) });
                }
                has_changed |= meaning != binding.meaning;
                self.bindings[id].meaning = meaning;
            }
            if !has_changed {
                break;
            }
        }
    }

    /// The meaning of the path up to each of its segments, for as far as that is known.
    pub fn steps(&self, source: usize, path: &Written) -> Vec<Meaning> {
        self.follow(self.at((source, path.start())), path, None)
    }

    /// The same for the path of an import.
    pub fn steps_of_import(&self, import: BindingId, path: &Written) -> Vec<Meaning> {
        self.follow(self.bindings[import].scope, path, Some(import))
    }

    /// The meaning of the whole path.
    pub fn meaning(&self, source: usize, path: &Written) -> Option<Meaning> {
        self.steps(source, path).into_iter().nth(path.segments.len() - 1)
    }

    /// What a name means in a scope, unless it is a crate or comes from a prelude.
    pub fn in_scope(&self, scope: ScopeId, name: &str) -> Option<Meaning> {
        self.nearest(scope, &mut Search { name, import: None, seen: BTreeSet::new() })
    }

    fn follow(&self, scope: ScopeId, path: &Written, import: Option<BindingId>) -> Vec<Meaning> {
        let mut steps: Vec<Meaning> = Vec::new();
        for segment in &path.segments {
            let search = &mut Search { name: &name(segment), import, seen: BTreeSet::new() };
            let step = match steps.last() {
                None => self.first(scope, path.leading_colons.is_some(), search),
                Some(before) => self.next(scope, before, search),
            };
            let Some(step) = step else { break };
            steps.push(step);
        }
        steps
    }

    fn first(&self, scope: ScopeId, is_absolute: bool, search: &mut Search) -> Option<Meaning> {
        let module = self.outwards(scope).last()?;
        let target = match search.name {
            "crate" => Target::Module(self.scopes[scope].root),
            "self" => Target::Module(module),
            "super" => Target::Module(self.above(module)?),
            name => {
                if !is_absolute && let Some(meaning) = self.nearest(scope, search) {
                    return Some(meaning);
                }
                let known = self.crates[self.scopes[scope].package].get(name).cloned();
                known.unwrap_or_else(|| Target::Outside(vec![name.to_owned()]))
            }
        };
        Some(Meaning::new(target))
    }

    fn next(&self, from: ScopeId, before: &Meaning, search: &mut Search) -> Option<Meaning> {
        let mut meaning = match &before.target {
            Target::Module(module) if search.name == "super" => {
                Meaning::new(Target::Module(self.above(*module)?))
            }
            Target::Module(module) => self.member(*module, from, search)?,
            Target::Outside(path) => Meaning::new(Target::Outside(joined(path, search.name))),
            Target::Own => return None,
        };
        meaning.trail.extend(before.trail.iter().cloned());
        Some(meaning)
    }

    fn above(&self, module: ScopeId) -> Option<ScopeId> {
        self.outwards(self.scopes[module].parent?).last()
    }

    fn nearest(&self, scope: ScopeId, search: &mut Search) -> Option<Meaning> {
        self.outwards(scope).find_map(|outer| self.member(outer, scope, search))
    }

    /// Looks among the names of `scope` that can be seen `from` another, and then in its globs.
    fn member(&self, scope: ScopeId, from: ScopeId, search: &mut Search) -> Option<Meaning> {
        if !search.seen.insert(scope) {
            return None;
        }
        let import = search.import;
        let mut around = std::iter::successors(Some(from), |&id| self.scopes[id].parent);
        let sees_private = around.any(|id| id == scope);
        let visible = |&id: &BindingId| {
            let binding = &self.bindings[id];
            let is_visible = Some(id) != import && (sees_private || !binding.is_private);
            Some((id, binding.meaning.as_ref().filter(|_| is_visible)?))
        };

        let mut named = self.scopes[scope].names.get(search.name).into_iter().flatten();
        if let Some((id, meaning)) = named.find_map(visible) {
            let mut meaning = meaning.clone();
            for (other, its) in named.filter_map(visible) {
                // Under `cfg` one name can be either of two units, and no one rewrite is right.
                if matches!(its.part(), Some(uom::Part::Unit(..))) && its.target != meaning.target {
                    meaning.target = Target::Outside(vec!["uom".into(), uom::EITHER_UNIT.into()]);
                }
                meaning.trail.extend(its.trail.iter().cloned());
                meaning.trail.insert((other, search.name.to_owned()));
            }
            meaning.trail.insert((id, search.name.to_owned()));
            return Some(meaning);
        }

        self.scopes[scope].globs.iter().filter_map(visible).find_map(|(id, glob)| {
            let mut meaning = match &glob.target {
                Target::Module(module) => self.member(*module, scope, search)?,
                Target::Outside(module) => {
                    let path = Some(joined(module, search.name)).filter(|path| uom::has(path))?;
                    Meaning::new(Target::Outside(path))
                }
                Target::Own => return None,
            };
            meaning.trail.extend(glob.trail.iter().cloned());
            meaning.trail.insert((id, search.name.to_owned()));
            Some(meaning)
        })
    }
}

fn joined(path: &[String], name: &str) -> Vec<String> {
    path.iter().cloned().chain([name.to_owned()]).collect()
}
