//! What uom's paths name.

pub mod renames;

use std::sync::LazyLock;

/// Stands in a path for a name that is one of several units, depending on a `cfg`.
pub(crate) const EITHER_UNIT: &str = "?";

/// One of uom's quantities.
#[derive(Debug, PartialEq)]
pub struct Quantity {
    /// The module that has its units, such as `length`.
    pub module: &'static str,
    /// Its type, such as `Length`.
    pub name: &'static str,
    /// Its units.
    pub units: Vec<Unit>,
}

/// One of uom's units.
#[derive(Debug, PartialEq)]
pub struct Unit {
    /// Its type, such as `foot`.
    pub name: &'static str,
    /// What uom calls its abbreviation, such as `ft`.
    pub symbol: &'static str,
}

/// Every quantity of uom.
pub fn quantities() -> &'static [Quantity] {
    static ALL: LazyLock<Vec<Quantity>> = LazyLock::new(|| {
        let paragraphs = include_str!("names.txt").split('=').skip(1);
        let quantities = paragraphs.filter_map(|paragraph| {
            let mut lines = paragraph.trim().lines();
            let (module, name) = lines.next()?.split_once(' ')?;
            let pairs = lines.map(|line| line.split_once(' ').unwrap_or((line, "")));
            let units = pairs.map(|(name, symbol)| Unit { name, symbol }).collect();
            Some(Quantity { module, name, units })
        });
        quantities.collect()
    });
    &ALL
}

/// The number in a quantity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Float {
    F32,
    F64,
}

impl Float {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "f32" => Some(Self::F32),
            "f64" => Some(Self::F64),
            _ => None,
        }
    }

    /// The module of `units` that has the quantities of this float, given the path of that crate.
    pub fn module(self, units: &str) -> String {
        match self {
            Self::F32 => format!("{units}::f32"),
            Self::F64 => units.to_owned(),
        }
    }
}

/// A module or an item of uom, sorted by what the rewrite does with it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    /// A module that only leads to other parts, such as `si` or `si::length`.
    Folder,
    /// `si::f64` or `si::f32`.
    Floats(Float),
    Quantity(&'static Quantity, Float),
    Unit(&'static Quantity, &'static Unit),
    /// `si::Quantity`, with its three parameters.
    Generic,
    /// An item that has no more use once the patterns that it serves are rewritten.
    Helper,
    /// The module of another type of number, such as `si::u32`, or anything in it.
    OtherNumber,
    Other,
}

const OTHER_NUMBERS: &str = "usize u8 u16 u32 u64 u128 isize i8 i16 i32 i64 i128 bigint biguint \
    rational rational32 rational64 bigrational complex32 complex64";

impl Part {
    /// What a full path names, if it is in uom.
    pub fn at(path: &[String]) -> Option<Self> {
        let path: Vec<&str> = path.iter().map(String::as_str).collect();
        Some(match path.strip_prefix(&["uom"])? {
            ["si", inside @ ..] => Self::in_si(inside),
            [] | ["fmt" | "num" | "num_traits" | "typenum" | "lib"] => Self::Folder,
            ["fmt", "DisplayStyle"] | ["lib", "marker"] | ["typenum", "consts"] => Self::Folder,
            ["ConstZero"] | ["num" | "num_traits", "Zero"] => Self::Helper,
            ["fmt", "DisplayStyle", "Abbreviation" | "Description"] => Self::Helper,
            ["lib", "marker", "PhantomData"] => Self::Helper,
            ["typenum", .., name] if exponent(name).is_some() => Self::Helper,
            _ => Self::Other,
        })
    }

    fn in_si(path: &[&str]) -> Self {
        let [module, inside @ ..] = path else { return Self::Folder };
        if OTHER_NUMBERS.split(' ').any(|number| number == *module) {
            return Self::OtherNumber;
        }
        let quantity = quantities().iter().find(|quantity| quantity.module == *module);
        match (Float::named(module), quantity, inside) {
            (Some(float), _, []) => Self::Floats(float),
            (Some(float), _, [name]) => {
                quantity_named(name).map_or(Self::Other, |quantity| Self::Quantity(quantity, float))
            }
            (_, Some(_), []) => Self::Folder,
            (_, Some(quantity), [name]) => {
                let unit = quantity.units.iter().find(|unit| unit.name == *name);
                unit.map_or(Self::Other, |unit| Self::Unit(quantity, unit))
            }
            _ => match path {
                ["Quantity"] => Self::Generic,
                ["ISQ" | "SI" | "Unit"] => Self::Helper,
                _ => Self::Other,
            },
        }
    }

    pub fn is_module(self) -> bool {
        matches!(self, Self::Folder | Self::Floats(_))
    }
}

fn quantity_named(name: &str) -> Option<&'static Quantity> {
    quantities().iter().find(|quantity| quantity.name == name)
}

/// Whether a glob import of the path's module brings in its last name, as far as we know.
pub(crate) fn has(path: &[String]) -> bool {
    let [module @ .., name] = path else { return false };
    match Part::at(path) {
        Some(Part::OtherNumber) if module.len() > 2 => quantity_named(name).is_some(),
        Some(Part::Other) => module == ["uom", "si"] && ["Dimension", "Units"].contains(&&**name),
        Some(_) => true,
        None => module.first().is_some_and(|name| name == "typenum") && exponent(name).is_some(),
    }
}

/// The value of one of typenum's integers, such as `P2`, `N1` or `Z0`.
pub(crate) fn exponent(name: &str) -> Option<i8> {
    let (sign, digits) = name.split_at_checked(1)?;
    match (sign, digits.parse::<i8>().ok()?) {
        ("Z", 0) => Some(0),
        ("P", size) => Some(size),
        ("N", size) => Some(-size),
        _ => None,
    }
}
