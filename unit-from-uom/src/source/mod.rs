//! Rust code to rewrite: a whole file, or one example in a doc comment or a Markdown page.

pub mod examples;
pub mod fragments;

use crate::edits::line_start;
use fragments::Fragment;
use std::ops::Range;
use syn::spanned::Spanned;
use syn::visit::Visit;

pub struct Source {
    /// The index of its file.
    pub file: usize,
    /// Where it starts in that file. Every other offset is counted from here.
    pub start: usize,
    /// The text as it is in the file.
    pub written: String,
    /// The same text with spaces for whatever is not code, such as the `///` before an example.
    pub code: String,
    pub is_example: bool,
    fragments: Vec<Fragment>,
}

impl Source {
    pub fn of_file(file: usize, text: &str) -> syn::Result<Self> {
        let code = without_preamble(text);
        let fragments = vec![Fragment::File(syn::parse_str(&code)?)];
        Ok(Self { file, start: 0, written: text.to_owned(), code, is_example: false, fragments })
    }

    /// An example need not be whole Rust, but must at least have its brackets and quotes closed.
    pub fn of_example(file: usize, text: &str, example: examples::Example) -> Option<Self> {
        let examples::Example { start, code } = example;
        let fragments = fragments::in_tokens(code.parse().ok()?);
        let written = text[start..start + code.len()].to_owned();
        Some(Self { file, start, written, code, is_example: true, fragments })
    }

    pub fn visit(&self, visitor: &mut impl for<'a> Visit<'a>) {
        self.fragments.iter().for_each(|fragment| fragment.visit(visitor));
    }

    /// The comments in a stretch of code that has no literal in it, and so no other `/`.
    pub fn comments(&self, range: Range<usize>) -> impl Iterator<Item = String> {
        let mut rest = &self.code[range];
        std::iter::from_fn(move || {
            rest = &rest[rest.find('/')?..];
            let end = match rest.starts_with("/*") {
                true => rest.find("*/").map(|close| close + "*/".len()),
                false => rest.find(['\r', '\n']),
            };
            let comment;
            (comment, rest) = rest.split_at(end.unwrap_or(rest.len()));
            Some(comment.to_owned())
        })
    }

    /// What starts a new line beside the code at `offset`: its indentation, with any `///`.
    pub fn new_line(&self, offset: usize) -> String {
        let start = line_start(&self.code, offset);
        let width = self.code[start..].len() - self.code[start..].trim_start().len();
        let lead = &self.written[start..(start + width).min(offset)];
        format!("\n{}", lead.trim_start_matches(BYTE_ORDER_MARK))
    }
}

const BYTE_ORDER_MARK: char = '\u{feff}';

/// The text with spaces for a `#!` line, which is not Rust.
fn without_preamble(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    let after = line.trim_start_matches(BYTE_ORDER_MARK).strip_prefix("#!");
    match after.is_some_and(|after| !after.trim_start().starts_with('[')) {
        true => " ".repeat(line.len()) + &text[line.len()..],
        false => text.to_owned(),
    }
}

/// The bytes of its source that a piece of syntax covers.
pub fn range(syntax: &impl Spanned) -> Range<usize> {
    syntax.span().byte_range()
}
