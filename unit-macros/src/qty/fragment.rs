//! Telling a number that came as `$e:expr` from one that came as `$n:literal`.
//!
//! The first is one value, as if in brackets, and the second is as good as written out. The compiler
//! hands both over in the same form, so only the source of the `macro_rules!` shows which it was.

use crate::token::Token;
use proc_macro::Span;

/// Whether a token came in a fragment that is not seen to be a `literal`.
pub(super) fn is_expression(token: &Token) -> bool {
    token.fragment.is_some_and(|span| specifier(span.unwrap()).as_deref() != Some("literal"))
}

/// The `expr` of the last `$e:expr` before the `$e` at `span`.
fn specifier(span: Span) -> Option<String> {
    let (name, source) = (span.source_text()?, std::fs::read_to_string(span.local_file()?).ok()?);
    let mut lines = source.lines();
    let mut before =
        lines.by_ref().take(span.line().checked_sub(1)?).collect::<Vec<_>>().join("\n");
    before.extend(lines.next()?.chars().take(span.column().checked_sub(1)?));
    before.rmatch_indices(&name).find_map(|(at, _)| {
        let declared = before[at + name.len()..].trim_start().strip_prefix(':')?.trim_start();
        Some(declared.chars().take_while(char::is_ascii_alphabetic).collect())
    })
}
