//! Decides what becomes of each name that is imported.

use super::references::{advice, floats_at};
use super::use_item::{self, Fate};
use super::{Context, Output, Usage, unit_macro};
use crate::edits::{Edit, delete_tidily};
use crate::notes::Advice;
use crate::scopes::paths::{self, Leaf, Written};
use crate::scopes::{BindingId, Meaning};
use crate::source::{Source, fragments, range};
use crate::uom::Part;
use syn::visit::Visit;
use syn::{ItemExternCrate, ItemUse, Visibility};

/// The imports of one source.
#[derive(Default)]
pub struct Imports {
    items: Vec<Import>,
    extern_crates: Vec<ItemExternCrate>,
    macro_depth: usize,
}

pub struct Import {
    pub item: ItemUse,
    pub is_in_macro: bool,
}

pub fn find(source: &Source) -> Imports {
    let mut found = Imports::default();
    source.visit(&mut found);
    found
}

impl<'ast> Visit<'ast> for Imports {
    fn visit_item_use(&mut self, item: &'ast ItemUse) {
        self.items.push(Import { item: item.clone(), is_in_macro: self.macro_depth > 0 });
    }

    fn visit_item_extern_crate(&mut self, item: &'ast ItemExternCrate) {
        self.extern_crates.push(item.clone());
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        self.macro_depth += 1;
        fragments::visit_macro(self, call);
        self.macro_depth -= 1;
    }
}

/// A leaf with the meaning of each of its segments.
struct Followed {
    leaf: Leaf,
    id: BindingId,
    steps: Vec<Meaning>,
}

impl Followed {
    fn all(context: Context, item: &ItemUse) -> impl Iterator<Item = Self> {
        paths::leaves(item).into_iter().filter_map(move |leaf| {
            let id = context.scopes.import_at((context.index, leaf.offset))?;
            Some(Self { steps: context.scopes.steps_of_import(id, &leaf.path), leaf, id })
        })
    }

    fn part(&self) -> Option<Part> {
        self.steps.get(self.leaf.path.segments.len() - 1)?.part()
    }

    fn fate(&self, context: Context, item: &ItemUse, usage: &Usage) -> Fate {
        let Self { leaf, id, steps } = self;
        let last = leaf.path.segments.len() - 1;
        let floats = |index| floats_at(&leaf.path, steps, index);
        let units = context.units(leaf.offset);
        let rename = leaf.rename.as_ref().map(|name| format!(" as {name}")).unwrap_or_default();
        let is_alias = steps.last().is_some_and(|meaning| meaning.is_alias);
        let is_private = matches!(item.vis, Visibility::Inherited);
        let is_spare = usage.freed.contains(id) && !usage.taken.contains_key(id);

        match self.part() {
            Some(Part::Quantity(..)) if is_spare && is_private => Fate::Goes,
            Some(Part::Quantity(..)) => match last.checked_sub(1).and_then(floats) {
                Some(float) => Fate::Moves {
                    module: float.module(units),
                    names: vec![leaf.path.last() + &rename],
                },
                None => Fate::Stays,
            },
            Some(Part::Floats(_)) => match floats(last).map(|float| float.module(units)) {
                Some(module) if leaf.is_glob => {
                    Fate::Moves { module, names: self.names_of_glob(context, item, usage) }
                }
                Some(module) if leaf.rename.is_some() => Fate::Renamed(module + &rename),
                Some(_) if !usage.left.contains(id) => Fate::Goes,
                _ => Fate::Stays,
            },
            Some(Part::Other | Part::OtherNumber) => Fate::Stays,
            Some(_) if is_alias || usage.left.contains(id) => Fate::Stays,
            Some(_) => Fate::Goes,
            None if is_spare && is_private && !leaf.is_glob => Fate::Goes,
            None => Fate::Stays,
        }
    }

    /// `units::*` has more than quantities in it, such as `Error`. Where that could clash with
    /// another name, the glob becomes a list of the names that the project takes through it.
    fn names_of_glob(&self, context: Context, item: &ItemUse, usage: &Usage) -> Vec<String> {
        let scope = context.scopes.at((context.index, self.leaf.offset));
        let is_listed = context.scopes.is_crowded(scope) && !is_exported(item);
        match usage.taken.get(&self.id).filter(|_| is_listed) {
            Some(names) => names.iter().cloned().collect(),
            None => vec!["*".to_owned()],
        }
    }
}

fn is_exported(item: &ItemUse) -> bool {
    matches!(item.vis, Visibility::Public(_))
}

/// An import is a use of the imports that it leads through, as any other path is.
pub fn record(context: Context, imports: &Imports, usage: &mut Usage, output: &mut Output) {
    for followed in imports.items.iter().flat_map(|import| Followed::all(context, &import.item)) {
        let Some(meaning) = followed.steps.last() else { continue };
        match followed.part() {
            Some(Part::Other | Part::OtherNumber) if !meaning.is_alias => {
                usage.leave(meaning);
                output.notes.push((followed.leaf.offset, advice(meaning)));
            }
            None | Some(Part::Quantity(..) | Part::Floats(_)) => usage.take(meaning),
            Some(_) if meaning.is_alias => usage.take(meaning),
            Some(_) => usage.free(meaning),
        }
    }
}

pub fn rewrite(context: Context, imports: &Imports, usage: &Usage, output: &mut Output) {
    let (mut plans, mut first_lost_export) = (Vec::new(), None);
    for import in &imports.items {
        let (item, mut fates) = (&import.item, Vec::new());
        for followed in Followed::all(context, item) {
            let fate = followed.fate(context, item, usage);
            if fate == Fate::Goes && is_exported(item) && !context.source.is_example {
                first_lost_export.get_or_insert(range(&item.use_token).start);
            }
            fates.push((followed.leaf, fate));
        }
        plans.push(use_item::Plan { import, fates, unit_import: None });
    }
    output.notes.extend(first_lost_export.map(|offset| (offset, Advice::Export)));
    unit_macro::provide(context, &mut plans, output);
    for plan in plans {
        output.edits.extend(plan.edits(context.source));
    }
}

/// Only the edition 2015 needs an `extern crate` for `units`.
pub fn rewrite_extern_crates(
    context: Context,
    imports: &Imports,
    keeps_uom: bool,
    output: &mut Output,
) {
    let has_units = imports.extern_crates.iter().any(|item| item.ident == "units");
    for item in &imports.extern_crates {
        let whole = range(item);
        let path =
            Written { leading_colons: Some(whole.start), segments: vec![item.ident.clone()] };
        if context.scopes.meaning(context.index, &path).is_none_or(|it| it.outside() != ["uom"]) {
            continue;
        }
        let ours = "extern crate units;";
        match (context.is_edition_2015 && !has_units, keeps_uom) {
            (true, true) => {
                let new_line = context.source.new_line(whole.start);
                output.edits.push(Edit::insert(whole.end, new_line + ours));
            }
            (true, false) => output.edits.push(Edit::replace(whole, ours)),
            (false, true) => {}
            (false, false) => output.edits.push(delete_tidily(&context.source.code, whole)),
        }
    }
}
