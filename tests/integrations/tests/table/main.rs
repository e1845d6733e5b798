//! Round trips of every format, by every kind of field, by every way to nest or tag it.
//!
//! No cell may read back as another value. A cell may fail only where serde fails for a plain
//! `String` or `f64` too, or where [`may_refuse`] says so.
//!
//! It takes minutes to compile, and so is a program apart from the other tests.

mod fields;
mod formats;

use fields::{Field, KIND};
use formats::Format;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt::Debug;
use units::formats::BaseNumbers;

macro_rules! documents {
    ($($item:item)*) => { $(#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)] $item)* };
}

documents! {
    struct Record { x: Field }
    struct Flat<T> { #[serde(flatten)] inner: T }
    enum External { A { x: Field } }
    #[serde(tag = "kind")]
    enum Internal { A { x: Field } }
    #[serde(tag = "kind", content = "data")]
    enum Adjacent { A { x: Field } }
    #[serde(untagged)]
    enum Untagged { A { x: Field } }
}

/// A binary format stores no unit, so a field that is text elsewhere is refused where a variant
/// might be chosen by it.
fn may_refuse(format: Format, nesting: &str, plain: &str) -> bool {
    format.is_binary() && matches!(nesting, "untagged" | "flatten twice") && plain != "PlainNumber"
}

/// Checks one way of nesting a field, and gives the number of cells that read back.
fn check<T>(nesting: &str, document: fn(Field) -> T) -> usize
where
    T: Clone + Debug + PartialEq + Serialize + DeserializeOwned,
{
    let (all, mut faults, mut trips) = (fields::all(), Vec::new(), 0);
    for format in Format::ALL {
        let works = |name: &'static str| {
            let value = document(all.iter().find(|kind| kind.0 == name).unwrap().1.clone());
            KIND.set(name);
            format.trip(&value).is_ok_and(|back| back == value)
        };
        for (name, field, plain) in all.iter().filter(|kind| kind.0 != kind.2) {
            let must_work = works(plain) && !may_refuse(format, nesting, plain);
            let value = document(field.clone());
            KIND.set(name);
            let wrapped = format.trip(&BaseNumbers(value.clone())).map(|back| back.0);
            for (wrapper, back) in [("", format.trip(&value)), (" in BaseNumbers", wrapped)] {
                let cell = format!("{format:?}, {nesting}, {name}{wrapper}");
                match back {
                    Ok(back) if back == value => trips += 1,
                    Ok(back) => faults.push(format!("{cell}: read back as {back:?}")),
                    Err(error) if must_work => faults.push(format!("{cell}: {error}")),
                    Err(_) => {}
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    trips
}

#[test]
fn every_cell_reads_back_or_is_refused() {
    let trips = [
        check("struct", |x| Record { x }),
        check("flatten", |x| Flat { inner: Record { x } }),
        check("flatten twice", |x| Flat { inner: Flat { inner: Record { x } } }),
        check("flattened enum", |x| Flat { inner: External::A { x } }),
        check("external", |x| External::A { x }),
        check("internal", |x| Internal::A { x }),
        check("adjacent", |x| Adjacent::A { x }),
        check("untagged", |x| Untagged::A { x }),
    ];
    assert!(trips.iter().all(|&trips| trips > 200), "too few cells work: {trips:?}");
}
