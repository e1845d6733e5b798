//! Edits one `use` item, with as little change to its layout as its new contents allow.

use super::imports::Import;
use crate::edits::{Edit, delete_tidily, line_end};
use crate::scopes::paths::Leaf;
use crate::source::{Source, range};
use std::collections::BTreeMap;
use std::ops::Range;
use syn::UseTree;

/// What becomes of one name or glob of an import.
#[derive(PartialEq)]
pub enum Fate {
    Stays,
    Goes,
    /// It becomes these names in a module of `units`.
    Moves {
        module: String,
        names: Vec<String>,
    },
    /// It becomes this module of `units`, under the name that it had.
    Renamed(String),
}

pub struct Plan<'a> {
    pub import: &'a Import,
    pub fates: Vec<(Leaf, Fate)>,
    /// An import of `unit!` to put after this one.
    pub unit_import: Option<String>,
}

impl Plan<'_> {
    pub fn changes(&self) -> bool {
        self.fates.iter().any(|(_, fate)| *fate != Fate::Stays)
    }

    pub fn edits(&self, source: &Source) -> Vec<Edit> {
        let item = &self.import.item;
        let new_line = source.new_line(range(&item.use_token).start);
        let (mut edits, mut added) = (Vec::new(), Vec::new());

        if let Some(edit) = self.new_prefix() {
            edits.push(edit);
        } else if self.changes() && self.is_gone(&item.tree) {
            let comments = source.comments(range(&item.tree));
            let mut lines: Vec<_> = comments.chain(self.moved(source)).collect();
            lines.extend(self.unit_import.clone());
            if lines.is_empty() {
                return vec![delete_tidily(&source.code, range(item))];
            }
            // Code may follow on the same line, and must not become part of a comment.
            if lines.last().is_some_and(|line| line.starts_with("//")) && !self.ends_line(source) {
                lines.push(String::new());
            }
            return vec![Edit::replace(range(item), lines.join(&new_line))];
        } else {
            self.prune(&item.tree, source, &mut edits);
            added = self.moved(source);
        }

        added.extend(self.unit_import.clone());
        if !added.is_empty() {
            let end = range(item).end;
            let end = if self.ends_line(source) { line_end(&source.code, end) } else { end };
            edits.push(Edit::insert(end, format!("{new_line}{}", added.join(&new_line))));
        }
        edits
    }

    /// Whether at most a comment follows the item on its line.
    fn ends_line(&self, source: &Source) -> bool {
        let end = range(&self.import.item).end;
        let rest = source.code[end..line_end(&source.code, end)].trim();
        rest.is_empty() || rest.starts_with("//")
    }

    /// For `use uom::si::f64::{A, B}` and its kin, the edit that changes the module alone.
    fn new_prefix(&self) -> Option<Edit> {
        let mut edits = self.fates.iter().map(|(leaf, fate)| match fate {
            Fate::Moves { module, names } if !leaf.is_glob || names == &["*"] => {
                let last = leaf.path.segments.len() - if leaf.is_glob { 1 } else { 2 };
                Some((leaf.path.through(last), module))
            }
            _ => None,
        });
        let (prefix, module) = edits.next()??;
        let is_shared = edits.all(|other| other == Some((prefix.clone(), module)));
        let mut tree = &self.import.item.tree;
        while let UseTree::Path(step) = tree {
            tree = &step.tree;
        }
        (is_shared && prefix.end < range(tree).start).then(|| Edit::replace(prefix, module))
    }

    /// Whether no leaf of a part of the tree stays.
    fn is_gone(&self, tree: &UseTree) -> bool {
        let whole = range(tree);
        let mut inside =
            self.fates.iter().filter(|(leaf, _)| whole.contains(&leaf.offset)).peekable();
        inside.peek().is_some() && inside.all(|(_, fate)| *fate != Fate::Stays)
    }

    fn prune(&self, tree: &UseTree, source: &Source, edits: &mut Vec<Edit>) {
        let group = match tree {
            UseTree::Path(step) => return self.prune(&step.tree, source, edits),
            UseTree::Group(group) => group,
            _ => return,
        };
        // Neighbours on one line go together, so that the line goes too if nothing else is on it.
        let mut runs: Vec<Range<usize>> = Vec::new();
        for pair in group.items.pairs() {
            if !self.is_gone(pair.value()) {
                self.prune(pair.value(), source, edits);
                continue;
            }
            let gone = range(&pair);
            match runs.last_mut() {
                Some(run) if source.code[run.end..gone.start].trim_matches(' ').is_empty() => {
                    run.end = gone.end;
                }
                _ => runs.push(gone),
            }
        }
        for mut run in runs {
            if source.code[run.end..].starts_with('}') {
                let before = source.code[..run.start].trim_end_matches(' ');
                run.start = before.strip_suffix(',').map_or(run.start, str::len);
            }
            edits.push(delete_tidily(&source.code, run));
        }
    }

    /// The new imports for what moves, each with this one's attributes and visibility.
    fn moved(&self, source: &Source) -> Vec<String> {
        let mut by_module: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        let mut trees = Vec::new();
        for (_, fate) in &self.fates {
            match fate {
                Fate::Moves { module, names } => {
                    by_module.entry(module).or_default().extend(names.iter().map(String::as_str));
                }
                Fate::Renamed(tree) => trees.push(tree.clone()),
                Fate::Stays | Fate::Goes => {}
            }
        }
        trees.extend(by_module.into_iter().map(|(module, names)| match names[..] {
            [name] => format!("{module}::{name}"),
            _ => format!("{module}::{{{}}}", names.join(", ")),
        }));
        let item = &self.import.item;
        let head = &source.written[range(item).start..range(&item.use_token).end];
        trees.into_iter().map(|tree| format!("{head} {tree};")).collect()
    }
}
