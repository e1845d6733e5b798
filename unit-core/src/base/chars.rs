//! Which characters look alike, and what each may be part of.

/// The one character that stands for all that look like `c`.
pub fn fold(c: char) -> char {
    match c {
        '\t'..='\r' => ' ',
        '\0'..='\x7f' => c,
        '\u{b5}' => 'μ',
        '\u{2126}' => 'Ω',
        '\u{212a}' => 'K',
        '\u{212b}' => 'Å',
        '\u{2206}' => 'Δ',
        'º' | '˚' => '°',
        '\u{2010}'..='\u{2013}' | '\u{2212}' | '\u{fe63}' | '\u{ff0d}' => '-',
        '\u{22c5}' | '\u{2022}' | '\u{2219}' | '\u{2027}' | '\u{30fb}' | '\u{387}' => '·',
        '×' | '\u{2217}' | '\u{2715}' | '\u{2a2f}' => '*',
        '÷' | '\u{2044}' | '\u{2215}' => '/',
        '‘' | '’' | '′' | '´' | 'ʹ' | 'ʼ' => '\'',
        '“' | '”' | '″' | 'ʺ' => '"',
        '％' => '%',
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// Marks of no width, which come along when text is copied from a page or a document.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// Whether a folded character can start a name. Digits and `_` can only go on with one.
pub(crate) fn is_letter(c: char) -> bool {
    match c {
        'a'..='z' | 'A'..='Z' | '%' | '\'' | '"' | '$' => true,
        '\0'..='\x7f' => false,
        '°' | '‰' | '‱' | '℃' | '℉' | '℧' | '☉' | '⊙' | '⊕' => true,
        // The symbols of units in one East Asian character, such as `㎏`.
        '\u{3380}'..='\u{33df}' => true,
        // The signs of currencies.
        '¢'..='¥' | '\u{20a0}'..='\u{20c0}' => true,
        // Combining accents, and subscript digits as in `cmH₂O`.
        '\u{300}'..='\u{36f}' | '₀'..='₉' => true,
        _ => c.is_alphabetic(),
    }
}

/// Adds a folded character to the spelling under which a name is filed.
pub(crate) fn push_to_key(key: &mut crate::base::small_vec::SmallVec<u8, 48>, c: char) {
    let mut buffer = [0; 4];
    let (replaced, text) = match c {
        '℃' => (0, "°C"),
        '℉' => (0, "°F"),
        '\'' if **key == *b"'" => (1, "\""),
        '₀'..='₉' => (0, &"0123456789"[c as usize - '₀' as usize..][..1]),
        _ => match key.last().and_then(|&base| accented(base, c)) {
            Some(letter) => (1, &*letter.encode_utf8(&mut buffer)),
            None => (0, &*c.encode_utf8(&mut buffer)),
        },
    };
    key.truncate(key.len() - replaced);
    text.bytes().for_each(|byte| key.push(byte));
}

/// The Latin-1 letter that a plain one and a combining accent make.
fn accented(base: u8, accent: char) -> Option<char> {
    let (plain, composed) = match accent {
        '\u{300}' => ("AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        '\u{301}' => ("AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"),
        '\u{302}' => ("AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
        '\u{303}' => ("ANOano", "ÃÑÕãñõ"),
        '\u{308}' => ("AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"),
        '\u{30a}' => ("Aa", "Åå"),
        '\u{327}' => ("Cc", "Çç"),
        _ => return None,
    };
    // Each of these takes two bytes.
    composed[2 * plain.find(char::from(base))?..].chars().next()
}

/// The ordinary form of a superscript digit or sign.
pub fn superscript(c: char) -> Option<char> {
    match c {
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁰' | '⁴'..='⁹' => char::from_digit(c as u32 - '⁰' as u32, 10),
        '⁻' | '¯' => Some('-'),
        '⁺' => Some('+'),
        _ => None,
    }
}

/// The ordinary form of a subscript digit.
pub(crate) fn subscript(c: char) -> Option<char> {
    char::from_digit((c as u32).checked_sub('₀' as u32)?, 10)
}

/// The numerator and denominator of a character such as `½`.
pub(crate) fn fraction(c: char) -> Option<(u64, u64)> {
    // The characters from ⅐ to ⅞, in their order.
    const ABOVE: [u64; 15] = [1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const BELOW: [u64; 15] = [7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    match c {
        '¼' => Some((1, 4)),
        '½' => Some((1, 2)),
        '¾' => Some((3, 4)),
        '⅐'..='⅞' => Some(c as usize - '⅐' as usize).map(|i| (ABOVE[i], BELOW[i])),
        _ => None,
    }
}
