//! The names before the colon of a line.

use super::excerpt::Excerpt;
use crate::base::chars;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::syntax::{Keyword, key_of};

/// One spelling in a line's head.
pub(super) struct Declared<'a> {
    pub key: &'a str,
    pub words: usize,
    pub is_symbol: bool,
    pub place: Excerpt<'a>,
}

/// Calls `each` for every spelling that `head` declares, plurals included.
pub(super) fn spellings(
    head: Excerpt<'_>,
    each: &mut dyn FnMut(Declared<'_>) -> Result<()>,
) -> Result<()> {
    let (bytes, mut plural) = (head.whole.as_bytes(), String::new());
    let mut is_symbol = !head.is_empty() && bytes[head.start] == b'|';
    let mut start = head.start + is_symbol as usize;
    loop {
        let rest = Excerpt { start, ..head }.trim();
        let (plain, words) = plain_start(&bytes[rest.start..rest.end]);
        let after = Excerpt { start: rest.start + plain, end: head.end, ..head };
        let (stem_end, end) = (after.find(*b"(,|"), after.find(*b",|"));
        let place = Excerpt { start: rest.start, end, ..head }.trim();
        let stem = Excerpt { start: rest.start, end: stem_end, ..head }.trim().text();
        let words = if plain > 0 && plain == stem.len() { Some(words) } else { None };
        declare(stem, words, is_symbol, place, each)?;
        if stem_end < end {
            let ending = Excerpt { start: stem_end + 1, ..place }.trim().text().strip_suffix(')');
            let ending =
                ending.ok_or_else(|| place.error("expected `)` after the plural ending"))?;
            plural.clear();
            plural.extend([stem, ending]);
            let words = words.filter(|_| plain_start(ending.as_bytes()) == (ending.len(), 1));
            declare(&plural, words, is_symbol, place, each)?;
        }
        if end == head.end {
            return Ok(());
        } else if bytes[end] == b'|' && std::mem::replace(&mut is_symbol, true) {
            return Err(Excerpt { start: end, end: end + 1, ..head }
                .error("the names have one `|` at most"));
        }
        start = end + 1;
    }
}

/// `words` is known for a name that is its own key.
#[inline]
fn declare(
    name: &str,
    words: Option<usize>,
    is_symbol: bool,
    place: Excerpt<'_>,
    each: &mut dyn FnMut(Declared<'_>) -> Result<()>,
) -> Result<()> {
    if name.len() > limits::NAME_BYTES {
        let message = format!("the name is past the limit of {} bytes", limits::NAME_BYTES);
        return Err(Error::new(ErrorKind::Limit, message).at("", place.range()));
    }
    let folded;
    let (key, words) = match words {
        Some(words) => (name, words),
        None => {
            folded = unusual_name(name).map_err(|message| place.error(message))?;
            (folded.as_str(), folded.split('_').count())
        }
    };
    if Keyword::of(key.as_bytes()).is_some() {
        return Err(place.error(format!("{} is a keyword and cannot be a name", Quoted(key))));
    }
    each(Declared { key, words, is_symbol, place })
}

/// How many bytes at the start are ASCII letters and digits joined by single underscores, with a
/// letter first, and how many words those make.
#[inline]
fn plain_start(name: &[u8]) -> (usize, usize) {
    let [b'a'..=b'z' | b'A'..=b'Z', ..] = name else { return (0, 1) };
    let (mut rest, mut words) = (name, 1);
    loop {
        match rest {
            [byte, tail @ ..] if byte.is_ascii_alphanumeric() => rest = tail,
            [b'_', byte, tail @ ..] if byte.is_ascii_alphanumeric() => {
                (rest, words) = (tail, words + 1)
            }
            _ => return (name.len() - rest.len(), words),
        }
    }
}

/// The key of a name with signs, accents or spaces in it, or what is wrong with it.
fn unusual_name(name: &str) -> std::result::Result<String, String> {
    let is_letter = |c| chars::is_letter(chars::fold(c));
    let (key, end) = key_of(name);
    if name.is_empty() {
        Err("a name is missing".to_owned())
    } else if name.starts_with(is_letter) && end == name.len() {
        Ok(key)
    } else {
        Err(format!(
            "{} is not a name: a name starts with a letter and goes on with letters, digits and single underscores",
            Quoted(name)
        ))
    }
}
