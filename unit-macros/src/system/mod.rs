//! `system!`: a module from a project's own definition file.
//!
//! ```text
//! system = hint {attribute} [visibility] "mod" name "=" string ["in" path] [";"]
//! ```

mod location;

use crate::context::Context;
use crate::fault::Place;
use crate::generate::{Generator, Types};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, LitStr, Result, Token, Visibility};
use unit_core::ErrorKind;
use unit_core::internal::{self, Loaded};

/// Each macro of the module, with the procedural one behind it.
const MACROS: [(&str, &str); 3] =
    [("qty", "expand_qty"), ("unit", "expand_unit"), ("Qty", "expand_type")];

struct Input {
    /// A line of the source of `units`, for the compiler to show if the module's path fails.
    hint: Literal,
    attributes: Vec<Attribute>,
    visibility: Visibility,
    keyword: Token![mod],
    name: Ident,
    file: LitStr,
    /// The modules that follow `in crate`.
    parents: Option<Vec<Ident>>,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let hint = input.parse()?;
        let whole = Place::of(input.cursor().token_stream());
        let usage =
            "expected a module and its definition file, as in `pub mod brew = \"brew.txt\"`";
        let head = || -> Result<_> {
            let attributes = input.call(Attribute::parse_outer)?;
            let (visibility, keyword, name) = (input.parse()?, input.parse()?, input.parse()?);
            input.parse::<Token![=]>()?;
            Ok((attributes, visibility, keyword, name))
        };
        let (attributes, visibility, keyword, name) = head().map_err(|_| whole.error(usage))?;
        let file = input.parse().map_err(|error| Error::new(error.span(), usage))?;
        let rest = Place::of(input.cursor().token_stream());
        let parents = parents(input).ok().filter(|_| input.is_empty()).ok_or_else(|| {
            rest.error("expected the end, or the path of the module around this call, as in `in crate::kitchen`")
        })?;
        Ok(Self { hint, attributes, visibility, keyword, name, file, parents })
    }
}

/// Parses `["in" path] [";"]`, and gives the path without its `crate`.
fn parents(input: ParseStream<'_>) -> Result<Option<Vec<Ident>>> {
    let mut parents = None;
    if input.parse::<Option<Token![in]>>()?.is_some() {
        let path = input.call(syn::Path::parse_mod_style)?;
        let mut names = path.segments.into_iter().map(|segment| segment.ident);
        let root = names.next().filter(|root| root == "crate" || root == "$crate");
        root.ok_or_else(|| input.error("expected `crate`"))?;
        parents = Some(names.collect());
    }
    input.parse::<Option<Token![;]>>()?;
    Ok(parents)
}

pub(crate) fn expand(context: &Context, input: TokenStream) -> Result<TokenStream> {
    let input: Input = syn::parse2(input)?;
    let body = module(context, &input).unwrap_or_else(|error| stand_in(error, &input));
    let Input { attributes, visibility, keyword, name, .. } = &input;
    Ok(quote! {
        #[doc = "Units and dimensions from a definition file.\n"]
        #(#attributes)* #visibility #keyword #name { #body }
    })
}

/// The error, and no other after it. The compiler keeps quiet about names missing from a module with
/// an error in it, and about calls to a macro whose import failed.
fn stand_in(error: Error, input: &Input) -> TokenStream {
    let error = error.into_compile_error();
    let module = location::module_path(&input.name, input.parents.as_deref());
    // A failed call of `Qty!` would be taken for the type `()`.
    quote! {
        #error
        pub use self::{__missing as qty, __missing as unit};
        macro_rules! __type { ($($input:tt)*) => { #module::__Missing } }
        pub(crate) use __type as Qty;
    }
}

fn module(context: &Context, input: &Input) -> Result<TokenStream> {
    let (units, place) = (&context.units, Place::from(input.file.span()));
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
    let Loaded { registry, bundle, paths, has_link } =
        internal::load(&folder, Path::new(&input.file.value())).map_err(|error| {
            match error.location() {
                None if error.kind() == ErrorKind::Io => {
                    place.error(format!("{error}; the path is relative to the crate's Cargo.toml"))
                }
                _ => place.core_error(&error),
            }
        })?;
    let generator = Generator::new(units.clone(), registry, place)?;
    let (items, number) = (generator.items()?, id(input, &bundle));
    let id = Literal::u64_suffixed(number);
    let (system, module, anchor) = match generator.types {
        Types::Own => (
            quote!(__types::__System),
            Some({
                let path = location::module_path(&input.name, input.parents.as_deref());
                let hint = &input.hint;
                quote!(#hint #path)
            }),
            Some(quote! {
                impl #units::__private::Locate<__types::__System> for #units::__private::Anchor<#id> {
                    type System = __types::__System;
                }
            }),
        ),
        _ => (quote!(#units::__private::Builtin), None, None),
    };
    // Other crates can use the macros of a public module only if they are exported.
    let (export, visibility) = match input.visibility {
        Visibility::Public(_) => (Some(quote!(#[macro_export])), quote!(pub)),
        _ => (None, quote!(pub(crate))),
    };
    let macros = MACROS.map(|(name, expander)| {
        let doc = format!("`units::{name}!` with the units of this definition file.");
        let unique = format_ident!("__units_{name}_{number}");
        let (name, expander) = (format_ident!("{name}"), format_ident!("{expander}"));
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
    let paths: Option<Vec<&str>> = paths.iter().map(|path| path.to_str()).collect();
    let paths = paths.ok_or_else(|| place.error("the file's full path is not valid Unicode"))?;
    let rebuild = (has_link && !is_git_dependency(&folder)).then(rebuild_always);
    Ok(quote! {
        // Including a file is what tells cargo to watch it.
        #(const _: &[u8] = ::core::include_bytes!(#paths);)*
        #rebuild
        #items
        #anchor
        #(#macros)*
        #units::__system_functions!(#system, #bundle);
    })
}

/// Makes cargo build the crate every time.
///
/// cargo watches the file that a link leads to and never the link, so it would not see the link
/// pointed elsewhere. It does compare the variables that a crate reads with its own, and this is
/// one that it sets for the compiler alone.
fn rebuild_always() -> TokenStream {
    quote!(
        const _: ::core::option::Option<&str> = ::core::option_env!("CARGO_MAKEFLAGS");
    )
}

/// Whether a crate is in one of cargo's checkouts, where nothing changes.
fn is_git_dependency(folder: &Path) -> bool {
    folder.ancestors().any(|parent| parent.ends_with("git/checkouts"))
}

/// A number that differs between any two calls in a program, and whenever the files change.
fn id(input: &Input, bundle: &str) -> u64 {
    static TAKEN: Mutex<Vec<u64>> = Mutex::new(Vec::new());
    let mut hasher = DefaultHasher::new();
    for span in [input.name.span().unwrap(), input.file.span().unwrap()] {
        (span.file(), span.line(), span.column()).hash(&mut hasher);
    }
    ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"]
        .map(std::env::var_os)
        .hash(&mut hasher);
    (input.name.to_string(), bundle).hash(&mut hasher);
    // A `system!` inside another macro is at the same place in each call of that macro.
    let (mut id, mut taken) =
        (hasher.finish(), TAKEN.lock().unwrap_or_else(PoisonError::into_inner));
    while taken.contains(&id) {
        id = id.wrapping_add(1);
    }
    taken.push(id);
    id
}
