//! Which of the project's fields, functions and constants give quantities, going by their names.

use crate::project::Project;
use crate::scopes::Scopes;
use crate::scopes::paths::Written;
use crate::source::{Source, fragments, range};
use crate::uom::Part;
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::{self, Visit};
use syn::{GenericArgument, Ident, PathArguments, ReturnType, Type};

/// None of these has a field `value`, so a `.value` that is reached through one is its content's.
const CONTAINERS: [&str; 7] = ["Option", "Result", "Vec", "VecDeque", "Box", "Rc", "Arc"];

/// For each name, whether everything that is declared with it holds a quantity.
type ByName = BTreeMap<String, bool>;

#[derive(Default)]
pub struct Declarations {
    fields: ByName,
    /// Functions, methods, constants and statics.
    items: ByName,
    /// The project's own methods that take a unit as a type, as uom's `get` does.
    with_unit_parameter: BTreeSet<String>,
    /// The methods of the project's traits that take `&mut self`. A float may have any of them.
    changing_methods: BTreeSet<String>,
    /// The project's macros that borrow an argument mutably.
    changing_macros: BTreeSet<String>,
}

impl Declarations {
    pub fn new(project: &Project, scopes: &Scopes) -> Self {
        let mut found = Self::default();
        for (index, source) in project.sources.iter().enumerate() {
            source.visit(&mut Walk { found: &mut found, scopes, index, source });
        }
        found
    }

    pub fn is_quantity_field(&self, name: &Ident) -> bool {
        self.fields.get(&name.to_string()) == Some(&true)
    }

    pub fn gives_quantity(&self, name: &Ident) -> bool {
        self.items.get(&name.to_string()) == Some(&true)
    }

    pub fn has_own_method_with_unit(&self, name: &Ident) -> bool {
        self.with_unit_parameter.contains(&name.to_string())
    }

    /// Whether a method of this name changes the float that it is called on.
    pub fn changes_its_receiver(&self, method: &Ident) -> bool {
        let name = method.to_string();
        name.ends_with("_assign")
            || name.ends_with("_mut")
            || name.starts_with("set_")
            || ["clone_from", "zeroize"].contains(&name.as_str())
            || self.changing_methods.contains(&name)
    }

    pub fn may_change_arguments(&self, call: &syn::Macro) -> bool {
        self.changing_macros.contains(&fragments::name(call))
    }
}

/// Whether a type is a quantity that the rewrite moves, or a reference to or a container of one.
pub fn holds_quantity(scopes: &Scopes, source: usize, ty: &Type) -> bool {
    let inner = match ty {
        Type::Reference(ty) => &*ty.elem,
        Type::Slice(ty) => &*ty.elem,
        Type::Array(ty) => &*ty.elem,
        Type::Path(path) => match content(&path.path) {
            Some(content) => content,
            None => {
                let meaning = Written::of_type(ty).and_then(|path| scopes.meaning(source, &path));
                let part = meaning.and_then(|meaning| meaning.part());
                return matches!(part, Some(Part::Quantity(..) | Part::Generic));
            }
        },
        _ => return false,
    };
    holds_quantity(scopes, source, inner)
}

fn content(path: &syn::Path) -> Option<&Type> {
    let last = path.segments.last().filter(|last| CONTAINERS.iter().any(|c| last.ident == c))?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    match arguments.args.first()? {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    }
}

struct Walk<'a> {
    found: &'a mut Declarations,
    scopes: &'a Scopes,
    index: usize,
    source: &'a Source,
}

impl Walk<'_> {
    fn item(&mut self, name: &Ident, ty: Option<&Type>) {
        let holds = ty.is_some_and(|ty| holds_quantity(self.scopes, self.index, ty));
        *self.found.items.entry(name.to_string()).or_insert(true) &= holds;
    }
}

impl<'ast> Visit<'ast> for Walk<'_> {
    fn visit_field(&mut self, field: &'ast syn::Field) {
        if let Some(name) = &field.ident {
            let holds = holds_quantity(self.scopes, self.index, &field.ty);
            *self.found.fields.entry(name.to_string()).or_insert(true) &= holds;
        }
    }

    fn visit_signature(&mut self, signature: &'ast syn::Signature) {
        match &signature.output {
            ReturnType::Type(_, ty) => self.item(&signature.ident, Some(ty)),
            ReturnType::Default => self.item(&signature.ident, None),
        }
        if signature.receiver().is_some() && signature.generics.type_params().count() == 1 {
            let text = self.source.code.get(range(signature)).unwrap_or_default();
            if text.contains("Unit") || text.contains("Conversion") {
                self.found.with_unit_parameter.insert(signature.ident.to_string());
            }
        }
    }

    fn visit_trait_item_fn(&mut self, method: &'ast syn::TraitItemFn) {
        let receiver = method.sig.receiver().and_then(|it| self.source.code.get(range(it)));
        if receiver.is_some_and(|text| text.contains('&') && text.contains("mut ")) {
            self.found.changing_methods.insert(method.sig.ident.to_string());
        }
        visit::visit_trait_item_fn(self, method);
    }

    fn visit_item_macro(&mut self, item: &'ast syn::ItemMacro) {
        if let Some(name) = &item.ident {
            let text = item.mac.tokens.to_string().replace([' ', '('], "");
            if text.contains("&mut$") {
                self.found.changing_macros.insert(name.to_string());
            }
        }
        visit::visit_item_macro(self, item);
    }

    fn visit_item_const(&mut self, item: &'ast syn::ItemConst) {
        self.item(&item.ident, Some(&item.ty));
        visit::visit_item_const(self, item);
    }

    fn visit_impl_item_const(&mut self, item: &'ast syn::ImplItemConst) {
        self.item(&item.ident, Some(&item.ty));
    }

    fn visit_item_static(&mut self, item: &'ast syn::ItemStatic) {
        self.item(&item.ident, Some(&item.ty));
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        fragments::visit_macro(self, call);
    }
}
