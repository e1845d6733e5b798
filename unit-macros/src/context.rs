//! Which units and types a macro call works with.
//!
//! Every call starts with the path of `units`. The macros that `system!` makes go on with
//! `@(id "files")`, and for types of their own with `@(id "files" path::to::module)`.

use crate::fault::{Fault, Result};
use crate::literal;
use crate::template::quote;
use crate::tokens::{self, flatten, is_punct};
use proc_macro::{Delimiter, Literal, Span, TokenStream, TokenTree};
use std::sync::{Mutex, PoisonError};
use unit_core::Registry;

pub(crate) struct Context {
    /// The path of `units`.
    pub units: TokenTree,
    pub registry: Registry,
    pub own: Option<OwnTypes>,
}

/// How to name the types of a system that does not share the built-in ones.
pub(crate) struct OwnTypes {
    pub id: Literal,
    pub module: TokenStream,
}

impl Context {
    /// Takes the context off the front of a call.
    pub fn read(input: &[TokenTree]) -> Result<(Self, &[TokenTree])> {
        let misuse =
            || Fault::new(Span::call_site(), "this macro is for use through the crate `units`");
        let (units, rest) = input.split_first().ok_or_else(misuse)?;
        let mut context = Self { units: units.clone(), registry: Registry::builtin(), own: None };
        let Some(system) = tokens::group(rest.get(1), Delimiter::Parenthesis)
            .filter(|_| is_punct(rest.first(), '@'))
        else {
            return Ok((context, rest));
        };
        let [TokenTree::Literal(id), bundle, module @ ..] = &flatten(system.stream())[..] else {
            return Err(misuse());
        };
        context.registry = registry(id, bundle).ok_or_else(misuse)?;
        if !module.is_empty() {
            context.own = Some(OwnTypes { id: id.clone(), module: quote!(#module) });
        }
        Ok((context, &rest[2..]))
    }

    /// The path of `units`, shown at `span`.
    pub fn units_at(&self, span: Span) -> TokenTree {
        let mut units = self.units.clone();
        units.set_span(units.span().located_at(span));
        units
    }
}

/// Loads each system once for all its calls. The id covers the files' text, and only the latest
/// few are kept, since an editor keeps this process alive through many edits.
fn registry(id: &Literal, bundle: &TokenTree) -> Option<Registry> {
    static LOADED: Mutex<Vec<(String, Registry)>> = Mutex::new(Vec::new());
    let (id, mut loaded) = (id.to_string(), LOADED.lock().unwrap_or_else(PoisonError::into_inner));
    if let Some((_, registry)) = loaded.iter().find(|(known, _)| *known == id) {
        return Some(registry.clone());
    }
    let registry = unit_core::internal::from_bundle(&literal::string(Some(bundle))?).ok()?;
    loaded.truncate(15);
    loaded.insert(0, (id, registry.clone()));
    Some(registry)
}
