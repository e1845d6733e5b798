//! Notations for a whole quantity. Each is rewritten as ordinary text, which the parser then reads.

mod clock;
mod height;
mod iso;

pub(crate) use clock::clock;
pub(crate) use height::height;
pub(crate) use iso::iso_duration;

/// The sign at the start of `text`, which may be empty, and the rest.
pub(crate) fn split_sign(text: &str) -> (&str, &str) {
    let rest = text.strip_prefix(['-', '+', '−']).unwrap_or(text);
    text.split_at(text.len() - rest.len())
}

/// The digits at the start of `text`, which may be none, and the rest.
pub(crate) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The number at the start of `text`, which is digits with perhaps a point among them, and the rest.
pub(crate) fn split_decimal(text: &str) -> Option<(&str, &str)> {
    let (whole, rest) = split_digits(text);
    let places = rest.strip_prefix('.').map_or(0, |places| split_digits(places).0.len());
    let len = whole.len() + if places > 0 { places + 1 } else { 0 };
    (!whole.is_empty()).then(|| text.split_at(len))
}
