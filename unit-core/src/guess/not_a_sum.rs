//! Not a sum: parts are refused if they are a list, a range, or one amount said twice.
//!
//! The grammar adds parts up, but `12 oz 340 g` is one weight and `10 Hz 20 kHz` a range. Each check
//! here goes by the sizes of the parts alone.

use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::Catalog;
use crate::measure::Signature;
use crate::names::{Declares, Name, When};
use crate::syntax::Part;

/// How far apart two amounts may be and still be one, rounded: `1.33 h 80 min`.
const ROUNDING: f64 = 0.01;
/// The same between two systems of units, where labels round boldly: `1 lb 500 g`.
const LABELLING: f64 = 0.15;
/// How many times larger the unit before a guessed one can be: a month passes before the `m` that
/// is a minute, but after a year it is as likely a month.
const NEIGHBOUR: f64 = 1e5;
/// How far a float may be from the whole number that it stands for.
const NOISE: f64 = 1e-12;

const ONE_VALUE: &str = "a quantity is one value, not a list or a range";

/// One part, roughly.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub number: f64,
    /// In base units.
    pub unit: f64,
    /// Its name, if that is one that only parts have, as the `m` for minutes is.
    pub guessed: Option<Name>,
    pub is_after_comma: bool,
}

impl Size {
    pub fn new(catalog: &Catalog, number: f64, unit: f64, name: Option<Name>) -> Self {
        let guessed = name.filter(|&name| catalog.names.kind(name) == Declares::Loose(When::Parts));
        Self { number, unit, guessed, is_after_comma: false }
    }

    /// The same for a part of `text`.
    pub fn of(catalog: &Catalog, text: &str, part: &Part, number: f64, unit: f64) -> Self {
        let is_after_comma = text[..part.span.start].trim_end().ends_with(',');
        Self { is_after_comma, ..Self::new(catalog, number, unit, part.lone_name()) }
    }
}

/// What is wrong with a part.
pub(crate) enum Fault {
    OutOfPlace(Name),
    /// The fault in words, and advice.
    NoSum(&'static str, &'static str),
}

/// Parts of one dimension, which the grammar would add up.
pub(crate) struct Sum<'a> {
    pub catalog: &'a Catalog,
    pub sizes: &'a [Size],
    pub signature: &'a Signature,
    /// Whether the text is Rust code, where nobody writes a range in this way.
    pub is_rust: bool,
}

impl Sum<'_> {
    /// Refuses the `parts` of `text` that have these sizes, if they are no sum.
    pub fn check(&self, text: &str, parts: &[Part]) -> Result<()> {
        let Some((index, fault)) = self.fault() else { return Ok(()) };
        let (span, message, help) = match fault {
            Fault::OutOfPlace(name) => {
                let span = parts[index].terms[0].span();
                let (word, unit) =
                    (Quoted(&text[span.clone()]), Quoted(self.catalog.body(name.unit)));
                let message = format!("{word} does not stand where a {unit} would among the parts");
                (span, message, "write the name of its unit in full")
            }
            Fault::NoSum(fault, help) => {
                let span = parts[index].span.clone();
                let part = Quoted(text[span.clone()].trim_end());
                (span, format!("{part} {fault}, so the parts are no sum"), help)
            }
        };
        Err(Error::new(ErrorKind::Ambiguous, message).at(text, span).with_help(help))
    }

    /// The first part that is at fault.
    pub fn fault(&self) -> Option<(usize, Fault)> {
        let count = self.sizes.len();
        let misplaced = (0..count).find_map(|index| Some((index, self.place(index)?)));
        let no_sum = |index| {
            self.order(index).map(|fault| (index, fault)).or_else(|| self.repetition(index))
        };
        misplaced.or_else(|| (1..count).find_map(no_sum))
    }

    /// A name that only parts have must stand where its size puts it: the `m` of `2y3m4d` is no minute.
    fn place(&self, index: usize) -> Option<Fault> {
        let (name, own) = (self.sizes[index].guessed?, self.sizes[index].unit);
        let is_in_place = self.sizes[index + 1..].iter().all(|after| after.unit <= own)
            && (self.sizes[..index].last())
                .is_none_or(|before| (own..own * NEIGHBOUR).contains(&before.unit));
        (!is_in_place).then_some(Fault::OutOfPlace(name))
    }

    /// A list or a range repeats a unit, or goes on to a larger one. `30 min 1 h` is still a sum.
    fn order(&self, index: usize) -> Option<Fault> {
        let unit = self.sizes[index].unit;
        let growth = unit / self.sizes[index - 1].unit;
        let is_prefix_step = |base: f64| is_whole(growth.log(base));
        if self.sizes[..index].iter().any(|earlier| earlier.unit == unit) {
            Some(Fault::NoSum("repeats a unit", ONE_VALUE))
        } else if growth < 1.0 {
            None
        } else if self.sizes[index].is_after_comma {
            Some(Fault::NoSum("has a larger unit after a comma", ONE_VALUE))
        } else if self.signature.is_none() {
            // In `2 hundred 50 thousand`, the last word multiplies all that comes before it.
            Some(Fault::NoSum("has a larger unit than the part before", "write one number"))
        } else if !self.is_rust && (is_prefix_step(10.0) || is_prefix_step(1024.0)) {
            Some(Fault::NoSum("has a larger prefix than the part before", ONE_VALUE))
        } else {
            None
        }
    }

    /// The part at which those from `cut` on come to the same as those before.
    fn repetition(&self, cut: usize) -> Option<(usize, Fault)> {
        let (before, after) = (self.sizes[cut - 1], self.sizes[cut]);
        let amount = |size: &Size| size.number * size.unit;
        let (head, mut tail) = (self.sizes[..cut].iter().map(amount).sum(), 0.0);
        for (last, size) in self.sizes.iter().enumerate().skip(cut) {
            tail += amount(size);
            let is_near = |earlier: f64, tolerance| (tail / earlier - 1.0).abs() <= tolerance;
            if !is_near(head, LABELLING) && !is_near(amount(&before), LABELLING) {
                continue;
            }
            // Weeks go unevenly into months and years, but all units of time are one system.
            let is_one_system = is_whole((before.unit / after.unit).max(after.unit / before.unit))
                || self.catalog.lists_base("time", self.signature);
            // `1 min 59.9 s` is the ordinary way to count, and `1 ft 12 in` has only missed a carry.
            let is_remainder = self.sizes[cut - 1..=last].windows(2).all(is_under_one);
            let is_carry = || {
                after.unit < before.unit
                    && self.catalog.lists_dimension("carried", self.signature, false)
            };
            let is_counting = || before.number.fract() == 0.0 && (is_remainder || is_carry());
            if !is_one_system || (is_near(head, ROUNDING) && !is_counting()) {
                return Some((
                    last,
                    Fault::NoSum("says the same amount again", "give the amount once"),
                ));
            }
        }
        None
    }
}

/// Whether the second part is less than one of the first part's unit.
fn is_under_one(pair: &[Size]) -> bool {
    let ratio = pair[0].unit / pair[1].unit;
    pair[1].number < if is_whole(ratio) { ratio.round() } else { ratio }
}

fn is_whole(number: f64) -> bool {
    (number / number.round() - 1.0).abs() < NOISE
}
