//! Saying in words how the texts of a line were read.

use units::__private::internal::Escaped;
use units::text::Explanation;

/// Which readings are shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Shown {
    None,
    Guesses,
    All,
}

impl Shown {
    /// A line for each text that is to be shown. A plain number has nothing to explain.
    pub fn lines(self, explain: impl FnOnce() -> Vec<Explanation>) -> String {
        let explanations = if self == Self::None { Vec::new() } else { explain() };
        let texts = explanations.iter().flat_map(|read| [Some(read), read.target()]).flatten();
        let lines = texts.filter_map(|read| {
            let (text, exact) = (Escaped(read.text()), Escaped(read.exact()));
            if read.is_guess() {
                Some(format!("`{text}` is read as {read}, by a guess; to be exact write `{exact}`"))
            } else {
                let is_shown = self == Self::All && read.text().parse::<f64>().is_err();
                is_shown.then(|| format!("`{text}` is read as {read}"))
            }
        });
        let mut all = String::new();
        add_new(&mut all, lines);
        all
    }
}

/// Adds those of the lines that `all` does not have yet.
pub fn add_new(all: &mut String, lines: impl Iterator<Item: AsRef<str>>) {
    for line in lines {
        if !all.lines().any(|known| known == line.as_ref()) {
            all.extend([line.as_ref(), "\n"]);
        }
    }
}
