//! `system!`: a module from a project's own definition file.
//!
//! ```text
//! system = {attribute} [visibility] "mod" name "=" string ["in" path] [";"]
//! ```

mod location;

use crate::context::Context;
use crate::fault::{Fault, Result};
use crate::generate::{Generator, Types};
use crate::literal;
use crate::tokens::{self, is_punct, is_word};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use unit_core::internal::{self, Loaded};

/// Each macro of the module, with the procedural one behind it.
const MACROS: [(&str, &str); 3] =
    [("qty", "expand_qty"), ("unit", "expand_unit"), ("Qty", "expand_type")];

struct Input<'a> {
    /// Attributes, visibility and `mod`.
    head: &'a [TokenTree],
    name: &'a Ident,
    file: &'a TokenTree,
    path: String,
    /// What follows `in crate`.
    parent: Option<&'a [TokenTree]>,
}

impl<'a> Input<'a> {
    fn parse(input: &'a [TokenTree]) -> Result<Self> {
        let usage = |tokens| {
            Fault::new(
                tokens::place(tokens),
                "expected a module and its definition file, as in `pub mod brew = \"brew.txt\"`",
            )
        };
        let input = if is_punct(input.last(), ';') { &input[..input.len() - 1] } else { input };
        let (head, rest) = input.split_at(
            input
                .iter()
                .position(|token| is_word(Some(token), "mod"))
                .ok_or_else(|| usage(input))?
                + 1,
        );
        let [TokenTree::Ident(name), equals, file, rest @ ..] = rest else {
            return Err(usage(input));
        };
        let path = literal::string(Some(file))
            .filter(|_| is_punct(Some(equals), '='))
            .ok_or_else(|| usage(std::slice::from_ref(file)))?;
        let parent = match rest {
            [] => None,
            [word, root, parent @ ..]
                if is_word(Some(word), "in") && is_word(Some(root), "crate") =>
            {
                Some(parent)
            }
            _ => {
                return Err(Fault::new(
                    tokens::place(rest),
                    "expected the end, or the path of the module around this call, as in `in crate::kitchen`",
                ));
            }
        };
        Ok(Self { head, name, file, path, parent })
    }

    /// Whether other crates may see the module, so that its macros must be exported.
    fn is_public(&self) -> bool {
        let visibility = match self.head.iter().nth_back(1) {
            Some(TokenTree::Group(group)) if group.delimiter() == proc_macro2::Delimiter::None => {
                group.stream().to_string()
            }
            other => other.map(ToString::to_string).unwrap_or_default(),
        };
        visibility.trim() == "pub"
    }
}

pub(crate) fn expand(context: &Context, input: &[TokenTree]) -> Result<TokenStream> {
    let input = Input::parse(input)?;
    let body = module(context, &input).unwrap_or_else(|fault| stand_in(fault, &input));
    let (head, name) = (input.head, input.name);
    Ok(quote! {
        #[doc = "Units and dimensions from a definition file.\n"]
        #(#head)* #name { #body }
    })
}

/// The error, and no other after it. The compiler keeps quiet about names missing from a module with
/// an error in it, and about calls to a macro whose import failed.
fn stand_in(fault: Fault, input: &Input<'_>) -> TokenStream {
    let (error, module) = (fault.into_tokens(), location::module_path(input.name, input.parent));
    quote! {
        #error
        pub use self::{__missing as qty, __missing as unit};
        // A failed call would be taken for the type `()`.
        macro_rules! __type { ($($input:tt)*) => { #module::__Missing } }
        pub(crate) use __type as Qty;
    }
}

fn module(context: &Context, input: &Input<'_>) -> Result<TokenStream> {
    let (units, span) = (&context.units, input.file.span());
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
    let Loaded { registry, bundle, paths } = internal::load(&folder, Path::new(&input.path))
        .map_err(|error| match error.location() {
            None if error.kind() == unit_core::ErrorKind::Io => {
                Fault::new(span, format!("{error}; the path is relative to the crate's Cargo.toml"))
            }
            _ => Fault::from_core(span, &error),
        })?;
    let generator = Generator::new(units.clone(), registry, span.into())?;
    let (items, id, bundle) = (generator.items()?, id(input, &bundle), Literal::string(&bundle));
    let (system, module, anchor) = match generator.types {
        Types::Own => (
            quote!(__types::__System),
            location::module_path(input.name, input.parent),
            quote!(impl #units::__private::Locate<__types::__System> for #units::__private::Anchor<#id> { type System = __types::__System; }),
        ),
        _ => (quote!(#units::__private::Builtin), quote!(), quote!()),
    };
    let (export, visibility) = if input.is_public() {
        (quote!(#[macro_export]), quote!(pub))
    } else {
        (quote!(), quote!(pub(crate)))
    };
    let macros = MACROS.map(|(name, expander)| {
        let doc = format!("`units::{name}!` with the units of this definition file.");
        let (unique, name, expander) = (format_ident!("__units_{name}_{id}"), format_ident!("{name}"), format_ident!("{expander}"));
        quote! {
            #[doc(hidden)]
            #export
            macro_rules! #unique {
                ($($input:tt)*) => { #units::__private::#expander!(#units @(#id #bundle #module) $($input)*) };
            }
            #[doc = #doc]
            #[doc(inline)]
            #visibility use #unique as #name;
        }
    });
    // Including a file is what tells cargo to watch it.
    let paths = paths.iter().map(|path| {
        path.to_str().ok_or_else(|| Fault::new(span, "the file's full path is not valid Unicode"))
    });
    let paths = paths.collect::<Result<Vec<_>>>()?;
    Ok(quote! {
        #(const _: &[u8] = ::core::include_bytes!(#paths);)*
        #items
        #anchor
        #(#macros)*
        #units::__system_functions!(#system, #bundle);
    })
}

/// A number that differs between any two calls in a program, and whenever the files change.
fn id(input: &Input<'_>, bundle: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    for span in [input.name.span().unwrap(), input.file.span().unwrap()] {
        (span.file(), span.line(), span.column()).hash(&mut hasher);
    }
    ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"]
        .map(std::env::var_os)
        .hash(&mut hasher);
    (input.name.to_string(), bundle).hash(&mut hasher);
    hasher.finish()
}
