//! Random expressions for `qty!`, each beside the same tree in plain Rust with explicit calls.

use fastrand::Rng;

/// The variables that the expressions use.
pub const VARIABLES: &str = "let (gain, loss, count, reach) = \
    (2.5_f64, 0.75_f64, 3_u8, units::unit!(m).of(10.0_f64));";

/// How tightly an expression holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binds {
    ReadOut,
    Sum,
    Product,
    Cast,
    Prefix,
    Whole,
}
use Binds::*;

#[derive(Clone)]
pub struct Code {
    /// The input of `qty!`, with only the brackets that it needs.
    pub written: String,
    /// The same with `$f0` and so on in place of some parts.
    pub template: String,
    /// Plain Rust, with every bracket.
    pub explicit: String,
    binds: Binds,
    has_unit: bool,
}

pub struct Generator {
    random: Rng,
    with_units: bool,
    /// The kind and the code of each `$f0` and so on.
    pub fragments: Vec<(&'static str, String)>,
}

/// A form has its operands as `{n}` for a number and `{l}` for a length, each followed by how
/// tightly it must bind: `S`um, `P`roduct, `C`ast, `U`nary, `W`hole or `A`ny. Its second text is the
/// explicit one, with `{}` for each operand, or is empty if the form has no unit.
type Form = (Binds, &'static str, &'static str);

const NUMBERS: &[Form] = &[
    (Sum, "{nS} + {nP}", ""),
    (Sum, "{nS} - {nP}", ""),
    (Product, "{nP} * {nC}", ""),
    (Product, "{nP} / gain", ""),
    (Product, "{nP} % loss", ""),
    (Product, "{nP} % -gain", ""),
    (Product, "{nP} % if count > 1 { gain } else { loss }", ""),
    (Prefix, "-{nU}", ""),
    (Cast, "(count / 2 + 1) as f64", ""),
    (Whole, "f64::max({nA}, {nA})", ""),
    (Whole, "[{nA}, {nA}].iter().sum::<f64>()", ""),
    (Whole, "(if count < 2 { {nA} } else { {nA} })", ""),
    (Whole, "({ match count { _ => gain }.abs() / loss / {nC} - {nP} })", ""),
    (Whole, "[{nA}].map(|h: f64| h * {nC})[0]", ""),
];

const READINGS: &[Form] = &[
    (ReadOut, "{lS} in ft", "{}.get(unit!(ft))"),
    (ReadOut, "{lS} in m * {nC} + {nP}", "{}.get(unit!(m)) * {} + {}"),
    (ReadOut, "{lS} in m - {lS} in yd / gain", "{}.get(unit!(m)) - {}.get(unit!(yd)) / gain"),
    (Whole, "f64::from({lP} / reach)", "f64::from({} / reach)"),
    (Whole, "f64::from(100.0% - loss)", "1.0 - loss"),
    (Whole, "[{nA}].map(|h: f64| h * 36km/h)[0].into_base()", "{} * 10.0"),
];

const LENGTHS: &[Form] = &[
    (Cast, "{nC} yd", "unit!(yd).of::<f64>({})"),
    (Sum, "{lS} + {lP}", "{} + {}"),
    (Sum, "{lS} - {lP}", "{} - {}"),
    (Product, "{lP} * {nC}", "{} * {}"),
    (Product, "{nP} * {lC}", "f64::abs(1.0) * {} * {}"),
    (Product, "{lP} / loss", "{} / loss"),
    (Product, "{lP} / 2 / 50 %", "{} / 2.0 / 0.5"),
    (Prefix, "-{lU}", "-{}"),
    (Whole, "{lW}.abs()", "{}.abs()"),
    (Whole, "({ let h: f64 = {nA}; 2 m * h })", "unit!(m).of(2.0_f64) * {}"),
    (Whole, "({ match 1 { _ => reach }.abs() / 2 / 50 % * {nC} })", "reach * {}"),
    (Whole, "(if reach > 20 ft { {lA} } else { reach })", "{}"),
];

impl Generator {
    pub fn new(seed: u64, with_units: bool) -> Self {
        Self { random: Rng::with_seed(seed), with_units, fragments: Vec::new() }
    }

    pub fn number(&mut self, depth: u32) -> Code {
        let form = match self.random.u8(..3) {
            _ if depth == 0 => (Whole, self.pick(&["gain", "loss", "1.5", "4.25"]), ""),
            0 if self.with_units => self.pick(READINGS),
            _ => self.pick(NUMBERS),
        };
        self.fill(form, depth)
    }

    pub fn length(&mut self, depth: u32) -> Code {
        const LEAVES: &[Form] = &[
            (Whole, "reach", ""),
            (Cast, "3 ft", "unit!(ft).of(3.0_f64)"),
            (Whole, "(7km)", "unit!(km).of(7.0_f64)"),
            (Whole, "(5 ft 2 in)", "unit!(in).of(62.0_f64)"),
        ];
        let form = self.pick(if depth == 0 { LEAVES } else { LENGTHS });
        self.fill(form, depth)
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    /// A form with random operands.
    fn fill(&mut self, (binds, form, explicit): Form, depth: u32) -> Code {
        let (mut written, mut template) = (form.to_owned(), form.to_owned());
        let mut has_unit = !explicit.is_empty();
        let mut explicit = if has_unit { explicit } else { form }.to_owned();
        let holes = form.match_indices('{').filter_map(|(at, _)| form.get(at..at + 4));
        for hole in holes.filter(|hole| hole.ends_with('}') && !hole.contains(' ')) {
            let depth = self.random.u32(..depth);
            let operand = if hole.contains('n') { self.number(depth) } else { self.length(depth) };
            let needed = [ReadOut, Sum, Product, Cast, Prefix, Whole]
                ["ASPCUW".find(&hole[2..3]).expect("a known letter")];
            let fit = |code: &str| match operand.binds < needed {
                true => format!("({code})"),
                false => code.to_owned(),
            };
            written = written.replacen(hole, &fit(&operand.written), 1);
            let part = self.fragment(&operand).unwrap_or_else(|| fit(&operand.template));
            template = template.replacen(hole, &part, 1);
            let place = if explicit.contains("{}") { "{}" } else { hole };
            explicit = explicit.replacen(place, &format!("({})", operand.explicit), 1);
            has_unit |= operand.has_unit;
        }
        Code { written, template, explicit, binds, has_unit }
    }

    /// Half of the operands that are plain Rust become fragments.
    fn fragment(&mut self, operand: &Code) -> Option<String> {
        (!operand.has_unit && self.random.bool()).then(|| {
            let is_token = operand.written.chars().all(|c| c.is_alphanumeric() || c == '.');
            let kind = if is_token && self.random.bool() { "tt" } else { "expr" };
            self.fragments.push((kind, operand.written.clone()));
            format!("$f{}", self.fragments.len() - 1)
        })
    }
}
