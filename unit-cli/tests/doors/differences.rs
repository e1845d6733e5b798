//! Every way in which a door may differ from `convert`. `docs/reference/same-text.md` shows the same rows.

use crate::door::Door::*;
use crate::door::{Answer, Case, Door};
use units::{ErrorKind, Registry};

#[derive(Clone, Copy)]
pub struct Difference {
    pub name: &'static str,
    /// A text that has this difference, and its unit.
    pub example: (&'static str, &'static str),
    doors: &'static [Door],
    covers: fn(&Case, &Answer) -> bool,
}

pub const DIFFERENCES: [Difference; 13] = [
    Difference {
        name: "No target",
        example: ("150 pounds", "kg"),
        doors: &[Dynamic, SerdeDynamic, Tokens, Quoted],
        covers: |case, answer| answer.value.is_err() && needs_guess(case),
    },
    Difference {
        name: "Range of the type",
        example: ("1e-12 s", "s"),
        doors: &[
            Single,
            Steps,
            ParseCount,
            Duration,
            Dynamic,
            SerdeSteps,
            SerdeDuration,
            SerdeDynamic,
        ],
        covers: |_, answer| {
            let words = ["is out of range", "is between two steps", "is not a whole number"];
            answer.kind == Some(ErrorKind::OutOfRange)
                || words.iter().any(|words| says(answer, words))
        },
    },
    Difference {
        name: "Difference in kelvins",
        example: ("5 delta_K", "K"),
        doors: &[Double, Single, Steps, SerdeDouble, SerdeSteps],
        covers: |case, answer| {
            case.unit == "K" && answer.value.is_err() && units::convert(&case.text, "degC").is_err()
        },
    },
    Difference {
        name: "Bare ratio",
        example: ("400", "1"),
        doors: &[Steps, ParseCount, SerdeSteps],
        covers: |case, answer| {
            says(answer, "has no unit, and could be")
                && case.wanted.as_ref().is_ok_and(|it| it.fract() == 0.0)
        },
    },
    Difference {
        name: "Printed fraction",
        example: ("11/3 V", "V"),
        doors: &[Steps, SerdeSteps],
        covers: |case, answer| {
            case.wanted.is_err() && answer.printed.as_deref() == Some(case.text.trim())
        },
    },
    Difference {
        name: "Short durations",
        example: ("10m", "s"),
        doors: &[Duration, SerdeDuration],
        covers: |case, answer| {
            let as_minutes = units::convert(&format!("{}in", case.text.trim()), "s");
            let is =
                |wanted| answer.value.as_ref().is_ok_and(|&it| answer.door.rounds_to(wanted, it));
            case.wanted.is_err() && (as_minutes.is_ok_and(is) || is(0.0))
        },
    },
    Difference {
        name: "Not finite",
        example: ("inf V", "V"),
        doors: &[SerdeDouble],
        covers: |case, answer| {
            case.wanted.is_err() && answer.value.as_ref().is_ok_and(|it| !it.is_finite())
        },
    },
    Difference {
        name: "Calculation",
        example: ("5 ft 2 in * 2", "m"),
        doors: &[Program, ProgramInBrackets, ProgramInSum, Tokens],
        covers: |case, _| case.wanted.is_err() && has(case, &["*", "+", "-", " /", "/ "]),
    },
    Difference {
        name: "Operator or number",
        example: ("1 / 2 dozen", "1"),
        doors: &[Program, ProgramInBrackets, ProgramInSum, Tokens],
        covers: |case, answer| {
            let is_division = has(case, &[" /0", "/ 0", " /.0", "/ .0", "a0/"]);
            let is_subtraction =
                has(case, &["a0-0", " - 0"]) || says(answer, "this `-` could subtract");
            match (answer.door, &answer.value) {
                (_, Err(_)) => is_division || is_subtraction,
                (ProgramInBrackets | ProgramInSum, Ok(_)) => is_division || is_subtraction,
                // With no unit, it is Rust's own arithmetic.
                (door, Ok(_)) => door == Tokens && shape(case) == "0-0/0",
            }
        },
    },
    Difference {
        name: "Star before a unit",
        example: ("20 * degC", "K"),
        doors: &[ProgramInBrackets, ProgramInSum, Tokens],
        covers: |case, answer| answer.value.is_err() && has(case, &[" * "]),
    },
    Difference {
        name: "Notation for a whole text",
        example: ("PT1H30M", "s"),
        doors: &[ProgramInBrackets, ProgramInSum, Tokens],
        covers: |case, answer| {
            let is_notation = !shape(case).starts_with(['0', '.']) || needs_guess(case);
            answer.value.is_err() && is_notation
        },
    },
    Difference {
        name: "Rust's tokens",
        example: ("1,234.5 m", "m"),
        doors: &[Tokens],
        covers: |case, answer| {
            let signs = [",", ":", "-0", "0^", "0*", "0 a 0", "0/a", "0.a", " .0"];
            let fractions = [".0/", "./", "e0/", "/0.", "/.", "/0e"];
            let is_grouped =
                shape(case).replace("0 0/0 ", "0").replace("0 0/0a", "0").contains("0 0");
            let is_odd = is_grouped || shape(case).starts_with('.') || says(answer, "E0768");
            answer.value.is_err() && (has(case, &signs) || has(case, &fractions) || is_odd)
        },
    },
    Difference {
        name: "Released meaning",
        example: ("1.5/2 %", "1"),
        doors: &[Tokens, Quoted],
        covers: |_, answer| answer.has_warning,
    },
];

pub enum Verdict {
    SameValue,
    BothRefuse,
    Permitted(&'static str),
    Fault(String),
}

pub fn judge(case: &Case, answer: &Answer) -> Verdict {
    let is_row = |row: &&Difference| row.doors.contains(&answer.door) && (row.covers)(case, answer);
    match (&case.wanted, &answer.value) {
        (Ok(wanted), Ok(value)) if answer.door.rounds_to(*wanted, *value) => Verdict::SameValue,
        (Err(_), Err(_)) => Verdict::BothRefuse,
        (wanted, value) => match DIFFERENCES.iter().find(is_row) {
            Some(row) => Verdict::Permitted(row.name),
            None => Verdict::Fault(format!(
                "{:?} in `{}`: {:?} gives {value:?}, and `convert` {:?}",
                case.text,
                case.unit,
                answer.door,
                wanted.as_ref().map_err(|error| error.message())
            )),
        },
    }
}

fn says(answer: &Answer, words: &str) -> bool {
    answer.value.as_ref().is_err_and(|message| message.contains(words))
}

fn needs_guess(case: &Case) -> bool {
    Registry::builtin().strict().convert(&case.text, case.unit).is_err()
}

/// The form of the text without its sign, with `0` for digits and `a` for letters: `-12.5E+3 km/h`
/// is `0.0e0 a/a`.
fn shape(case: &Case) -> String {
    let unsigned = case.text.trim_start_matches(['-', '+', '−', ' ']).replace('_', "");
    let mut shape = unsigned.replace(|c: char| c.is_ascii_digit(), "0");
    for exponent in ["0e0", "0E0", "0e-0", "0E-0", "0e+0", "0E+0"] {
        shape = shape.replace(exponent, "0#0");
    }
    let mut shape: Vec<char> =
        shape.replace(char::is_alphabetic, "a").replace('#', "e").chars().collect();
    shape.dedup_by(|a, b| a == b && matches!(a, '0' | 'a' | ' '));
    shape.into_iter().collect()
}

fn has(case: &Case, parts: &[&str]) -> bool {
    let shape = shape(case);
    parts.iter().any(|part| shape.contains(part))
}
