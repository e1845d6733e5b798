//! What holds for every spelling of the catalogue.

use crate::support::assert_none;
use std::collections::{BTreeSet, HashSet};
use unit_core::{DynUnit, ErrorKind, Registry, convert};

/// Each name on each line of the built-in files, alone and after each prefix that its line takes.
/// The files are read here because a registry lists neither its loose nor its ambiguous names.
fn declared() -> BTreeSet<String> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/definitions")).unwrap();
    let text: String =
        folder.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let (mut stems, mut prefixes) = (Vec::new(), Vec::new());
    for line in text.lines().filter_map(|line| line.split('#').next()) {
        let Some((head, body)) = line.split_once(':') else { continue };
        let (directive, head) =
            if head.starts_with('@') { head.split_once(' ').unwrap() } else { ("", head) };
        let names = head.split([',', '|']).map(str::trim).filter(|name| !name.is_empty());
        let names = names.flat_map(|name| {
            [name.split('(').next().unwrap().to_owned(), name.replace(['(', ')'], "")]
        });
        match directive {
            "@prefix" => prefixes.extend(names),
            "@dimension" => {}
            _ => stems.extend(names.map(|name| (name, body.contains("@prefixes")))),
        }
    }
    let prefixed = |(stem, takes): &(String, bool)| {
        let taken = if *takes { &prefixes[..] } else { &[] };
        taken
            .iter()
            .map(|prefix| format!("{prefix}{stem}"))
            .chain([stem.clone()])
            .collect::<Vec<_>>()
    };
    stems.iter().flat_map(prefixed).collect()
}

/// Whether a word is an identifier in snake_case or in SCREAMING_CASE.
fn could_be_a_variable(word: &str) -> bool {
    word.chars().all(|c| c.is_alphanumeric() || c == '_')
        && !(word.contains(char::is_lowercase) && word.contains(char::is_uppercase))
}

/// In `qty!`, a name that is no unit is a Rust value. A new unit with such a name would change
/// what code means, so it must be a `@loose` line, which the macros do not see.
#[test]
fn only_released_spellings_can_hide_a_variable() {
    let list = include_str!("../data/released.txt").lines().filter(|line| !line.starts_with('#'));
    let (released, registry): (HashSet<_>, _) =
        (list.flat_map(str::split_whitespace).collect(), Registry::builtin());
    // A released name with digits after it has always been a power, as `nm3` is.
    let is_released = |word: &str| {
        released.contains(word) || released.contains(word.trim_end_matches(char::is_numeric))
    };
    let words =
        declared().into_iter().filter(|word| could_be_a_variable(word) && !is_released(word));
    let is_unit = |word: &String| {
        registry.unit(word).err().is_none_or(|error| error.kind() != ErrorKind::UnknownUnit)
    };
    assert_none(words.filter(is_unit));
    let is_lost = |word: &&str| {
        registry.unit(word).is_err_and(|error| error.kind() == ErrorKind::UnknownUnit)
    };
    assert_none(released.iter().copied().filter(is_lost).map(|word| format!("{word} is lost")));
}

/// Every spelling that needs no target, with each prefix, and its unit.
fn exact_spellings() -> Vec<(String, DynUnit)> {
    let (registry, mut texts) = (Registry::builtin(), BTreeSet::new());
    for info in registry.units() {
        texts.extend(info.names().chain(info.symbols()).map(str::to_owned));
        for (long, symbol) in info.prefixes() {
            texts.extend(info.names().take(1).map(|name| format!("{long}{name}")));
            texts.extend(info.symbols().map(|stem| format!("{symbol}{stem}")));
        }
    }
    texts
        .into_iter()
        .filter_map(|text| registry.unit(&text).ok().map(|unit| (text, unit)))
        .collect()
}

fn swap_first(text: &str) -> String {
    let (first, rest) = text.split_at(text.chars().next().map_or(0, char::len_utf8));
    let swapped =
        if first == first.to_lowercase() { first.to_uppercase() } else { first.to_lowercase() };
    swapped + rest
}

/// A spelling in another case is its own unit or is refused, unless that is a spelling too.
#[test]
fn no_recasing_changes_a_value() {
    let (spellings, declared, mut faults, mut read) =
        (exact_spellings(), declared(), Vec::new(), 0);
    let exact: HashSet<_> = spellings.iter().map(|(text, _)| text).collect();
    for (text, _) in &spellings {
        for recased in BTreeSet::from([text.to_uppercase(), text.to_lowercase(), swap_first(text)])
        {
            // `Mhz` and `MHZ` are declared to be megahertz, and `Cal_IT` a kilocalorie as `Cal` is.
            let is_settled = recased.eq_ignore_ascii_case("MHz") || recased.starts_with("Cal_");
            if exact.contains(&recased) || (is_settled && declared.contains(&recased)) {
                continue;
            }
            match convert(&format!("1 {recased}"), text) {
                Ok(value) if value != 1.0 => faults.push(format!("1 {recased} is {value} {text}")),
                result => read += usize::from(result.is_ok()),
            }
        }
    }
    assert_none(faults);
    assert!(read > 5000, "only {read} were read");
}

/// `MTorr` is a million torr or nothing, whether or not the torr takes that prefix.
#[test]
fn no_prefix_is_flipped() {
    let (registry, mut faults) = (Registry::builtin(), Vec::new());
    let exact: HashSet<_> = exact_spellings().into_iter().map(|(text, _)| text).collect();
    let twins = [
        ("m", "M", 1e-3, 1e6),
        ("p", "P", 1e-12, 1e15),
        ("z", "Z", 1e-21, 1e21),
        ("y", "Y", 1e-24, 1e24),
        ("r", "R", 1e-27, 1e27),
        ("q", "Q", 1e-30, 1e30),
    ];
    for stem in registry.units().flat_map(|info| info.symbols()) {
        for (small, capital, less, more) in twins {
            for (prefix, twin, flipped) in [(small, capital, more), (capital, small, less)] {
                let marked = (prefix == small).then(|| format!("{prefix}{}", stem.to_uppercase()));
                let texts = [format!("{prefix}{stem}"), format!("{prefix} {stem}")];
                faults.extend(texts.into_iter().chain(marked).filter(|text| {
                    // Nobody counts in parts of a bit or of a flop, nor in megadarcies, so these are declared.
                    let is_declared =
                        ["bit", "bits", "flops"].contains(&&*stem.to_lowercase()) || text == "MD";
                    exact.contains(&format!("{twin}{stem}"))
                        && !exact.contains(text)
                        && !is_declared
                        && convert(&format!("1 {text}"), stem)
                            .is_ok_and(|value| (value / flipped - 1.0).abs() < 1e-9)
                }));
            }
        }
    }
    assert_none(faults);
}

/// Beside a word in the wrong case, a prefix in capitals could be either of its two cases.
#[test]
fn no_prefix_is_trusted_in_capitals() {
    let (mut faults, mut tried) = (Vec::new(), 0);
    for (text, unit) in
        exact_spellings().iter().filter(|(text, unit)| text.len() <= 3 && !unit.is_point())
    {
        let given = format!("1 FURLONG/{}", text.to_uppercase());
        let is_prefixed = text.starts_with(['m', 'p'])
            && text[1..].parse::<DynUnit>().is_ok_and(|stem| stem.is_convertible_to(unit));
        // `MHZ` is declared to be megahertz.
        if is_prefixed && text != "mHz" {
            tried += 1;
            faults.extend(
                convert(&given, &format!("furlong/{text}"))
                    .ok()
                    .filter(|&value| value != 1.0)
                    .map(|value| format!("{given} is {value} furlong/{text}")),
            );
        }
    }
    assert_none(faults);
    assert!(tried > 50, "only {tried} were tried");
}

/// No way of taking a word apart wins over the name that it is, and two symbols that are run
/// together are their product or are refused, unless they spell something else.
#[test]
fn no_splitting_changes_a_value() {
    let (spellings, rng, mut faults) =
        (exact_spellings(), &mut fastrand::Rng::with_seed(19), Vec::new());
    for (text, _) in spellings
        .iter()
        .filter(|(text, unit)| text.len() <= 4 && unit.offset() == 0.0 && !unit.is_dimensionless())
    {
        // A word in the wrong case in the target sends the text the long way round, through every reading.
        for (given, target) in [
            (format!("1 furlong/{text}"), format!("Furlong/{text}")),
            (format!("1 {text}^-2"), format!("Dozen*({text})^-2/dozen")),
        ] {
            faults.extend(
                convert(&given, &target)
                    .ok()
                    .filter(|&value| value != 1.0)
                    .map(|value| format!("{given} is {value} {target}")),
            );
        }
    }
    let known: HashSet<_> = declared().iter().map(|text| text.to_lowercase()).collect();
    let is_symbol = |(text, unit): &&(String, DynUnit)| {
        text.len() <= 2 && text.is_ascii() && unit.offset() == 0.0
    };
    let (symbols, mut read): (Vec<_>, _) = (spellings.iter().filter(is_symbol).collect(), 0);
    for _ in 0..1500 {
        let [a, b] = [(); 2].map(|()| &symbols[rng.usize(..symbols.len())].0);
        if !known.contains(&format!("{a}{b}").to_lowercase())
            && let Ok(value) = convert(&format!("1 {a}{b}^-2"), &format!("{a}/{b}^2"))
        {
            read += 1;
            faults.extend((value != 1.0).then(|| format!("1 {a}{b}^-2 is {value} {a}/{b}^2")));
        }
    }
    assert_none(faults);
    assert!(read > 500, "only {read} were read");
}
