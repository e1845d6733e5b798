//! The path of the module that `system!` makes, which its `Qty!` needs to name a type.
//!
//! A macro is not told where it is called, so this reads it off the source file's name and text.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::path::{Path, PathBuf};
use syn::Item;

/// Stands for the module's name while the source is searched.
const MARK: &str = "__units_system_is_here";

/// The path as a `macro_rules!` of its crate writes it. `stated` is what the user gave after
/// `in crate`. A module in a function, or one that another macro names, goes by its name alone.
pub(super) fn module_path(name: &Ident, stated: Option<&[Ident]>) -> TokenStream {
    match stated.map(<[Ident]>::to_vec).or_else(|| parents(name)) {
        Some(parents) => quote_spanned!(name.span()=> $crate #(::#parents)* ::#name),
        None => quote!(#name),
    }
}

fn parents(name: &Ident) -> Option<Vec<Ident>> {
    let span = name.span().unwrap();
    let file = span.local_file().filter(|file| file.extension().is_some_and(|end| end == "rs"))?;
    let text = std::fs::read_to_string(&file).ok()?;
    let text = text.trim_start_matches('\u{feff}');
    let line: usize =
        text.split_inclusive('\n').take(span.line().checked_sub(1)?).map(str::len).sum();
    let (column, _) = text[line..].char_indices().nth(span.column().checked_sub(1)?)?;
    let (before, after) = text.split_at(line + column);
    let marked = format!("{before}{MARK}{}", after.strip_prefix(&name.to_string())?);
    let inline = inline_modules(&syn::parse_file(&marked).ok()?.items)?;
    Some([file_modules(&file).unwrap_or_default(), inline].concat())
}

/// The modules round the macro call that has the mark, if only modules are round it.
fn inline_modules(items: &[Item]) -> Option<Vec<Ident>> {
    items.iter().find_map(|item| match item {
        Item::Mod(module) => {
            let inner = inline_modules(&module.content.as_ref()?.1)?;
            Some([vec![module.ident.clone()], inner].concat())
        }
        Item::Macro(call) if call.ident.is_none() => {
            let mut input = call.mac.tokens.clone().into_iter();
            input.any(|token| token.to_string() == MARK).then(Vec::new)
        }
        _ => None,
    })
}

/// The modules that lead to a source file: `a` and `b` for `a/b.rs` beside the crate's root.
fn file_modules(file: &Path) -> Option<Vec<Ident>> {
    let file = std::path::absolute(file).ok()?;
    let root = crate_root(&file).filter(|root| *root != file)?;
    let mut path = file.strip_prefix(root.parent()?).ok()?.with_extension("");
    if path.ends_with("mod") {
        path.pop();
    }
    let module = |name: &std::ffi::OsStr| {
        let mut name: Ident = syn::parse_str(&format!("r#{}", name.to_str()?)).ok()?;
        name.set_span(Span::call_site());
        Some(name)
    };
    path.iter().map(module).collect()
}

/// The crate's first file. The compiler, in whose process a macro runs, was given it as an argument.
/// Failing that, it is the nearest `lib.rs` or `main.rs`.
fn crate_root(file: &Path) -> Option<PathBuf> {
    let arguments = std::env::args_os().map(PathBuf::from);
    let given = arguments.filter(|path| path.extension().is_some_and(|end| end == "rs"));
    let usual = file.ancestors().flat_map(|folder| ["lib.rs", "main.rs"].map(|it| folder.join(it)));
    std::path::absolute(given.chain(usual).find(|path| path.is_file())?).ok()
}
