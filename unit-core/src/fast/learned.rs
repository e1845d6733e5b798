//! Durations and sizes such as `1h30m` and `256Mi`, whose reading is worked out once for each shape.
//!
//! What the words of such a text mean depends on its letters and its target, and hardly on its
//! numbers. So the exact path reads the first text of a shape by all its rules, and the sizes that it
//! found serve every later one. This knows no rule itself, and serves the built-in units only.

use crate::base::small_vec::SmallVec;
use crate::catalog::Catalog;
use crate::guess::not_a_sum::{Size, Sum};
use crate::measure::{Measure, Signature};
use crate::names::Name;
use crate::number::Exact;
use crate::syntax::Cursor;
use std::sync::OnceLock;

/// A slot is filled once and never emptied, so reading takes no lock and memory is bounded. A shape
/// that finds its slots taken goes the exact way each time.
static LEARNED: [OnceLock<Box<Learned>>; 256] = [const { OnceLock::new() }; 256];
/// How many slots a shape may be in.
const PROBES: usize = 4;

/// The target and the words, with a mark in place of each number.
type Key = [u8; 24];

struct Learned {
    key: Key,
    signature: Signature,
    /// Each part's unit, and that as a whole number of `1 / denominator` of the target.
    parts: Vec<(Size, u64)>,
    denominator: u64,
}

/// Text in which numbers and words take turns, with no space or sign.
pub(crate) struct Packed {
    key: Key,
    /// The digits of each number, and the power of ten that they are over.
    numbers: SmallVec<(u64, u64), 4>,
}

impl Packed {
    /// A quick look that turns most other text away, since that has a space after its number.
    #[inline]
    pub fn could_be(text: &str) -> bool {
        text.bytes().find(|byte| !(b'.'..=b'9').contains(byte)).is_some_and(|byte| byte != b' ')
    }

    /// `target` is the unit to convert to, or nothing for the nanoseconds of a `Duration`.
    #[inline(never)]
    pub fn new(text: &str, target: Option<&str>) -> Option<Self> {
        let (mut key, mut numbers) = (Key::default(), SmallVec::filled((0, 0), 0));
        let mut free = key.iter_mut();
        let mut put = |bytes: &[u8]| {
            bytes.iter().try_for_each(|&byte| free.next().map(|place| *place = byte))
        };
        put(&[target.map_or(Some(u8::MAX), |target| target.len().try_into().ok())?])?;
        put(target.unwrap_or_default().as_bytes())?;
        let mut cursor = Cursor { text, at: 0 };
        while !cursor.is_done() {
            let (start, number) = (cursor.at, cursor.plain_decimal()?);
            let (digits, written) = (number.digits?, cursor.since(start).as_bytes());
            // A small number after a word could be a power, and only whole numbers make a code.
            put(match (number.exponent, written) {
                (_, [.., b'.']) => return None,
                (0, _) if start > 0 && digits < 10 => written,
                (0, _) => b"#",
                _ => b".",
            })?;
            numbers.push((digits, 10u64.checked_pow(number.exponent.unsigned_abs())?));
            let rest = &text.as_bytes()[cursor.at..];
            let letters = rest.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
            put(Some(&rest[..letters]).filter(|word| !word.is_empty())?)?;
            cursor.at += letters;
        }
        (!numbers.is_empty()).then_some(Self { key, numbers })
    }

    fn slots(&self) -> impl Iterator<Item = &'static OnceLock<Box<Learned>>> + use<> {
        let mix = |hash: u64, &word| {
            (hash ^ u64::from_le_bytes(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let first = (self.key.as_chunks().0.iter().fold(0, mix) >> 56) as usize;
        (first..first + PROBES).map(|slot| &LEARNED[slot % LEARNED.len()])
    }

    /// The value in the target unit as a numerator and a denominator, if the shape is known.
    pub fn value(&self, catalog: &Catalog) -> Option<(u64, u64)> {
        let learned = self.slots().map_while(OnceLock::get).find(|known| known.key == self.key)?;
        let scale = self.numbers.iter().map(|&(_, scale)| scale).max()?;
        let (mut total, mut sizes) = (0u64, SmallVec::<Size, 4>::filled(learned.parts[0].0, 0));
        for (&(digits, own), &(size, whole)) in self.numbers.iter().zip(&learned.parts) {
            total = total.checked_add(digits.checked_mul(scale / own)?.checked_mul(whole)?)?;
            sizes.push(Size { number: nearest((digits, own))?, ..size });
        }
        let sum = Sum { catalog, sizes: &sizes, signature: &learned.signature, is_rust: false };
        sum.fault().is_none().then_some((total, learned.denominator.checked_mul(scale)?))
    }

    /// Keeps what the exact path made of the words and of the target.
    pub fn learn(&self, catalog: &Catalog, names: &[Name], target: &Measure) -> Option<()> {
        let whole = |number: Exact| match number.nearest_whole() {
            (whole, true) => u64::try_from(whole.to_u128()?).ok(),
            _ => None,
        };
        let is_linear = |measure: &Measure| !measure.is_point() && !measure.is_level();
        let target = is_linear(target).then_some(&target.factor)?;
        let smallest =
            catalog.measure(*names.last().filter(|_| names.len() == self.numbers.len())?);
        let denominator = whole(target.div(&smallest.factor)).unwrap_or(1);
        let step = if denominator == 1 { target } else { &smallest.factor };
        let part = |&name: &Name| {
            let measure = Some(catalog.measure(name)).filter(is_linear)?;
            let size = Size::new(catalog, 0.0, measure.factor.to_f64_saturating(), Some(name));
            Some((size, whole(measure.factor.div(step))?))
        };
        let parts = names.iter().map(part).collect::<Option<_>>()?;
        let slot =
            self.slots().find(|slot| slot.get().is_none_or(|known| known.key == self.key))?;
        let signature = smallest.signature.clone();
        slot.set(Box::new(Learned { key: self.key, signature, parts, denominator })).ok()
    }
}

/// The nearest `f64` to a fraction, if one division gives that.
pub(crate) fn nearest((above, below): (u64, u64)) -> Option<f64> {
    (above.max(below) <= 1 << f64::MANTISSA_DIGITS).then(|| above as f64 / below as f64)
}
