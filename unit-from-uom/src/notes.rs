//! What the rewrite tells a person, and the words for it.

use std::fmt;

pub struct Note {
    /// The index of a file.
    pub file: usize,
    /// A place in that file as it was read.
    pub offset: usize,
    pub advice: Advice,
}

impl Note {
    pub fn new(file: usize, offset: usize, advice: Advice) -> Self {
        Self { file, offset, advice }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Advice {
    // Code that still uses uom.
    OtherNumber,
    Generic,
    Macro(String),
    UnitAsType(String),
    MissingUnit(String),
    EitherUnit,
    Fract,
    Description,
    NoCounterpart(String),
    // Other work to do by hand.
    Unreadable(String),
    UnknownUnit(String),
    UnknownValue,
    PlainFloat,
    NoOrigin,
    // What compiles, but may not do what it did.
    Stored,
    Survey { theirs: String, ours: String },
    Label,
    Printed,
    Parsed,
    Export,
    Mention,
    UomStays,
}

impl Advice {
    /// Whether the code that it is about cannot compile without uom.
    pub fn needs_uom(&self) -> bool {
        use Advice::*;
        matches!(self, OtherNumber | Generic | Macro(_) | NoCounterpart(_))
            || matches!(self, UnitAsType(_) | MissingUnit(_) | EitherUnit | Fract | Description)
    }

    /// Whether a person has to write something, and not only to look.
    pub fn is_work(&self) -> bool {
        use Advice::*;
        self.needs_uom()
            || matches!(self, Unreadable(_) | UnknownUnit(_) | UnknownValue | PlainFloat | NoOrigin)
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let text = match self {
            Self::OtherNumber => {
                "this quantity holds no `f32` or `f64`; an integer one becomes a count of steps, \
                 such as `Qty![mV, u32]`"
            }
            Self::Generic => {
                "this is generic over uom's types; `Quantity<D, U, V>` becomes \
                 `units::Quantity<D, V>`, and a parameter for a unit an argument of type `Unit<D>`"
            }
            Self::Macro(name) if name == "ISQ" => {
                "these quantities have base units of their own; use counts of steps, such as \
                 `Qty![mm, i32]`, or the usual types if they hold floats"
            }
            Self::Macro(name) => &format!(
                "uom's `{name}!` becomes lines in a definition file, unless `unit!` reads these \
                 units already"
            ),
            Self::UnitAsType(ours) => {
                &format!("a unit is a value here and not a type: `unit!({ours})`")
            }
            Self::MissingUnit(name) => {
                &format!("`{name}` is not built in; give it a line in a definition file")
            }
            Self::EitherUnit => "this is one of several units; give each `cfg` a `const` of `Unit`",
            Self::Fract => "`q.fract::<U>()` becomes `q - q.trunc_to(unit!(U))`",
            Self::Description => {
                "only `Abbreviation`, with the quantity at hand, becomes `q.display(unit!(U))`; \
                 for a unit in words, print `q.get(unit!(U))` and `unit!(U).plural()`"
            }
            Self::NoCounterpart(path) => &format!("`{path}` has no one counterpart in `units`"),
            Self::Unreadable(why) => &format!("this file was left as it is: {why}"),
            Self::UnknownUnit(name) => &format!(
                "cannot tell which unit `{name}` is; `Q::new::<U>(x)` becomes \
                 `Q::of(x, unit!(U))`, and `.get::<U>()` becomes `.get(unit!(U))`"
            ),
            Self::UnknownValue => "if this is a quantity, `.value` becomes `.into_base()`",
            Self::PlainFloat => "this is a plain float here; put `Ratio::from(..)` round it",
            Self::NoOrigin => {
                "`units` is not a dependency yet; run this again with `--git URL` or `--path CLONE`"
            }
            Self::Stored => {
                "serde would write this type's quantities as text such as \"400 m\"; to keep uom's \
                 numbers, put `units::formats::AsUom` on the outermost type that you store"
            }
            Self::Survey { theirs, ours } => {
                &format!("uom's `{theirs}` is built on the US survey foot, so it became `{ours}`")
            }
            Self::Label => "these words may differ from uom's; compare any key that you store",
            Self::Printed => {
                "this prints at most 15 digits, or all with `{:#}`, and its symbol may be spelled \
                 otherwise than in uom"
            }
            Self::Parsed => "this reads our unit language, where a few names have other sizes",
            Self::Export => {
                "this file no longer exports uom's units or traits; other crates write `unit!(..)`"
            }
            Self::Mention => "this text still names a path in uom",
            Self::UomStays => {
                "uom stays a dependency; run this again when no code uses it, to take it out"
            }
        };
        f.write_str(text)
    }
}
