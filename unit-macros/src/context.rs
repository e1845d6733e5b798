//! Which units and types a macro call works with.
//!
//! Every call starts with the path of `units`. The macros that `system!` makes go on with
//! `@(id "files")`, and for types of their own with `@(id "files" "hint" path::to::module)`.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::cell::RefCell;
use std::sync::{Mutex, PoisonError};
use syn::{Error, LitStr, Result};
use unit_core::Registry;

pub(crate) struct Context {
    /// The path of `units`.
    pub units: TokenTree,
    pub registry: Registry,
    pub own: Option<OwnTypes>,
    warnings: RefCell<Vec<(Span, String)>>,
}

/// How to name the types of a system that does not share the built-in ones.
pub(crate) struct OwnTypes {
    pub id: Literal,
    pub module: TokenStream,
}

impl Context {
    /// Takes the context off the front of a call, and gives what the user wrote.
    pub fn read(input: TokenStream) -> Result<(Self, TokenStream)> {
        let misuse =
            || Error::new(Span::call_site(), "this macro is for use through the crate `units`");
        let mut input = input.into_iter().peekable();
        let units = input.next().ok_or_else(misuse)?;
        let mut context =
            Self { units, registry: Registry::builtin(), own: None, warnings: RefCell::default() };
        let is_at = |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == '@');
        if input.next_if(is_at).is_some() {
            let Some(TokenTree::Group(system)) = input.next() else { return Err(misuse()) };
            let mut system = system.stream().into_iter();
            let (Some(TokenTree::Literal(id)), Some(bundle)) = (system.next(), system.next())
            else {
                return Err(misuse());
            };
            context.registry = registry(&id, bundle).ok_or_else(misuse)?;
            let written = input.peek().map_or_else(Span::call_site, TokenTree::span);
            context.own = system.next().map(|hint| {
                let module = shown_at(system, written.located_at(hint.span()));
                OwnTypes { id, module }
            });
        }
        Ok((context, input.collect()))
    }

    /// The path of `units`, shown at `span`.
    pub fn units_at(&self, span: Span) -> TokenTree {
        let mut units = self.units.clone();
        units.set_span(units.span().located_at(span));
        units
    }

    /// Notes a warning. The same code may be read several times, and gets it once.
    pub fn warn(&self, span: Span, note: String) {
        let place = |span: Span| (span.unwrap().line(), span.unwrap().column());
        let mut warnings = self.warnings.borrow_mut();
        if !warnings.iter().any(|(at, other)| *other == note && place(*at) == place(span)) {
            warnings.push((span, note));
        }
    }

    /// An expression with the warnings that were noted. Stable Rust gives a macro no way to warn but
    /// to use something deprecated.
    pub fn with_warnings(&self, expression: TokenStream) -> TokenStream {
        let warnings = self.warnings.take();
        if warnings.is_empty() {
            return expression;
        }
        let warnings = warnings.into_iter().map(|(span, note)| {
            quote_spanned!(span=> { #[deprecated(note = #note)] const fn spelling() {} spelling(); })
        });
        quote!({ if false { #(#warnings)* } #expression })
    }
}

/// The path of a system's module, with `span` as the place of any error in it.
///
/// Only the compiler can tell that the path is wrong or private, and no macro can add to its message.
/// But it prints the line that an error is in, so that is made the line of `system!` that gives the
/// remedy. The span must be no macro's, or the compiler would show the macro's call in its place.
fn shown_at(path: impl Iterator<Item = TokenTree>, span: Span) -> TokenStream {
    let shown = |mut token: TokenTree| {
        // `$crate` has its meaning from its span.
        if token.to_string() != "$crate" {
            token.set_span(span);
        }
        token
    };
    path.map(shown).collect()
}

/// Loads each system once for all its calls. The id covers the files' text, and only the latest
/// few are kept, since an editor keeps this process alive through many edits.
fn registry(id: &Literal, bundle: TokenTree) -> Option<Registry> {
    static LOADED: Mutex<Vec<(String, Registry)>> = Mutex::new(Vec::new());
    let (id, mut loaded) = (id.to_string(), LOADED.lock().unwrap_or_else(PoisonError::into_inner));
    if let Some((_, registry)) = loaded.iter().find(|(known, _)| *known == id) {
        return Some(registry.clone());
    }
    let bundle: LitStr = syn::parse2(bundle.into()).ok()?;
    let registry = unit_core::internal::from_bundle(&bundle.value()).ok()?;
    loaded.truncate(15);
    loaded.insert(0, (id, registry.clone()));
    Some(registry)
}
