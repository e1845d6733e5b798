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
use crate::template::{append, quote};
use crate::tokens::{self, ident, is_punct, is_word};
use proc_macro::{Delimiter, Ident, Literal, TokenStream, TokenTree};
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
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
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
    let doc = "Units and dimensions from a definition file.\n";
    Ok(quote!(#[doc = #doc] #head #name { #body }))
}

/// The error, and no other after it. The compiler keeps quiet about names missing from a module with
/// an error in it, and about calls to a macro whose import failed.
fn stand_in(fault: Fault, input: &Input<'_>) -> TokenStream {
    let (error, module) = (fault.into_tokens(), location::module_path(input.name, input.parent));
    // A failed call of `Qty!` would be taken for the type `()`.
    quote! {
        #error
        pub use self::{__missing as qty, __missing as unit};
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
    let (items, number) = (generator.items()?, id(input, &bundle));
    let (id, bundle) = (Literal::u64_suffixed(number), Literal::string(&bundle));
    let (system, module, anchor) = match generator.types {
        Types::Own => (
            quote!(__types::__System),
            location::module_path(input.name, input.parent),
            quote!(impl #units::__private::Locate<__types::__System> for #units::__private::Anchor<#id> { type System = __types::__System; }),
        ),
        _ => (quote!(#units::__private::Builtin), TokenStream::new(), TokenStream::new()),
    };
    let (export, visibility) = if input.is_public() {
        (quote!(#[macro_export]), quote!(pub))
    } else {
        (TokenStream::new(), quote!(pub(crate)))
    };
    let mut macros = TokenStream::new();
    for &(name, expander) in &MACROS {
        let doc = format!("`units::{name}!` with the units of this definition file.");
        let (unique, name, expander) =
            (ident(&format!("__units_{name}_{number}")), ident(name), ident(expander));
        append(
            &mut macros,
            quote! {
                #[doc(hidden)]
                #export
                macro_rules! #unique {
                    ($($input:tt)*) => { #units::__private::#expander!(#units @(#id #bundle #module) $($input)*) };
                }
                #[doc = #doc]
                #[doc(inline)]
                #visibility use #unique as #name;
            },
        );
    }
    // Including a file is what tells cargo to watch it.
    let mut watched = TokenStream::new();
    for path in &paths {
        let Some(path) = path.to_str() else {
            return Err(Fault::new(span, "the file's full path is not valid Unicode"));
        };
        append(
            &mut watched,
            quote!(
                const _: &[u8] = ::core::include_bytes!(#path);
            ),
        );
    }
    Ok(quote! {
        #watched
        #items
        #anchor
        #macros
        #units::__system_functions!(#system, #bundle);
    })
}

/// A number that differs between any two calls in a program, and whenever the files change.
fn id(input: &Input<'_>, bundle: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    for span in [input.name.span(), input.file.span()] {
        (span.file(), span.line(), span.column()).hash(&mut hasher);
    }
    ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"]
        .map(std::env::var_os)
        .hash(&mut hasher);
    (input.name.to_string(), bundle).hash(&mut hasher);
    hasher.finish()
}
