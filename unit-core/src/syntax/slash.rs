//! Numbers with a `/` that are fractions by the grammar, but may be something else to a reader.

use super::Number;

/// What `a/b` could be besides a fraction.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lookalike {
    /// Two values of about one size, as in `110/220 V` and `120/80 mmHg`.
    Pair,
    /// A whole number and a fraction with a point between them, as in the `1.1/2"` of pipes.
    Mixed,
}

/// How many times the one value of a pair can be the other.
const SPREAD: f64 = 4.0;

impl Number {
    /// What else the number could be, which its unit has to confirm. It is from `text`.
    pub fn lookalike(&self, text: &str) -> Option<Lookalike> {
        let (None, denominator) = self.fraction? else { return None };
        let [above, below] =
            [self.value, denominator].map(|number| number.exact(text).to_f64_saturating());
        let is_halving = |above: u64| {
            [2.0, 4.0, 8.0, 16.0, 32.0, 64.0].contains(&below)
                && above % 2 == 1
                && (above as f64) < below
        };
        let digits = self.value.digits?;
        let (is_ordinary, is_mixed) = match self.value.exponent {
            0 => (is_halving(digits) || above.max(below) <= 10.0, false),
            -1 => (false, above > 1.0 && is_halving(digits % 10)),
            -2 => (false, above > 1.0 && is_halving(digits % 100)),
            _ => (false, false),
        };
        let is_pair = !is_ordinary && above > 1.0 && above.max(below) <= SPREAD * above.min(below);
        is_mixed.then_some(Lookalike::Mixed).or(is_pair.then_some(Lookalike::Pair))
    }
}
