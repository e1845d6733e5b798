//! Signed power: `W+1m-2` is `W^1 m^-2`, as the tables of the WMO write it.
//!
//! A `+` after a unit is far more often a sum. So it is a power only in a text where some other
//! name has a bare negative one.

pub(super) fn respelled(text: &str) -> Option<String> {
    let is_power = |&(at, _): &(usize, &str)| {
        let mut before = text[..at].chars().rev();
        // The `e` of `1e+3` is no name.
        let follows_name = match (before.next(), before.next()) {
            (Some('e' | 'E'), Some('0'..='9' | '.')) => false,
            (last, _) => last.is_some_and(char::is_alphabetic),
        };
        follows_name && text[at + 1..].starts_with(|c: char| c.is_ascii_digit())
    };
    let mut signs = text.match_indices('+').filter(is_power).peekable();
    signs.peek().and_then(|_| text.match_indices('-').find(is_power))?;
    let mut respelled = text.to_owned();
    signs.for_each(|(at, _)| respelled.replace_range(at..=at, "^"));
    Some(respelled)
}
