//! A unit in words, such as `kilometers per hour`.

use super::{Catalog, Factor, UnitExpr};
use crate::names::{Declares, Id, Name};
use crate::number::Exponent;

/// How a word ends in the singular, and how it then ends in the plural.
const ENDINGS: [(&str, &str); 8] = [
    ("", "s"),
    ("", "es"),
    ("", "en"),
    ("y", "ies"),
    ("f", "ves"),
    ("oot", "eet"),
    ("us", "i"),
    ("um", "a"),
];

/// How many abbreviations deep a name is looked for, as from `kph` to `km/hour`.
const DEPTH: u32 = 3;

impl UnitExpr {
    /// Its name and the plural of that. Both are empty for a plain number.
    pub fn words(&self, catalog: &Catalog) -> [String; 2] {
        let words = words_of(catalog, self, DEPTH);
        let (above, mut below): (Vec<_>, Vec<_>) =
            words.iter().partition(|word| word.power.numerator > 0);
        below.sort_by_key(|word| !word.is_number);
        let is_counted = below.first().is_some_and(|word| word.is_number);
        [false, true].map(|is_plural| match (&above[..], &below[..]) {
            (_, []) => product(&above, is_plural),
            ([], _) if !is_counted => format!("reciprocal {}", product(&below, is_plural)),
            ([], _) => format!("per {}", product(&below, true)),
            _ => format!("{} per {}", product(&above, is_plural), product(&below, is_counted)),
        })
    }
}

/// One factor of a unit.
struct Word {
    singular: String,
    plural: String,
    power: Exponent,
    /// A length is `square meter`, where any other unit is `second squared`.
    is_length: bool,
    is_number: bool,
}

/// Factors side by side, of which only the last can be plural: `newton meters`.
fn product(words: &[&Word], is_plural: bool) -> String {
    let texts = words.iter().enumerate().map(|(index, word)| {
        let is_plural = is_plural && index + 1 == words.len();
        let name = if is_plural { &word.plural } else { &word.singular };
        match (word.power.numerator.abs(), word.power.denominator, word.is_length) {
            (1, 1, _) => name.clone(),
            (2, 1, true) => format!("square {name}"),
            (3, 1, true) => format!("cubic {name}"),
            (2, 1, false) => format!("{name} squared"),
            (3, 1, false) => format!("{name} cubed"),
            (power, 1, _) => format!("{name} to the power {power}"),
            (above, below, _) => format!("{name} to the power {above}/{below}"),
        }
    });
    texts.collect::<Vec<_>>().join(" ")
}

fn words_of(catalog: &Catalog, unit: &UnitExpr, depth: u32) -> Vec<Word> {
    let factors = unit.factors.iter().flat_map(|(factor, power)| {
        let word = |singular: String, plural, is_length, is_number| {
            vec![Word { singular, plural, power: *power, is_length, is_number }]
        };
        let name = match factor {
            Factor::Number(text) => return word(text.clone(), text.clone(), false, true),
            Factor::Name(name) => *name,
        };
        let is_length = catalog.words(&catalog.measure(name).signature, false) == "length";
        match long_names(catalog, name.unit) {
            Some([singular, plural]) => {
                let prefix = long_prefix(catalog, name);
                word(spaced(prefix, singular), spaced(prefix, plural), is_length, false)
            }
            None => expanded(catalog, name, *power, depth).unwrap_or_else(|| {
                let symbol = catalog.names.written(name);
                word(symbol.clone(), symbol, is_length, false)
            }),
        }
    });
    factors.collect()
}

/// The words of an abbreviation such as `psi`, if it is defined as other units and no number.
fn expanded(catalog: &Catalog, name: Name, power: Exponent, depth: u32) -> Option<Vec<Word>> {
    let definition = catalog.unit(catalog.body(name.unit)).ok()?;
    // A file that imports the definition may have given one of its names another meaning.
    let (found, meant) = (&definition.measure, &catalog.meaning(name.unit).measure);
    if found.signature != meant.signature
        || !found.factor.sub(&meant.factor).is_zero()
        || meant.has_offset()
    {
        return None;
    }
    let mut words = words_of(catalog, &definition, depth.checked_sub(1)?);
    if name.prefix().is_some() {
        let first = words.first_mut().filter(|word| word.power == 1)?;
        let prefix = long_prefix(catalog, name);
        first.singular.insert_str(0, prefix);
        first.plural.insert_str(0, prefix);
    }
    let raised = |word: Word| Some(Word { power: word.power.mul(power)?, ..word });
    words.into_iter().map(raised).collect()
}

fn long_prefix(catalog: &Catalog, name: Name) -> &str {
    let names = &catalog.names;
    names.prefix_of(name).map_or("", |id| names.key(names.entry(id).spellings.start))
}

/// A unit's main name, and the name on its line that is the plural of that, or else the same again.
fn long_names(catalog: &Catalog, id: Id) -> Option<[&str; 2]> {
    let names = &catalog.names;
    let long = names.entry(id).spellings.clone().filter(|&at| !names.spelling(at).is_symbol);
    let mut long = long.map(|at| names.key(at));
    let main = long.next()?;
    let plural = long.find(|other| is_plural_of(main, other));
    Some([main, plural.or_else(|| loose_plural(catalog, id, main)).unwrap_or(main)])
}

/// The plural of a constant, which is a `@loose` line so that it hides no Rust variable.
fn loose_plural<'a>(catalog: &'a Catalog, id: Id, main: &str) -> Option<&'a str> {
    let names = &catalog.names;
    let lines = names.entries.iter().filter(|entry| entry.kind.is_hidden());
    let mut keys = lines.map(|entry| names.key(entry.spellings.start));
    (names.entry(id).kind == Declares::Constant)
        .then(|| keys.find(|key| is_plural_of(main, key)))?
}

/// Whether the names differ by the ending of one word, as `inches_of_water` does from `inch_of_water`.
fn is_plural_of(singular: &str, plural: &str) -> bool {
    let mut changed = singular.split('_').zip(plural.split('_')).filter(|(one, many)| one != many);
    let fits = |(one, many): (&str, &str)| {
        ENDINGS.iter().any(|(a, b)| {
            one.strip_suffix(a).is_some_and(|stem| many.strip_suffix(b) == Some(stem))
        })
    };
    singular.split('_').count() == plural.split('_').count()
        && changed.next().is_some_and(fits)
        && changed.next().is_none()
}

/// No name can have the keyword `per` as a word, so `mile_an_hour` stands in for that.
fn spaced(prefix: &str, name: &str) -> String {
    prefix.to_owned() + &name.replace("_an_", "_per_").replace('_', " ")
}
