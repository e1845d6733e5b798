//! The manual has the grammar that heads the parser, and every rule that guesses.

use std::collections::BTreeSet;
use std::fs;

/// The first block of plain text in some Markdown.
fn grammar(markdown: &str) -> Vec<&str> {
    let lines = markdown.lines().map(|line| line.trim_start_matches("//!").trim());
    lines.skip_while(|&line| line != "```text").skip(1).take_while(|&line| line != "```").collect()
}

#[test]
fn the_parser_and_the_manual_have_one_grammar() {
    let written = grammar(include_str!("../../docs/reference/language.md"));
    assert!(written.len() > 20);
    assert_eq!(grammar(include_str!("../../unit-core/src/syntax/mod.rs")), written);
}

#[test]
fn the_grammar_defines_just_what_it_uses() {
    let (mut defined, mut used) = (BTreeSet::new(), BTreeSet::from(["text"]));
    for line in grammar(include_str!("../../docs/reference/language.md")) {
        let (name, rule) = line.split_once(" = ").unwrap_or(("", line));
        defined.extend(name.split_whitespace());
        // A remark stands apart from its rule, and every other piece of a rule is in quotes.
        let unquoted = rule.split("  ").next().unwrap().split('"').step_by(2);
        let words = unquoted.flat_map(|piece| piece.split(|c: char| !c.is_ascii_lowercase()));
        used.extend(words.filter(|word| !word.is_empty()));
    }
    assert_eq!(defined, used);
}

#[test]
fn the_manual_states_each_guess_by_its_name() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../unit-core/src/guess");
    let files = fs::read_dir(folder).unwrap().map(|file| file.unwrap().path());
    let mut rules: BTreeSet<_> =
        files.map(|path| path.file_stem().unwrap().to_str().unwrap().replace('_', " ")).collect();
    rules.retain(|name| !["mod", "notation", "reading", "word"].contains(&name.as_str()));
    let rows = include_str!("../../docs/reference/real-text.md")
        .lines()
        .filter_map(|line| line.strip_prefix("| **"));
    let stated = rows.map(|row| row.split("**").next().unwrap().to_lowercase()).collect();
    assert_eq!(rules, stated);
}
