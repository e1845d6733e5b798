//! Round trips through every format that the manual lists.
//!
//! No cell may read back as another value. A cell may fail only where serde fails for a plain
//! `String` or `f64` too, or where [`may_refuse`] says so.
//!
//! Every cell is an instance of generic code, so the whole product of formats, kinds, nestings and
//! wrappers would take minutes to compile. Each test takes only the kinds that its axis can affect.

mod fields;
mod formats;

use fields::{Every, KIND, Kind, Set, Telling, Wrapped};
use formats::{Form, Format};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::fmt::Debug;
use units::formats::BaseNumbers;

macro_rules! documents {
    ($($item:item)*) => { $(#[derive(Debug, PartialEq, Serialize, Deserialize)] $item)* };
}

documents! {
    struct Record<X> { x: X }
    struct Flat<T> { #[serde(flatten)] inner: T }
    enum External<X> { A { x: X } }
    #[serde(tag = "kind")]
    enum Internal<X> { A { x: X } }
    #[serde(untagged)]
    enum Untagged<X> { A { x: X } }
}

/// Whether a cell may be refused because its number could mean two things.
fn may_refuse<T, X>(format: &Format<T>, nesting: &str, kind: &Kind<X>) -> bool {
    let is_shared = matches!(nesting, "untagged" | "flatten twice");
    let takes_numbers = matches!(kind.name, "Bare" | "BareCount" | "Fixed");
    let is_doubtful = match format.form {
        Form::Text => false,
        Form::Binary => {
            is_shared || (format.name == "bson" && nesting != "struct" && takes_numbers)
        }
        Form::Disguised => true,
    };
    is_doubtful && !matches!(kind.plain, "PlainNumber" | "PlainInfinity")
}

/// Checks one way of nesting a field, in which at least `least` formats must hold a plain one.
fn check<X: Set, T: Debug + PartialEq>(
    formats: Vec<Format<T>>,
    nesting: &str,
    least: usize,
    document: fn(X) -> T,
) {
    let (kinds, mut faults, mut working) = (X::kinds(), Vec::new(), 0);
    for format in &formats {
        let trip = |kind: &Kind<X>| {
            KIND.set(kind.name);
            let value = document(kind.value.clone());
            (format.trip)(&value).map(|back| (back != value).then(|| format!("{back:?}")))
        };
        let works =
            |name| matches!(trip(kinds.iter().find(|it| it.name == name).unwrap()), Ok(None));
        working += usize::from(works("PlainText"));
        for kind in kinds.iter().filter(|kind| kind.name != kind.plain) {
            // Under `untagged`, serde puts its own message in place of ours.
            let is_ours = |error: &str| nesting == "untagged" || error.contains("`BaseNumber`");
            let fault = match trip(kind).map_err(|error| error.to_string()) {
                Ok(None) => continue,
                Ok(Some(back)) => format!("read back as {back}"),
                Err(_) if !works(kind.plain) => continue,
                Err(error) if may_refuse(format, nesting, kind) && is_ours(&error) => continue,
                Err(error) => error,
            };
            faults
                .push(format!("{} {}, {nesting}, {}: {fault}", format.name, format.way, kind.name));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(working >= least, "only {working} formats hold a plain field under {nesting}");
}

#[test]
fn every_kind_reads_back() {
    check(formats::all(), "struct", 24, |x: Every| Record { x });
}

/// The other nestings are one of these to a field: an adjacent or external tag is a struct, and a
/// flattened map is a second `flatten`.
#[test]
fn a_nested_field_reads_back_or_is_refused() {
    use formats::buffering;
    check(buffering(), "flatten", 18, |x: Telling| Flat { inner: Record { x } });
    check(buffering(), "flatten twice", 18, |x: Telling| Flat {
        inner: Flat { inner: Record { x } },
    });
    check(buffering(), "flattened enum", 17, |x: Telling| Flat { inner: External::A { x } });
    check(buffering(), "internal", 17, |x: Telling| Internal::A { x });
    check(buffering(), "untagged", 17, |x: Telling| Untagged::A { x });
}

#[test]
fn a_wrapped_field_reads_back_or_is_refused() {
    check(formats::all(), "struct", 24, |x: Wrapped| BaseNumbers(Record { x }));
    check(formats::buffering(), "flatten", 18, |x: Wrapped| {
        BaseNumbers(Flat { inner: Record { x } })
    });
}

#[test]
fn the_manual_lists_these_formats() {
    let page = include_str!("../../../../docs/reference/stored-data.md");
    let section = page.split("\n## ").find(|part| part.starts_with("The formats")).unwrap();
    let rows = section.lines().filter(|line| line.starts_with('|'));
    let crates = rows.filter_map(|row| row.split('|').nth(2));
    let listed: BTreeSet<_> = crates.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    let tested = formats::all::<Record<Every>>().iter().map(|format| format.name).collect();
    assert_eq!(listed, tested);
}
