//! Finds the Rust examples in doc comments and in Markdown.

use proc_macro2::{TokenStream, TokenTree};
use std::ops::Range;

/// The lines between two fences.
pub struct Example {
    pub start: usize,
    /// Those lines, with spaces for each `///` and for the `#` that hides a line.
    pub code: String,
}

/// The examples in the doc comments of a Rust file.
pub fn in_comments(text: &str) -> Vec<Example> {
    let mut comments = Vec::new();
    find_comments(text.parse().unwrap_or_default(), text, &mut comments);
    let mut lines = Vec::new();
    for comment in comments {
        if text[comment.start..].starts_with("/*") {
            let inside = lines_in(text, comment.start + "/**".len()..comment.end - "*/".len());
            lines.extend(inside.map(|line| after_mark(text, line, "*")));
        } else {
            lines.push(comment.start + "///".len()..comment.end);
        }
    }
    fenced(text, lines)
}

/// The examples of a Markdown page.
pub fn in_page(text: &str) -> Vec<Example> {
    fenced(text, lines_in(text, 0..text.len()).collect())
}

/// A doc comment becomes the tokens `#[doc = ".."]`, each of which covers the whole comment.
fn find_comments(tokens: TokenStream, text: &str, comments: &mut Vec<Range<usize>>) {
    for token in tokens {
        let range = token.span().byte_range();
        match token {
            TokenTree::Group(group) => find_comments(group.stream(), text, comments),
            TokenTree::Punct(mark) if mark.as_char() == '#' => {
                comments.extend(text[range.clone()].starts_with('/').then_some(range));
            }
            _ => {}
        }
    }
}

fn lines_in(text: &str, range: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut start = range.start;
    text[range].split('\n').map(move |line| {
        let range = start..start + line.len();
        start = range.end + 1;
        range
    })
}

/// The rest of a line that starts with `mark` as a word of its own, or else the whole line.
fn after_mark(text: &str, line: Range<usize>, mark: &str) -> Range<usize> {
    match text[line.clone()].trim_start().strip_prefix(mark) {
        Some(rest) if rest.chars().next().is_none_or(char::is_whitespace) => {
            line.end - rest.len()..line.end
        }
        _ => line,
    }
}

fn fenced(text: &str, lines: Vec<Range<usize>>) -> Vec<Example> {
    let (mut examples, mut lines) = (Vec::new(), lines.into_iter());
    while let Some(opening) = lines.next() {
        let line = text[opening].trim();
        let tags = line.trim_start_matches(['`', '~']);
        let fence = &line[..line.len() - tags.len()];
        if fence.len() < 3 || tags.contains('`') {
            continue;
        }
        let is_inside = |line: &Range<usize>| !text[line.clone()].trim().starts_with(fence);
        let inside: Vec<_> = lines.by_ref().take_while(is_inside).collect();
        if is_rust(tags) {
            examples.extend(example(text, inside));
        }
    }
    examples
}

fn is_rust(tags: &str) -> bool {
    const RUSTDOC: [&str; 5] = ["no_run", "should_panic", "ignore", "compile_fail", "edition"];
    let tags: Vec<_> = tags.split([',', ' ']).filter(|tag| !tag.is_empty()).collect();
    let is_rustdocs = |tag: &&str| RUSTDOC.iter().any(|known| tag.starts_with(known));
    tags.contains(&"rust") || tags.first().is_none_or(is_rustdocs)
}

fn example(text: &str, lines: Vec<Range<usize>>) -> Option<Example> {
    let start = crate::edits::line_start(text, lines.first()?.start);
    let blank = |range: Range<usize>| {
        text[range].bytes().map(|byte| if b"\r\n".contains(&byte) { char::from(byte) } else { ' ' })
    };
    let mut code = String::new();
    for line in lines {
        let line = after_mark(text, line, "#");
        code.extend(blank(start + code.len()..line.start));
        code.push_str(&text[line]);
    }
    let end = start + code.len();
    code.extend(blank(end..crate::edits::whole_lines(text, &(end..end)).end));
    Some(Example { start, code })
}
