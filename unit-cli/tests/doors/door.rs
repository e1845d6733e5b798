//! The ways in for the text of a quantity, and what comes out of them.

use units::{Error, ErrorKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Door {
    Double,
    Single,
    /// `FromStr` for a count of steps.
    Steps,
    ParseCount,
    Duration,
    Dynamic,
    SerdeDouble,
    SerdeSteps,
    SerdeDuration,
    SerdeDynamic,
    Program,
    ProgramInBrackets,
    ProgramInSum,
    /// `qty!(5 km)`
    Tokens,
    /// `qty!("5 km")`
    Quoted,
}

impl Door {
    pub const ALL: [Self; 15] = [
        Self::Double,
        Self::Single,
        Self::Steps,
        Self::ParseCount,
        Self::Duration,
        Self::Dynamic,
        Self::SerdeDouble,
        Self::SerdeSteps,
        Self::SerdeDuration,
        Self::SerdeDynamic,
        Self::Program,
        Self::ProgramInBrackets,
        Self::ProgramInSum,
        Self::Tokens,
        Self::Quoted,
    ];

    /// Whether `value` is what this door makes of the number `wanted`.
    pub fn rounds_to(self, wanted: f64, value: f64) -> bool {
        let room = match self {
            Self::Single => wanted.abs() * f64::from(f32::EPSILON) + f64::from(f32::MIN_POSITIVE),
            Self::Duration | Self::SerdeDuration => wanted.abs() * f64::EPSILON + 0.5e-9,
            // The test scales a count, and a level goes through its logarithm in a sum.
            Self::ParseCount | Self::ProgramInSum => wanted.abs() * 2.0 * f64::EPSILON,
            _ => 0.0,
        };
        (value - wanted).abs() <= room
    }
}

/// A text, and what `convert` gives for it.
pub struct Case {
    pub text: String,
    /// The base unit of the dimension that is asked for.
    pub unit: &'static str,
    pub wanted: Result<f64, Error>,
}

impl Case {
    pub fn new(text: &str, unit: &'static str) -> Self {
        Self { text: text.to_owned(), unit, wanted: units::convert(text, unit) }
    }

    /// The lines that put the text to the program. A sum with zero has the same value.
    pub fn lines(&self) -> [(Door, String); 4] {
        let Self { text, unit, .. } = self;
        let zero = match *unit {
            "K" => "0 delta_K".to_owned(),
            "1" => "0".to_owned(),
            unit => format!("0 {unit}"),
        };
        [
            (Door::Program, format!("{text} to {unit}")),
            (Door::ProgramInBrackets, format!("({text}) to {unit}")),
            (Door::ProgramInSum, format!("{text} + {zero} to {unit}")),
            (Door::ProgramInSum, format!("{zero} + {text} to {unit}")),
        ]
    }
}

#[derive(Debug)]
pub struct Answer {
    pub door: Door,
    /// The value in the case's unit, or the message of the refusal.
    pub value: Result<f64, String>,
    /// The kind of the refusal, from a door that tells it.
    pub kind: Option<ErrorKind>,
    /// How a count prints.
    pub printed: Option<String>,
    /// Whether the compiler warned.
    pub has_warning: bool,
}

impl Answer {
    pub fn new(door: Door, value: Result<f64, String>) -> Self {
        Self { door, value, kind: None, printed: None, has_warning: false }
    }

    pub fn of_library(door: Door, value: Result<f64, Error>) -> Self {
        let kind = value.as_ref().err().map(Error::kind);
        Self { kind, ..Self::new(door, value.map_err(|error| error.to_string())) }
    }
}
