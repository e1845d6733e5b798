//! Which columns are to be converted, and to what.

use super::Stop;
use super::flags::Target;
use crate::problem::{Problem, quoted};
use crate::report;
use std::cell::Cell;
use std::io::Read;
use std::ops::Range;
use units::__private::internal::{Conversion, ScaledUnit, Shape, cli, kind_warning};
use units::table::__private::{Found, Table};
use units::table::Column;
use units::text::Preferred;
use units::{ErrorKind, Registry};

/// What is done to one column.
pub struct Change {
    pub index: usize,
    /// The column's unit, and the way from that. Without one, each cell has its own.
    pub from: Option<(ScaledUnit, Conversion)>,
    pub to: ScaledUnit,
    /// How the new unit is written.
    pub text: String,
    /// Where the header has the old one.
    pub in_header: Option<Range<usize>>,
    /// Whether a cell of another kind has been warned of, which is done once for a column.
    pub has_warned: Cell<bool>,
}

/// The changes, from left to right. A column that is named is left out of any set.
pub fn changes<R: Read>(
    registry: &Registry,
    table: &Table<R>,
    targets: &[Target],
) -> Result<Vec<Change>, Stop> {
    let (mut changes, mut sets) = (Vec::<Change>::new(), Vec::new());
    for target in targets {
        match target {
            Target::Set(set) => sets.push(set),
            Target::Column(name, unit) => {
                let change = named(registry, table, name, unit)?;
                if changes.iter().any(|other| other.index == change.index) {
                    return Err(Problem::new(format!(
                        "`--to` names the column {} twice",
                        quoted(name)
                    ))
                    .into());
                }
                changes.push(change);
            }
        }
    }
    if sets.len() > 1 {
        return Err(Problem::new("`--to` names more than one set of units").into());
    }
    for (set, column) in
        sets.iter().flat_map(|set| table.columns.iter().map(move |column| (set, column)))
    {
        if changes.iter().all(|change| change.index != column.index()) {
            match by_set(registry, table, column.index(), set) {
                Ok(change) => changes.extend(change),
                Err(doubt) => report::warning(&format!(
                    "column {} ({}) is left as it is: {doubt}",
                    column.index() + 1,
                    quoted(column.header())
                )),
            }
        }
    }
    let has_unit = |column: &Column| table.survey(column.index()).text.is_some();
    if changes.is_empty() && !table.columns.iter().any(has_unit) {
        report::warning("nothing is converted, since no column was found to have a unit");
    }
    changes.sort_by_key(|change| change.index);
    Ok(changes)
}

fn named<R: Read>(
    registry: &Registry,
    table: &Table<R>,
    name: &str,
    target: &str,
) -> Result<Change, Stop> {
    let meanings = match ScaledUnit::meanings(registry, target) {
        Err(error) if error.kind() != ErrorKind::Ambiguous => {
            return Err(Problem::from(error).into());
        }
        meanings => meanings.unwrap_or_default(),
    };
    let found =
        table.find(name, &|unit| ScaledUnit::pair(registry, unit, target).map(|[from, _]| from))?;
    let to = match (&found.unit, table.quantity_example(found.index)) {
        (Some((unit, _)), _) => {
            ScaledUnit::pair(registry, unit, target).map(|[_, to]| to).map_err(Problem::from)?
        }
        (None, None) => return Err(table.lacks_unit(found.index).into()),
        (None, Some(_)) if meanings.iter().any(|unit| unit.multiple().is_some()) => {
            let message = format!(
                "each cell of {} has its own unit, and that cannot be {}",
                quoted(name),
                quoted(target)
            );
            return Err(Problem::new(message)
                .with_help("choose a unit with no number in it")
                .into());
        }
        // The first cell settles what the target means. If it fails to, that is told on its line.
        (None, Some(example)) => match (cli::convert(registry, &example, target), meanings.first())
        {
            (Ok(converted), _) => converted.unit().clone().into(),
            (Err(_), Some(first)) => first.clone(),
            (Err(error), None) => return Err(Problem::from(error).into()),
        },
    };
    if let Some(doubt) =
        found.unit.as_ref().and_then(|(_, from)| kind_warning(&from.unit, &to.unit))
    {
        report::warning(&format!("column {}: {doubt}", quoted(name)));
    }
    if found.unit.as_ref().is_some_and(|(_, from)| {
        from.unit.offset() != to.unit.offset() && table.may_be_difference(found.index, from)
    }) {
        report::warning(&format!(
            "column {} is converted as readings on a scale; if it holds differences, ask for a unit \
             such as `delta_K`",
            quoted(name)
        ));
    }
    // What the user wrote stays, unless it takes this column to tell what it means.
    let is_clear =
        matches!(&meanings[..], [only] if *only == to) && !target.contains(char::is_control);
    Ok(Change::new(found, is_clear.then_some(target), to))
}

/// The change that a set makes to a column, if it needs one. The error says why none is made.
fn by_set<R: Read>(
    registry: &Registry,
    table: &Table<R>,
    index: usize,
    set: &Preferred,
) -> Result<Option<Change>, String> {
    let survey = table.survey(index);
    // Text, dates and counts with nothing like a unit are not worth a warning.
    let has_numbers = table.has_numbers(index);
    if survey.text.is_none() || (!has_numbers && survey.meanings.is_empty()) {
        return Ok(None);
    } else if table.has_words(index) {
        return Err("its cells are not numbers".into());
    }
    let (found, unit) = (survey.verdict?, &survey.meanings[0]);
    if unit.unit.is_dimensionless() {
        return Ok(None);
    }
    let shape = unit.measured().ok_or("no unit of the set measures the same thing")?;
    let to = nearest(registry, set, unit, shape).map_err(|error| error.message().to_owned())?;
    // In a header `C` would have two readings, and `coulomb` has one.
    let is_clear =
        |text: &String| ScaledUnit::meanings(registry, text).is_ok_and(|all| all.len() == 1);
    let [name, _] = to.words();
    let text = [to.to_string(), name].into_iter().find(is_clear).unwrap_or_else(|| to.to_string());
    // A point's own unit counts from its origin, so both units are read again as the file has them.
    let pair = ScaledUnit::pair(registry, &unit.to_string(), &text);
    let [from, to] = pair.map_err(|error| error.message().to_owned())?;
    // A stated unit may not be the one in the header, which must then be put right.
    Ok((from != to || survey.is_in_cells || survey.is_stated)
        .then(|| Change::new(found, Some(&text), to)))
}

/// The unit of a set that is nearest in size to a column's own, so that feet become meters and miles
/// become kilometers. A dimension that the set does not list gets its usual unit.
fn nearest(
    registry: &Registry,
    set: &Preferred,
    own: &ScaledUnit,
    shape: Shape,
) -> Result<ScaledUnit, units::Error> {
    let size = own.merged().scale();
    let distance = |unit: &&ScaledUnit| {
        let ratio = unit.merged().scale() / size;
        ratio.max(1.0 / ratio)
    };
    let listed = set.__units(registry, shape).min_by(|a, b| distance(a).total_cmp(&distance(b)));
    listed.cloned().map_or_else(|| ScaledUnit::usual(registry, shape), Ok)
}

impl Change {
    fn new(found: Found, text: Option<&str>, to: ScaledUnit) -> Self {
        let from = found
            .unit
            .map(|(_, from)| (Conversion::new(&from, &to), from))
            .map(|(way, from)| (from, way));
        let text = text.map_or_else(|| to.to_string(), str::to_owned);
        Self {
            index: found.index,
            from,
            to,
            text,
            in_header: found.in_header,
            has_warned: Cell::new(false),
        }
    }
}
