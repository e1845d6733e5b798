//! The values of Rust's number and string literals.
//!
//! `syn` does this too, but would be the slowest step in every user's cold build.

use proc_macro::TokenTree;

/// The float that a suffix asks for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Width {
    Single,
    Double,
}

/// A number literal.
pub(crate) struct Number {
    /// As the unit language reads it.
    pub digits: String,
    pub width: Option<Width>,
    /// Any other suffix: the unit of `5km`.
    pub unit: String,
}

impl Number {
    /// `None` for any other token, and for a number with an integer suffix.
    pub fn of(token: Option<&TokenTree>) -> Option<Self> {
        let Some(TokenTree::Literal(literal)) = token else { return None };
        let text = literal.to_string();
        let (digits, suffix) = match text.as_bytes() {
            [b'0', b'x', ..] => in_radix(&text, 16)?,
            [b'0', b'o', b'0'..=b'7' | b'_', ..] => in_radix(&text, 8)?,
            [b'0', b'b', b'0' | b'1' | b'_', ..] => in_radix(&text, 2)?,
            // Another procedural macro can make a literal with a sign.
            [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => decimal(&text),
            _ => return None,
        };
        let (width, unit) = match suffix {
            "f32" => (Some(Width::Single), ""),
            "f64" => (Some(Width::Double), ""),
            "u8" | "u16" | "u32" | "u64" | "u128" | "usize" | "i8" | "i16" | "i32" | "i64"
            | "i128" | "isize" => return None,
            unit => (None, unit),
        };
        Some(Self { digits, width, unit: unit.to_owned() })
    }

    pub fn is_whole(&self) -> bool {
        self.width.is_none() && !self.digits.contains(['.', 'e', 'E'])
    }
}

fn decimal(text: &str) -> (String, &str) {
    let (bytes, mut digits) = (text.as_bytes(), String::new());
    for at in 0..bytes.len() {
        match bytes[at..] {
            [b'_', ..] => {}
            [b'0'..=b'9' | b'.' | b'+' | b'-', ..]
            | [b'e' | b'E', b'0'..=b'9' | b'+' | b'-' | b'_', ..] => digits.push(bytes[at] as char),
            _ => return (digits, &text[at..]),
        }
    }
    if digits.ends_with('.') {
        digits.push('0');
    }
    (digits, "")
}

fn in_radix(text: &str, radix: u32) -> Option<(String, &str)> {
    let body = &text[2..];
    let (digits, suffix) =
        body.split_at(body.find(|c: char| c != '_' && !c.is_digit(radix)).unwrap_or(body.len()));
    Some((whole(digits, radix)?.to_string(), suffix))
}

/// The value of digits that may have underscores among them.
fn whole(digits: &str, radix: u32) -> Option<u128> {
    let mut value = None;
    for digit in digits.chars() {
        if digit != '_' {
            let shifted = u128::checked_mul(value.unwrap_or(0), radix.into())?;
            value = Some(shifted.checked_add(digit.to_digit(radix)?.into())?);
        }
    }
    value
}

/// The text of a string literal, plain or raw. The compiler has already checked its escapes.
pub(crate) fn string(token: Option<&TokenTree>) -> Option<String> {
    let Some(TokenTree::Literal(literal)) = token else { return None };
    let source = literal.to_string();
    if let Some(raw) = source.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.to_owned());
    }
    let (mut rest, mut text) = (source.strip_prefix('"')?.strip_suffix('"')?, String::new());
    while let Some((plain, escape)) = rest.split_once('\\') {
        text.push_str(plain);
        let coded = |digits: &str| char::from_u32(u32::try_from(whole(digits, 16)?).ok()?);
        let (kind, after) = escape.split_at_checked(1)?;
        let (c, after) = match kind {
            "n" => (Some('\n'), after),
            "r" => (Some('\r'), after),
            "t" => (Some('\t'), after),
            "0" => (Some('\0'), after),
            "x" => after.split_at_checked(2).map(|(digits, after)| (coded(digits), after))?,
            "u" => after
                .strip_prefix('{')?
                .split_once('}')
                .map(|(digits, after)| (coded(digits), after))?,
            "\n" => (None, after.trim_start_matches([' ', '\t', '\n', '\r'])),
            _ => (kind.chars().next(), after),
        };
        text.extend(c);
        rest = after;
    }
    Some(text + rest)
}
