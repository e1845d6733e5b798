//! The functions that a calculation can call.

use super::angles;
use super::numbers::{described, mismatch, nonzero, number, out_of_range, plain};
use crate::problem::{Problem, Result, quoted};
use std::cmp::Ordering;
use units::{DynQuantity, Registry};

#[derive(Clone, Copy)]
pub struct Function {
    name: &'static str,
    rule: Rule,
}

#[derive(Clone, Copy)]
enum Rule {
    Root(i32),
    Abs,
    /// The argument that stands in this order to all the others.
    Extreme(Ordering),
    Round(fn(f64) -> f64),
    Exp,
    Logarithm(fn(f64) -> f64),
    Circular(angles::Ratio),
    Inverse(angles::Ratio),
    Direction,
    GainOver,
}

const FUNCTIONS: [(&str, Rule); 20] = [
    ("sqrt", Rule::Root(2)),
    ("cbrt", Rule::Root(3)),
    ("abs", Rule::Abs),
    ("min", Rule::Extreme(Ordering::Less)),
    ("max", Rule::Extreme(Ordering::Greater)),
    ("round", Rule::Round(f64::round)),
    ("floor", Rule::Round(f64::floor)),
    ("ceil", Rule::Round(f64::ceil)),
    ("exp", Rule::Exp),
    ("ln", Rule::Logarithm(libm::log)),
    ("log2", Rule::Logarithm(libm::log2)),
    ("log10", Rule::Logarithm(libm::log10)),
    ("sin", Rule::Circular(angles::Ratio::Sine)),
    ("cos", Rule::Circular(angles::Ratio::Cosine)),
    ("tan", Rule::Circular(angles::Ratio::Tangent)),
    ("asin", Rule::Inverse(angles::Ratio::Sine)),
    ("acos", Rule::Inverse(angles::Ratio::Cosine)),
    ("atan", Rule::Inverse(angles::Ratio::Tangent)),
    ("atan2", Rule::Direction),
    ("gain_over", Rule::GainOver),
];

impl Function {
    pub fn names() -> impl Iterator<Item = &'static str> {
        FUNCTIONS.iter().map(|&(name, _)| name)
    }

    pub fn named(name: &str) -> Option<Self> {
        FUNCTIONS.iter().find(|entry| entry.0 == name).map(|&(name, rule)| Self { name, rule })
    }

    pub(super) fn unknown(name: &str) -> Problem {
        if name == "log" {
            return Problem::new("`log` could be to base e or to base 10")
                .with_help("write `ln` or `log10`");
        }
        let names: Vec<_> = Self::names().collect();
        Problem::new(format!("unknown function {}", quoted(name)))
            .with_help(format!("the functions are {}", names.join(", ")))
    }

    pub(super) fn takes_several(self) -> bool {
        matches!(self.rule, Rule::Extreme(_) | Rule::Direction | Rule::GainOver)
    }

    pub(super) fn check_count(self, count: usize) -> Result<()> {
        let (fits, wanted) = match self.rule {
            Rule::Extreme(_) => (count >= 2, "two or more arguments"),
            Rule::Direction | Rule::GainOver => (count == 2, "two arguments"),
            _ => (count == 1, "one argument"),
        };
        let refusal = || Problem::new(format!("`{}` takes {wanted}, not {count}", self.name));
        fits.then_some(()).ok_or_else(refusal)
    }

    /// The count of the arguments is already checked.
    pub(super) fn apply(self, registry: &Registry, values: &[DynQuantity]) -> Result<DynQuantity> {
        let (name, first) = (self.name, &values[0]);
        let float = || plain(first, &format!("`{name}` takes")).map(|plain| plain.value());
        match self.rule {
            Rule::Root(degree) => Ok(first.pow(1, degree)?),
            Rule::Abs if first.unit().offset() != 0.0 => Err(mismatch(format!(
                "`abs` of {} would depend on where its scale has zero",
                described(first)
            ))),
            Rule::Abs => Ok(first.abs()?),
            Rule::Extreme(order) => values[1..].iter().try_fold(first.clone(), |best, other| {
                self.check_alike(&best, other)?;
                Ok(if other.partial_cmp(&best) == Some(order) { other.clone() } else { best })
            }),
            Rule::Round(round) => {
                let help = format!("say what to round to, as in `{name}(x / (1 cm)) cm`");
                number(registry, round(float().map_err(|problem| problem.with_help(help))?))
            }
            Rule::Exp => nonzero(registry, libm::exp(float()?)),
            Rule::Logarithm(logarithm) => match float()? {
                ..=0.0 => Err(out_of_range(format!("`{name}` takes a number above zero"))),
                value => number(registry, logarithm(value)),
            },
            Rule::Circular(ratio) => angles::circular(registry, name, ratio, first),
            Rule::Inverse(ratio) => angles::inverse(registry, name, ratio, float()?),
            Rule::GainOver => Ok(first.gain_over(&values[1])?),
            Rule::Direction => {
                self.check_alike(first, &values[1])?;
                let [y, x] = [first, &values[1]].map(DynQuantity::to_base);
                angles::direction(registry, y?.value(), x?.value())
            }
        }
    }

    fn check_alike(self, a: &DynQuantity, b: &DynQuantity) -> Result<()> {
        if a.unit().is_convertible_to(b.unit()) {
            return Ok(());
        }
        let (a, b) = (described(a), described(b));
        Err(mismatch(format!("`{}` cannot compare {a} with {b}", self.name)))
    }
}
