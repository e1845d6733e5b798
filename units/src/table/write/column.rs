//! One column that is written: its unit, its header and the text of its cells.

use super::Choices;
use super::row::Content;
use crate::table::error::{Error, ErrorKind, Result};
use crate::table::hook::Wanted;
use crate::table::missing::{MEANT, SUSPECT};
use crate::table::number::{pad_if_ambiguous, plain, reduced, standard_text};
use std::format;
use std::string::String;
use unit_core::internal::{Conversion, ScaledUnit, Shape, shortest_text};

pub(super) struct Output {
    pub name: &'static str,
    stated: Option<String>,
    /// Whether it has had a value that is not `None`.
    has_value: bool,
    /// Known from the first quantity on.
    unit: Option<Chosen>,
}

struct Chosen {
    unit: ScaledUnit,
    shape: Shape,
    from_base: Conversion,
    to_base: Conversion,
    /// Set where the header had to be written before the unit was known.
    is_in_cells: bool,
}

impl Output {
    pub fn new(name: &'static str, stated: Option<String>) -> Self {
        Self { name, stated, has_value: false, unit: None }
    }

    /// Whether later rows can add nothing to its header.
    pub fn is_settled(&self) -> bool {
        self.has_value || self.stated.is_some()
    }

    pub fn header(&self) -> String {
        // A spreadsheet would run a cell that begins with one of these, and shows it after a `'`.
        let is_formula = self.name.trim_start().starts_with(['=', '+', '-', '@'])
            || self.name.starts_with(['\t', '\r']);
        let guard = if is_formula { "'" } else { "" };
        let chosen = self.unit.as_ref().map(|chosen| format!("{}", chosen.unit));
        match chosen.or(self.stated.clone()) {
            Some(unit) => format!("{guard}{} [{}]", self.name, unit.trim()),
            None => format!("{guard}{}", self.name),
        }
    }

    pub fn text(
        &mut self,
        (content, wanted): (Content, Option<Wanted>),
        choices: &Choices,
        has_header: bool,
    ) -> Result<String> {
        self.has_value |= !matches!(content, Content::None);
        let Some(wanted) = wanted else {
            return Ok(match content {
                Content::None => String::new(),
                Content::Text(_) if self.stated.is_some() => {
                    let message = "a unit is stated for the field, but that is written as text";
                    return Err(Error::new(ErrorKind::Usage, message));
                }
                Content::Text(text) => text,
                Content::Integer(digits) => spelled(digits, choices),
                Content::Double(number) => spelled(shortest_text(number), choices),
                Content::Single(number) => spelled(format!("{number}"), choices),
            });
        };
        let Chosen { unit, from_base, to_base, is_in_cells, .. } =
            self.chosen(&wanted, choices, has_header)?;
        let number = match content {
            Content::Double(base) => from_base.text_of(base, to_base)?,
            Content::Single(base) => from_base.text_of(base, to_base)?,
            Content::Text(quantity) => unit.reading_in_full(&quantity, wanted.shape)?,
            Content::None | Content::Integer(_) => {
                unreachable!("a quantity gives a table a float or text")
            }
        };
        let is_finite = number.ends_with(|c: char| c.is_ascii_digit());
        let number = spelled(number, choices);
        Ok(match *is_in_cells && is_finite && !unit.words()[0].is_empty() {
            true => format!("{number} {}", unit.after_number()),
            false => number,
        })
    }

    fn chosen(&mut self, wanted: &Wanted, choices: &Choices, has_header: bool) -> Result<&Chosen> {
        let chosen = match self.unit.take() {
            Some(chosen) => chosen,
            None => {
                let is_in_cells = has_header && self.stated.is_none();
                let preferred = choices
                    .preferred
                    .as_ref()
                    .and_then(|set| set.__units(&wanted.registry, wanted.shape).next());
                let unit = match (
                    &self.stated,
                    preferred.filter(|unit| !is_in_cells || unit.multiple().is_none()),
                ) {
                    (Some(text), _) => ScaledUnit::fit(&wanted.registry, text, wanted.shape)?,
                    (None, Some(unit)) => unit.clone(),
                    (None, None) => ScaledUnit::written(&wanted.notation())?,
                };
                let to_base = Conversion::to_base(&unit);
                Chosen {
                    unit,
                    shape: wanted.shape,
                    from_base: to_base.reversed(),
                    to_base,
                    is_in_cells,
                }
            }
        };
        let chosen = self.unit.insert(chosen);
        if chosen.shape != wanted.shape {
            return Err(Error::new(
                ErrorKind::Usage,
                "the field has another dimension than it had above",
            ));
        }
        Ok(chosen)
    }
}

/// A number as a reader cannot mistake it, for a mark or for thousands.
fn spelled(number: String, choices: &Choices) -> String {
    let mut number = choices.places.and_then(|places| rounded(&number, places)).unwrap_or(number);
    if SUSPECT.contains(&number.as_str()) {
        number.push_str(MEANT);
    } else if choices.decimal_mark == ',' || choices.separator == ';' {
        pad_if_ambiguous(&mut number);
    }
    if choices.decimal_mark == ',' { number.replace('.', ",") } else { number }
}

/// The number with fewer places, if it has too many. Rounding the digits, and not the float, takes
/// 2.675 to 2.68 as a person would.
fn rounded(text: &str, places: u8) -> Option<String> {
    let (mut number, exponent) = (plain(text.as_bytes(), b'.')?, -i32::from(places));
    let dropped = u32::try_from(exponent - number.exponent).ok().filter(|&count| count > 0)?;
    number.digits =
        10_u128.checked_pow(dropped).map_or(0, |step| (number.digits + step / 2) / step);
    number.exponent = exponent;
    Some(standard_text(reduced(number)))
}
