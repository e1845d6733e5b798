//! The name for the steps of a scale, such as `Δ°C` for `°C`.

use super::Catalog;
use crate::base::error::{Error, ErrorKind, Quoted};
use crate::names::Name;
use crate::syntax::{Atom, Term};

impl Catalog {
    /// The name for the steps of a temperature scale with an offset. Gauge pressures have none
    /// here, since their points and differences are not told apart.
    pub fn steps_of(&self, name: Name) -> Option<Name> {
        let meaning = self.meaning(name.unit);
        if !meaning.measure.has_offset() {
            return None;
        }
        *meaning.steps.get_or_init(|| {
            let first = Name::whole(name.unit, self.names.entry(name.unit).spellings.start);
            (difference_name(self, self.names.symbol(name.unit), true))
                .or_else(|| difference_name(self, first, true))
                .filter(|_| self.has_points(&meaning.measure.signature))
        })
    }
}

/// The name for the steps of a scale: its own with `Δ` before it, or what it is defined from.
pub(crate) fn difference_name(catalog: &Catalog, point: Name, with_sign: bool) -> Option<Name> {
    let wanted = catalog.measure(point);
    let prefix = point.prefix().map_or("", |prefix| catalog.names.key(prefix));
    let fitting = |stem: &str| {
        let name =
            catalog.names.find((prefix.to_owned() + stem).as_bytes(), catalog.names.root())?;
        let found = catalog.is_settled(name).then(|| catalog.measure(name))?;
        (!found.is_point()
            && found.signature == wanted.signature
            && found.factor.nearly_equals(&wanted.factor))
        .then_some(name)
    };
    let source = |name: Name| catalog.body(name.unit).trim_start_matches("1 ");
    let signed = |name: Name| fitting(&format!("Δ{}", catalog.names.key(name.spelling)));
    // An alias of a scale leads to the scale, and that to its steps.
    let mut name = point;
    for _ in 0..4 {
        let preferred = if with_sign { signed(name) } else { None };
        if let Some(steps) = preferred.or(fitting(source(name))) {
            return Some(steps);
        }
        let Some(next) = catalog.names.find(source(name).as_bytes(), catalog.names.root()) else {
            break;
        };
        name = next;
    }
    signed(point)
}

/// Refuses the `°C` of `W/°C`, and shows the text with every such name replaced.
#[cold]
pub(super) fn offset_in_compound(
    catalog: &Catalog,
    text: &str,
    terms: &[Term],
    term: &Term,
    name: Name,
) -> Error {
    let message = format!(
        "{} is a point on a scale and cannot be part of a compound unit",
        Quoted(&text[term.span()])
    );
    let error = Error::new(ErrorKind::Scale, message).at(text, term.span());
    let steps =
        |name| difference_name(catalog, name, false).map(|steps| catalog.names.written(steps));
    let (mut rewritten, mut done) = (String::new(), 0);
    for term in terms {
        if let Atom::Name(name) = term.atom
            && catalog.meaning(name.unit).measure.has_offset()
            && let Some(steps) = steps(name)
        {
            rewritten = rewritten + &text[done..term.span().start] + &steps;
            done = term.span().end;
        }
    }
    rewritten.push_str(&text[done..]);
    match steps(name) {
        Some(steps) => error
            .with_help(format!("for a difference write {}", Quoted(rewritten.trim())))
            .with_suggestion(steps),
        None => error,
    }
}
