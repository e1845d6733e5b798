//! Paths as they are written, in code and in imports.

use crate::source::range;
use std::ops::Range;
use syn::ext::IdentExt;
use syn::{Ident, UseTree};

/// A path without its generic arguments. It has at least one segment.
#[derive(Clone)]
pub struct Written {
    /// Where its leading `::` is.
    pub leading_colons: Option<usize>,
    pub segments: Vec<Ident>,
}

impl Written {
    pub fn new(path: &syn::Path) -> Self {
        Self {
            leading_colons: path.leading_colon.as_ref().map(|colons| range(colons).start),
            segments: path.segments.iter().map(|segment| segment.ident.clone()).collect(),
        }
    }

    pub fn of_type(ty: &syn::Type) -> Option<Self> {
        match ty {
            syn::Type::Path(ty) if ty.qself.is_none() => Some(Self::new(&ty.path)),
            _ => None,
        }
    }

    pub fn of_expression(expression: &syn::Expr) -> Option<Self> {
        match expression {
            syn::Expr::Path(path) if path.qself.is_none() => Some(Self::new(&path.path)),
            _ => None,
        }
    }

    /// The type that a function or a constant belongs to: the `Length` of `Length::new`, of
    /// `<Length>::new` and of `<Length as Trait>::new`.
    pub fn owner(path: &syn::ExprPath) -> Option<Self> {
        if let Some(owner) = &path.qself {
            return Self::of_type(&owner.ty);
        }
        let mut owner = Self::new(&path.path);
        owner.segments.pop();
        (!owner.segments.is_empty()).then_some(owner)
    }

    pub fn start(&self) -> usize {
        self.leading_colons.unwrap_or_else(|| self.segment_range(0).start)
    }

    /// From its start to the end of a segment.
    pub fn through(&self, index: usize) -> Range<usize> {
        self.start()..self.segment_range(index).end
    }

    pub fn range(&self) -> Range<usize> {
        self.through(self.segments.len() - 1)
    }

    pub fn last(&self) -> String {
        self.segments.last().map(name).unwrap_or_default()
    }

    fn segment_range(&self, index: usize) -> Range<usize> {
        self.segments[index].span().byte_range()
    }
}

pub fn name(ident: &Ident) -> String {
    ident.unraw().to_string()
}

/// One name or glob of an import.
pub struct Leaf {
    /// The path of what is imported, or for a glob, of its module.
    pub path: Written,
    pub rename: Option<Ident>,
    pub is_glob: bool,
    /// Where its last name or its `*` starts.
    pub offset: usize,
}

pub fn leaves(item: &syn::ItemUse) -> Vec<Leaf> {
    let leading_colons = item.leading_colon.as_ref().map(|colons| range(colons).start);
    let mut leaves = Vec::new();
    add_leaves(&item.tree, Written { leading_colons, segments: Vec::new() }, &mut leaves);
    leaves.retain(|leaf| !leaf.path.segments.is_empty());
    leaves
}

fn add_leaves(tree: &UseTree, mut path: Written, leaves: &mut Vec<Leaf>) {
    let (last, rename) = match tree {
        UseTree::Path(step) => {
            path.segments.push(step.ident.clone());
            return add_leaves(&step.tree, path, leaves);
        }
        UseTree::Group(group) => {
            return group.items.iter().for_each(|tree| add_leaves(tree, path.clone(), leaves));
        }
        UseTree::Name(leaf) => (Some(&leaf.ident), None),
        UseTree::Rename(leaf) => (Some(&leaf.ident), Some(leaf.rename.clone())),
        UseTree::Glob(_) => (None, None),
    };
    path.segments.extend(last.filter(|last| *last != "self").cloned());
    leaves.push(Leaf { path, rename, is_glob: last.is_none(), offset: range(tree).start });
}
