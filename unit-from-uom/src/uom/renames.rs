//! The names of units that differ, read from the tables of the guide.

use std::sync::LazyLock;

const GUIDE: &str = include_str!(concat!("../../", env!("CARGO_PKG_README")));

/// One pair of names in a table of the guide.
#[derive(Debug)]
pub struct Rule {
    /// Whole words of a name in uom.
    pub from: &'static str,
    /// What they become.
    pub to: &'static str,
    /// Whether uom's name would compile here too, with another size.
    pub is_silent: bool,
    takes_prefix: bool,
    only_in: &'static str,
}

/// The rules of both tables.
pub fn rules() -> &'static [Rule] {
    static ALL: LazyLock<Vec<Rule>> = LazyLock::new(|| {
        let silent = table("### Names that compile but differ", true);
        silent.chain(table("### Names that do not compile", false)).collect()
    });
    &ALL
}

/// The words that make a unit one that `units` does not have.
pub fn missing_words() -> impl Iterator<Item = &'static str> {
    quoted(section("### Names that are not built in"))
}

/// Whether `units` reads the text that [`renamed`] gave.
pub(crate) fn is_built_in(ours: &str) -> bool {
    unit_core::Registry::builtin().unit(ours).is_ok()
}

/// Whether `words` are whole words of `name`.
pub fn has_words(name: &str, words: &str) -> bool {
    format!("_{name}_").contains(&format!("_{words}_"))
}

/// Our text for a unit of one of uom's quantities, and the rules that made it.
pub fn renamed(quantity: &str, unit: &str) -> (String, Vec<&'static Rule>) {
    let name = format!("{unit}_");
    let (mut rest, mut words, mut used) = (name.as_str(), Vec::new(), Vec::new());
    while let Some((word, after_word)) = rest.split_once('_') {
        let fits = rules().iter().filter_map(|rule| Some((rule, rule.split(quantity, rest)?)));
        if let Some((rule, (prefix, after))) = fits.max_by_key(|(rule, _)| rule.from.len()) {
            used.push(rule);
            words.push(format!("{prefix}{}", rule.to));
            rest = after;
        } else {
            words.push(word.to_owned());
            rest = after_word;
        }
    }
    (words.join("_"), used)
}

/// Whether `units` reads uom's symbol as the very unit that `ours` is. It reads `ft` so, but has
/// another `Btu`.
pub(crate) fn is_same_unit(symbol: &str, ours: &str) -> bool {
    let registry = unit_core::Registry::builtin();
    let (Ok(a), Ok(b)) = (registry.unit(symbol), registry.unit(ours)) else { return false };
    let is_alike = a.is_convertible_to(&b) && a.is_point() == b.is_point();
    is_alike && (a.scale(), a.offset()) == (b.scale(), b.offset())
}

impl Rule {
    /// If it applies at the start of `rest`, the prefix that it keeps and the text after it.
    fn split<'a>(&self, quantity: &str, rest: &'a str) -> Option<(&'a str, &'a str)> {
        let is_listed = quoted(self.only_in).any(|name| name == quantity);
        let applies = self.only_in.is_empty() || is_listed != self.only_in.starts_with("all but");
        let (prefix, after) = rest.split_once(&format!("{}_", self.from))?;
        let is_at_start = prefix.is_empty() || (self.takes_prefix && !prefix.contains('_'));
        (applies && is_at_start).then_some((prefix, after))
    }
}

fn table(heading: &str, is_silent: bool) -> impl Iterator<Item = Rule> {
    let rows = section(heading).lines().filter(|line| line.starts_with("| `"));
    rows.flat_map(move |row| {
        let [_, from, to, only_in, _] = row.split('|').collect::<Vec<_>>()[..] else {
            panic!("this row of the guide does not have three cells: {row}")
        };
        assert_eq!(quoted(from).count(), quoted(to).count(), "the names do not pair up: {row}");
        let (takes_prefix, only_in) = (from.contains("any prefix"), only_in.trim());
        let pairs = quoted(from).zip(quoted(to));
        pairs.map(move |(from, to)| Rule { from, to, is_silent, takes_prefix, only_in })
    })
}

fn section(heading: &str) -> &'static str {
    let (_, text) = GUIDE.split_once(heading).expect("the guide has this heading");
    text.split_once("\n#").map_or(text, |(section, _)| section)
}

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}
