//! Not a sum: parts are refused if they are a list, a range, or one amount said twice.
//!
//! The grammar adds parts up, but `12 oz 340 g` is one weight and `10 Hz 20 kHz` a range. Each check
//! here goes by the sizes of the parts alone.

use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::Catalog;
use crate::measure::Signature;
use crate::names::{Declares, When};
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
}

/// Parts of one dimension, which the grammar would add up.
pub(crate) struct Sum<'a> {
    pub catalog: &'a Catalog,
    pub text: &'a str,
    pub parts: &'a [Part],
    pub sizes: &'a [Size],
    pub signature: &'a Signature,
    /// Whether the text is Rust code, where nobody writes a range in this way.
    pub is_rust: bool,
}

impl Sum<'_> {
    pub fn check(&self) -> Result<()> {
        (0..self.parts.len()).try_for_each(|index| self.check_place(index))?;
        (1..self.parts.len()).try_for_each(|index| {
            self.check_order(index)?;
            self.check_repetition(index)
        })
    }

    /// A name that only parts have must stand where its size puts it: the `m` of `2y3m4d` is no minute.
    fn check_place(&self, index: usize) -> Result<()> {
        let [term] = self.parts[index].terms[..] else { return Ok(()) };
        let is_guessed = |&name: &_| self.catalog.names.kind(name) == Declares::Loose(When::Parts);
        let Some(name) = term.name().filter(is_guessed) else { return Ok(()) };
        let (own, before) = (self.sizes[index].unit, self.sizes[..index].last());
        if self.sizes[index + 1..].iter().all(|after| after.unit <= own)
            && before.is_none_or(|before| (own..own * NEIGHBOUR).contains(&before.unit))
        {
            return Ok(());
        }
        let (word, unit) = (Quoted(&self.text[term.span()]), Quoted(self.catalog.body(name.unit)));
        let message = format!("{word} does not stand where a {unit} would among the parts");
        let error = Error::new(ErrorKind::Ambiguous, message).at(self.text, term.span());
        Err(error.with_help("write the name of its unit in full"))
    }

    /// A list or a range repeats a unit, or goes on to a larger one. `30 min 1 h` is still a sum.
    fn check_order(&self, index: usize) -> Result<()> {
        let unit = self.sizes[index].unit;
        let growth = unit / self.sizes[index - 1].unit;
        let is_prefix_step = |base: f64| is_whole(growth.log(base));
        if self.sizes[..index].iter().any(|earlier| earlier.unit == unit) {
            self.refuse(index, "repeats a unit", ONE_VALUE)
        } else if growth < 1.0 {
            Ok(())
        } else if self.text[..self.parts[index].span.start].trim_end().ends_with(',') {
            self.refuse(index, "has a larger unit after a comma", ONE_VALUE)
        } else if self.signature.is_none() {
            // In `2 hundred 50 thousand`, the last word multiplies all that comes before it.
            self.refuse(index, "has a larger unit than the part before", "write one number")
        } else if !self.is_rust && (is_prefix_step(10.0) || is_prefix_step(1024.0)) {
            self.refuse(index, "has a larger prefix than the part before", ONE_VALUE)
        } else {
            Ok(())
        }
    }

    /// Refuses the parts from `cut` on if they come to the same as those before.
    fn check_repetition(&self, cut: usize) -> Result<()> {
        let (before, after) = (self.sizes[cut - 1], self.sizes[cut]);
        let is_carried = || self.catalog.lists_dimension("carried", self.signature, false);
        // Weeks go unevenly into months and years, but all units of time are one system.
        let is_one_system = is_whole((before.unit / after.unit).max(after.unit / before.unit))
            || self.catalog.lists_base("time", self.signature);
        let tolerance = if is_one_system { ROUNDING } else { LABELLING };
        let amount = |size: &Size| size.number * size.unit;
        let (head, mut tail) = (self.sizes[..cut].iter().map(amount).sum(), 0.0);
        for (last, size) in self.sizes.iter().enumerate().skip(cut) {
            tail += amount(size);
            let is_again = |earlier: f64| (tail / earlier - 1.0).abs() <= tolerance;
            // `1 min 59.9 s` is the ordinary way to count, and `1 ft 12 in` has only missed a carry.
            let is_counting = || {
                let is_remainder = self.sizes[cut - 1..=last].windows(2).all(is_under_one);
                is_one_system
                    && before.number.fract() == 0.0
                    && (is_remainder || (after.unit < before.unit && is_carried()))
            };
            if (is_again(head) || (!is_one_system && is_again(amount(&before)))) && !is_counting() {
                return self.refuse(last, "says the same amount again", "give the amount once");
            }
        }
        Ok(())
    }

    #[cold]
    fn refuse(&self, index: usize, fault: &str, help: &str) -> Result<()> {
        let span = self.parts[index].span.clone();
        let part = Quoted(self.text[span.clone()].trim_end());
        let message = format!("{part} {fault}, so the parts are no sum");
        Err(Error::new(ErrorKind::Ambiguous, message).at(self.text, span).with_help(help))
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
