//! The path of the module that `system!` makes, which its `Qty!` needs to name a type.
//!
//! A macro is not told where it is called, so this reads it off the source file's name and text.

use crate::template::{Part, append, quote, quote_spanned};
use crate::tokens::is_word;
use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};
use std::path::Path;

/// Stands for the module's name while the source is searched.
const MARK: &str = "__units_system_is_here";

/// The path as a `macro_rules!` of its crate writes it. `parent` is what the user gave after
/// `in crate`. A module in a function has no path, and goes by its name.
pub(super) fn module_path(name: &Ident, parent: Option<&[TokenTree]>) -> TokenStream {
    if let Some(parent) = parent {
        return quote_spanned!(name.span()=> $crate #parent ::#name);
    }
    let Some(parents) = parents(name) else { return quote!(#name) };
    let mut path = quote_spanned!(name.span()=> $crate);
    for parent in &parents {
        append(&mut path, quote_spanned!(name.span()=> ::#parent));
    }
    quote_spanned!(name.span()=> #path::#name)
}

fn parents(name: &Ident) -> Option<Vec<Ident>> {
    let span = name.span();
    let file = span.local_file().filter(|file| file.extension().is_some_and(|end| end == "rs"))?;
    let text = std::fs::read_to_string(&file).ok()?;
    let text = text.trim_start_matches('\u{feff}');
    let line: usize =
        text.split_inclusive('\n').take(span.line().checked_sub(1)?).map(str::len).sum();
    let (column, _) = text[line..].char_indices().nth(span.column().checked_sub(1)?)?;
    let (before, after) = text.split_at(line + column);
    let marked = format!("{before}{MARK}{}", after.strip_prefix(&name.to_string())?);
    // A first line for the shell is not made of tokens.
    let marked = if marked.starts_with("#!/") { marked.split_once('\n')?.1 } else { &marked };
    let mut parents = Vec::new();
    for parent in &modules_of(&file) {
        parents.push(Ident::new_raw(parent, Span::call_site()));
    }
    inline_modules(marked.parse().ok()?, &mut parents).then_some(parents)
}

/// Whether the mark is in a macro call that has only modules round it. It adds those to `parents`.
fn inline_modules(source: TokenStream, parents: &mut Vec<Ident>) -> bool {
    let mut items = Vec::new();
    source.add_to(&mut items);
    items.windows(3).any(|window| match window {
        [keyword, TokenTree::Ident(module), TokenTree::Group(body)]
            if is_word(Some(keyword), "mod") && body.delimiter() == Delimiter::Brace =>
        {
            parents.push(module.clone());
            let found = inline_modules(body.stream(), parents);
            parents.truncate(parents.len() - usize::from(!found));
            found
        }
        [_, TokenTree::Punct(bang), TokenTree::Group(arguments)] if bang.as_char() == '!' => {
            arguments.stream().into_iter().any(|token| is_word(Some(&token), MARK))
        }
        _ => false,
    })
}

/// The modules that lead to a source file in cargo's usual layout: `a` and `b` for `src/a/b.rs`.
fn modules_of(file: &Path) -> Vec<String> {
    let stem = |path: &Path| {
        path.file_stem().and_then(|stem| stem.to_str()).unwrap_or_default().to_owned()
    };
    let is_name = |name: &String| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
            && !["crate", "self", "super", "Self"].contains(&name.as_str())
    };
    let mut modules = Vec::new();
    for (path, folder) in file.ancestors().zip(file.ancestors().skip(1)) {
        let holds_crates = ["bin", "tests", "examples", "benches"].contains(&stem(folder).as_str());
        if path == file && (holds_crates || ["lib", "main"].contains(&stem(file).as_str())) {
            break;
        }
        modules.extend(Some(stem(path)).filter(|name| name != "mod"));
        if holds_crates || folder.join("lib.rs").is_file() || folder.join("main.rs").is_file() {
            modules.reverse();
            return if modules.iter().all(is_name) { modules } else { Vec::new() };
        }
    }
    Vec::new()
}
