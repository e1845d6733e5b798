//! The marks that stand in a cell for a missing value.

use super::Options;
use super::error::{Error, ErrorKind, Remedy, Result};
use super::number::{plain, reduced, standard_text};
use std::string::String;
use std::vec::Vec;
use unit_core::internal::{CellNumber, narrow_text};

/// These are missing wherever a caller does not say otherwise.
const USUAL: [&str; 6] = ["", "NaN", "NAN", "nan", "NA", "-"];
/// Loggers write these for a missing value, but they can be measured too.
pub(super) const SUSPECT: [&str; 8] =
    ["-999", "-9999", "-7999", "-9900", "-999.9", "-999.99", "-999.25", "-9999.9"];

/// How the [`Writer`](super::Writer) ends a suspect number, as no logger does.
pub(super) const MEANT: &str = "e0";

pub(super) struct Missing {
    words: Vec<String>,
    numbers: Vec<CellNumber>,
    suspects: Vec<CellNumber>,
    /// Whether some mark ends in a digit, as nearly every value does.
    has_digits: bool,
}

fn number(mark: &str) -> Option<CellNumber> {
    plain(mark.replace(',', ".").as_bytes(), b'.').map(reduced)
}

impl Missing {
    pub fn new(options: &Options) -> Self {
        let is_value = |mark: &&str| {
            let is_same = |value: &String| {
                value == mark || number(value).is_some_and(|n| number(mark) == Some(n))
            };
            options.not_missing.iter().any(is_same)
        };
        let usual = USUAL.into_iter().filter(|mark| !is_value(mark)).map(String::from);
        let words: Vec<_> = usual.chain(options.missing.iter().cloned()).collect();
        let numbers: Vec<_> = words.iter().filter_map(|word| number(word)).collect();
        let has_digits = !numbers.is_empty()
            || words.iter().any(|word| word.ends_with(|c: char| c.is_ascii_digit()));
        let suspects =
            SUSPECT.into_iter().filter(|mark| !is_value(mark)).filter_map(number).collect();
        Self { words, numbers, suspects, has_digits }
    }

    /// Whether a cell is a mark, as that was written.
    #[inline]
    pub fn has_word(&self, cell: &[u8]) -> bool {
        let is_word = || {
            let text = narrow_text(cell);
            self.words.iter().any(|word| *word == text)
        };
        (self.has_digits || !cell.last().is_some_and(u8::is_ascii_digit)) && is_word()
    }

    /// Whether some mark is a number, which a cell may write in another way.
    #[inline]
    pub fn has_numbers(&self) -> bool {
        !self.numbers.is_empty()
    }

    #[inline]
    pub fn has_number(&self, number: CellNumber) -> bool {
        self.has_numbers() && self.numbers.contains(&reduced(number))
    }

    /// Refuses a number that may be a mark. `cell` is how it was written.
    #[inline]
    pub fn check(&self, number: CellNumber, cell: &[u8]) -> Result<()> {
        // Each of them has a 9 in it, which spares most negative numbers the work.
        if number.is_negative && cell.contains(&b'9') {
            self.check_negative(number, cell)
        } else {
            Ok(())
        }
    }

    fn check_negative(&self, number: CellNumber, cell: &[u8]) -> Result<()> {
        let is_meant = number.exponent == 0 && cell.ends_with(MEANT.as_bytes());
        if is_meant || !self.suspects.contains(&reduced(number)) {
            return Ok(());
        }
        let message = "loggers write this number to mark a missing value";
        Err(Error::new(ErrorKind::PossibleMark, message)
            .with_remedy(Remedy::MissingOrNot(standard_text(number))))
    }
}
