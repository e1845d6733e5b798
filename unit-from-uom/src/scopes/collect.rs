//! Walks each crate from its root file, and records its scopes and the names in them.

use super::paths::{self, Written};
use super::{Binding, BindingId, Meaning, Scope, ScopeId, Scopes, Target};
use crate::files;
use crate::project::Project;
use crate::source::{fragments, range};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use syn::visit::{self, Visit};
use syn::{Ident, Item, Visibility};

impl Scopes {
    pub fn new(project: &Project) -> Self {
        let mut scopes =
            Self { extents: vec![Vec::new(); project.sources.len()], ..Self::default() };
        let mut libraries = Vec::new();
        let mut first_roots = Vec::new();
        for (index, package) in project.manifests.iter().enumerate() {
            let mut start = |path: &Path| {
                let source = project.source_at(path)?;
                let module =
                    Scope { package: index, root: scopes.scopes.len(), ..Scope::default() };
                Some(scopes.walk(project, source, module, path.parent()?))
            };
            let library = start(&package.library);
            let others: Vec<_> = package.roots.iter().filter_map(|path| start(path)).collect();
            first_roots.push(library.or(others.first().copied()));
            libraries.push(library);
        }

        // What is left are the examples, and files that only a macro or `include!` leads to.
        for (index, source) in project.sources.iter().enumerate() {
            let package = project.package_of(source.file);
            let root = first_roots[package].filter(|_| !source.is_example);
            let root = root.unwrap_or(scopes.scopes.len());
            let folder = project.files[source.file].folder();
            scopes.walk(project, index, Scope { package, root, ..Scope::default() }, folder);
        }

        for package in &project.manifests {
            let target = |name: &str| {
                let own = project.manifests.iter().position(|other| other.name == name);
                let library = own.and_then(|own| libraries[own]).map(Target::Module);
                library.unwrap_or_else(|| Target::Outside(vec![name.replace('-', "_")]))
            };
            let mut crates = BTreeMap::new();
            for dependency in &package.dependencies {
                crates.insert(dependency.key.replace('-', "_"), target(&dependency.package));
            }
            for (other, library) in project.manifests.iter().zip(&libraries) {
                if other.name == package.name || package.depends_on(&other.name) {
                    crates.extend(library.map(|id| (other.crate_name.clone(), Target::Module(id))));
                }
            }
            scopes.crates.push(crates);
        }
        scopes.settle();
        scopes
    }

    /// Records a source as the `module`, whose own modules are in `folder`. A file that several
    /// crates share is recorded once.
    fn walk(&mut self, project: &Project, source: usize, module: Scope, folder: &Path) -> ScopeId {
        if let Some((_, known)) = self.extents[source].first() {
            return *known;
        }
        let scope = self.scopes.len();
        self.scopes.push(module);
        self.extents[source].push((0..usize::MAX, scope));
        let attribute_folder = project.files[project.sources[source].file].folder().to_owned();
        let folder = folder.to_owned();
        let mut walk = Walk { scopes: self, project, source, scope, folder, attribute_folder };
        project.sources[source].visit(&mut walk);
        scope
    }
}

struct Walk<'a> {
    scopes: &'a mut Scopes,
    project: &'a Project,
    source: usize,
    scope: ScopeId,
    /// Where `mod name;` looks for its file.
    folder: PathBuf,
    /// Where the path of a `#[path]` starts.
    attribute_folder: PathBuf,
}

impl Walk<'_> {
    fn inner(&self, is_block: bool) -> Scope {
        let Scope { root, package, .. } = self.scopes.scopes[self.scope];
        Scope { parent: Some(self.scope), is_block, root, package, ..Scope::default() }
    }

    fn enter(
        &mut self,
        braces: &syn::token::Brace,
        is_block: bool,
        walk: impl FnOnce(&mut Self),
    ) -> ScopeId {
        let (outer, inner) = (self.scope, self.scopes.scopes.len());
        self.scopes.scopes.push(self.inner(is_block));
        self.scopes.extents[self.source].push((braces.span.join().byte_range(), inner));
        self.scope = inner;
        walk(self);
        self.scope = outer;
        inner
    }

    /// Adds a name, or with none a glob.
    fn bind(&mut self, name: Option<&Ident>, visibility: &Visibility) -> (BindingId, &mut Binding) {
        let (id, scope) = (self.scopes.bindings.len(), &mut self.scopes.scopes[self.scope]);
        match name {
            Some(name) => scope.names.entry(paths::name(name)).or_default().push(id),
            None => scope.globs.push(id),
        }
        let is_private = matches!(visibility, Visibility::Inherited);
        let scope = self.scope;
        let binding = Binding { scope, is_private, path: None, is_alias: false, meaning: None };
        self.scopes.bindings.push(binding);
        (id, &mut self.scopes.bindings[id])
    }

    fn define(&mut self, name: &Ident, visibility: &Visibility, target: Target) {
        self.bind(Some(name), visibility).1.meaning = Some(Meaning::new(target));
    }

    fn module_in_file(&mut self, item: &syn::ItemMod) -> Option<ScopeId> {
        let name = paths::name(&item.ident);
        let (source, folder) = match path_attribute(item) {
            Some(path) => {
                let path = files::normal(&self.attribute_folder.join(path));
                (self.project.source_at(&path)?, path.parent()?.to_owned())
            }
            None => {
                let folder = self.folder.join(&name);
                let places = [self.folder.join(name + ".rs"), folder.join("mod.rs")];
                (places.iter().find_map(|path| self.project.source_at(path))?, folder)
            }
        };
        Some(self.scopes.walk(self.project, source, self.inner(false), &folder))
    }
}

fn path_attribute(item: &syn::ItemMod) -> Option<String> {
    let attribute = item.attrs.iter().find(|attribute| attribute.path().is_ident("path"))?;
    match &attribute.meta.require_name_value().ok()?.value {
        syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(path), .. }) => Some(path.value()),
        _ => None,
    }
}

impl<'ast> Visit<'ast> for Walk<'_> {
    fn visit_item(&mut self, item: &'ast Item) {
        match item {
            Item::Struct(item) => self.define(&item.ident, &item.vis, Target::Own),
            Item::Enum(item) => self.define(&item.ident, &item.vis, Target::Own),
            Item::Union(item) => self.define(&item.ident, &item.vis, Target::Own),
            Item::Trait(item) => self.define(&item.ident, &item.vis, Target::Own),
            Item::Type(item) => match Written::of_type(&item.ty) {
                Some(path) => {
                    let (_, binding) = self.bind(Some(&item.ident), &item.vis);
                    (binding.path, binding.is_alias) = (Some(path), true);
                }
                None => self.define(&item.ident, &item.vis, Target::Own),
            },
            Item::Macro(item) if item.ident.as_ref().is_some_and(|name| name == "unit") => {
                self.scopes.with_own_unit_macro.insert(self.scopes.scopes[self.scope].package);
            }
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_item_extern_crate(&mut self, item: &'ast syn::ItemExternCrate) {
        let name = item.rename.as_ref().map_or(&item.ident, |(_, name)| name);
        let leading_colons = Some(range(&item.ident).start);
        let path = Written { leading_colons, segments: vec![item.ident.clone()] };
        self.bind(Some(name), &item.vis).1.path = Some(path);
    }

    fn visit_item_use(&mut self, item: &'ast syn::ItemUse) {
        for leaf in paths::leaves(item) {
            let name = leaf.rename.as_ref().or(leaf.path.segments.last());
            let (id, binding) = self.bind(name.filter(|_| !leaf.is_glob), &item.vis);
            binding.path = Some(leaf.path);
            self.scopes.imports.insert((self.source, leaf.offset), id);
        }
    }

    fn visit_item_mod(&mut self, item: &'ast syn::ItemMod) {
        let module = match &item.content {
            None => self.module_in_file(item),
            Some((braces, items)) => {
                let outer = (self.folder.clone(), self.attribute_folder.clone());
                self.folder.push(path_attribute(item).unwrap_or(paths::name(&item.ident)));
                self.attribute_folder = self.folder.clone();
                let walk_items =
                    |walk: &mut Self| items.iter().for_each(|item| walk.visit_item(item));
                let module = self.enter(braces, false, walk_items);
                (self.folder, self.attribute_folder) = outer;
                Some(module)
            }
        };
        self.define(&item.ident, &item.vis, module.map_or(Target::Own, Target::Module));
    }

    fn visit_block(&mut self, block: &'ast syn::Block) {
        self.enter(&block.brace_token, true, |walk| visit::visit_block(walk, block));
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        match &call.delimiter {
            // What a template declares is not declared where the template stands.
            syn::MacroDelimiter::Brace(braces) if fragments::is_template(call) => {
                self.enter(braces, true, |walk| fragments::visit_macro(walk, call));
            }
            _ => fragments::visit_macro(self, call),
        }
    }
}
