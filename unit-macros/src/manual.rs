//! The manual in rustdoc, from the Markdown files of `docs/`. Only `cargo doc` calls these macros.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use std::path::{Path, PathBuf};
use std::{env, fs, io};
use syn::{Error, Result};

/// The page that lists the others. It becomes the end of the crate's front page.
const INDEX: &str = "README.md";

/// A package has its own copy of the folder. In a checkout that is a link, which Windows may not make.
fn folder() -> PathBuf {
    let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    [package.join("docs"), package.join("../docs")]
        .into_iter()
        .find(|it| it.is_dir())
        .unwrap_or(package)
}

fn unreadable(error: io::Error) -> Error {
    Error::new(Span::call_site(), format!("cannot read the manual: {error}"))
}

/// The text of the index, without its title.
pub(crate) fn index() -> Result<TokenStream> {
    let text = page(&folder().join(INDEX)).map_err(unreadable)?;
    let body = text.split_once('\n').map_or("", |(_, body)| body);
    Ok(quote!(#body))
}

/// An empty module for each page, with the page as its documentation.
pub(crate) fn modules() -> Result<TokenStream> {
    let (mut paths, mut modules) = (vec![folder()], TokenStream::new());
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(
                fs::read_dir(path).map_err(unreadable)?.flatten().map(|entry| entry.path()),
            );
        } else if let Some(name) = path.file_name().and_then(|name| module_of(name.to_str()?)) {
            let (name, text) = (format_ident!("{name}"), page(&path).map_err(unreadable)?);
            modules.extend(quote!(#[doc = #text] pub mod #name {}));
        }
    }
    Ok(modules)
}

/// The module of the page that a path ends in.
fn module_of(path: &str) -> Option<String> {
    let file = path.rsplit('/').next().filter(|file| *file != INDEX)?;
    Some(file.strip_suffix(".md")?.replace('-', "_"))
}

/// A page with its links turned into those of rustdoc.
fn page(path: &Path) -> io::Result<String> {
    let (mut text, mut is_code) = (String::new(), false);
    for line in fs::read_to_string(path)?.lines() {
        is_code ^= line.starts_with("```");
        text += &if is_code { line.to_owned() } else { relinked(line) };
        text.push('\n');
    }
    Ok(text)
}

/// A link to a page leads to its module. One to another file of the repository becomes plain text.
fn relinked(line: &str) -> String {
    let Some((before, after)) = line.split_once("](") else { return line.to_owned() };
    let (Some((before, label)), Some((target, rest))) =
        (before.rsplit_once('['), after.split_once(')'))
    else {
        return line.to_owned();
    };
    let (path, section) = target.split_at(target.find('#').unwrap_or(target.len()));
    let is_code = before.matches('`').count() % 2 == 1;
    let link = match module_of(path) {
        _ if is_code || path.is_empty() || path.contains("://") => format!("[{label}]({target})"),
        // The files at the root of the repository have names in capitals.
        Some(name) if !name.contains(char::is_uppercase) => {
            format!("[{label}](crate::manual::{name}{section})")
        }
        _ => label.to_owned(),
    };
    format!("{before}{link}{}", relinked(rest))
}
