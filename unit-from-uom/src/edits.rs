//! Changes to a text, which leave every other byte of it as it is.

use std::ops::Range;

/// New text for a range of bytes.
#[derive(Debug)]
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn replace(range: Range<usize>, text: impl Into<String>) -> Self {
        Self { range, text: text.into() }
    }

    pub fn insert(at: usize, text: impl Into<String>) -> Self {
        Self::replace(at..at, text)
    }

    pub fn delete(range: Range<usize>) -> Self {
        Self::replace(range, "")
    }
}

/// The edits of one file.
pub struct Edits(Vec<Edit>);

impl Edits {
    /// Insertions at one place keep their order. New lines get the line ending that `text` has.
    pub fn new(mut edits: Vec<Edit>, text: &str) -> Self {
        edits.sort_by_key(|edit| (edit.range.start, edit.range.end));
        if text.split_once('\n').is_some_and(|(line, _)| line.ends_with('\r')) {
            for edit in &mut edits {
                edit.text = edit.text.replace("\r\n", "\n").replace('\n', "\r\n");
            }
        }
        Self(edits)
    }

    /// The new text. Deletions may overlap; for any other overlap, the error is its offset.
    pub fn apply(&self, text: &str) -> Result<String, usize> {
        let (mut result, mut done) = (String::new(), 0);
        for edit in &self.0 {
            match text.get(done..edit.range.start) {
                Some(between) => result.push_str(between),
                None if edit.text.is_empty() => {}
                None => return Err(edit.range.start),
            }
            result.push_str(&edit.text);
            done = done.max(edit.range.end);
        }
        Ok(result + &text[done..])
    }

    /// The number of the line that an offset in `text` is on once the edits are made.
    pub fn line_after(&self, text: &str, offset: usize) -> usize {
        let (mut line, mut done) = (line_at(text, offset), 0);
        for edit in self.0.iter().take_while(|edit| edit.range.start < offset) {
            let removed = edit.range.start.max(done)..edit.range.end.max(done).min(offset);
            if edit.range.end <= offset {
                line += edit.text.matches('\n').count();
            }
            done = removed.end;
            line -= text[removed].matches('\n').count();
        }
        line
    }
}

/// The number of the line that an offset is on.
pub fn line_at(text: &str, offset: usize) -> usize {
    text[..offset].matches('\n').count() + 1
}

pub fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |newline| newline + 1)
}

/// Where the line ends, before its line ending.
pub fn line_end(text: &str, offset: usize) -> usize {
    text[offset..].find(['\r', '\n']).map_or(text.len(), |length| offset + length)
}

/// The lines that a range is on, with the last one's line ending.
pub fn whole_lines(text: &str, range: &Range<usize>) -> Range<usize> {
    let end = text[range.end..].find('\n').map_or(text.len(), |length| range.end + length + 1);
    line_start(text, range.start)..end
}

/// Deletes a range with the spaces after it, or with its lines if nothing else is on them.
pub fn delete_tidily(text: &str, range: Range<usize>) -> Edit {
    let lines = whole_lines(text, &range);
    let (before, after) = (&text[lines.start..range.start], &text[range.end..lines.end]);
    match (before.trim().is_empty(), after.trim().is_empty()) {
        (true, true) => Edit::delete(lines),
        (false, true) => Edit::delete(lines.start + before.trim_end().len()..range.end),
        (_, false) => Edit::delete(range.start..lines.end - after.trim_start().len()),
    }
}
