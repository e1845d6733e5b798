//! A definition file and all that it imports, read into memory.

use super::decode;
use super::line::{self, Import};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use std::fmt::Write;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Imported files come before their importers, so the one that the user named is last.
#[derive(Default)]
pub(crate) struct Sources {
    pub files: Vec<Source>,
    /// Where each file is on disk, if it was read from there.
    pub paths: Vec<PathBuf>,
    /// Whether the way to some file, from the folder that it is named in, has a symbolic link.
    pub has_link: bool,
    bytes: usize,
}

pub(crate) struct Source {
    pub name: String,
    pub text: String,
    pub imports_builtin: bool,
    pub imports: Vec<usize>,
}

impl Sources {
    /// Reads `path`, which is relative to `folder` and is what messages call the file.
    pub fn read(folder: &Path, path: &Path) -> Result<Self> {
        let mut sources = Self::default();
        sources.add_file(folder, path, &mut Vec::new())?;
        Ok(sources)
    }

    pub fn from_text(text: &str) -> Result<Self> {
        let mut sources = Self::default();
        sources.count(text.len())?;
        sources.add_text("<text>".to_owned(), decode::tidy(text), &mut |_, _| {
            let error = Error::new(ErrorKind::Io, "definitions given as text cannot import a file");
            Err(error.with_help("load them with `Registry::from_path`"))
        })?;
        Ok(sources)
    }

    /// `open` holds the files whose imports are being read.
    fn add_file(&mut self, folder: &Path, path: &Path, open: &mut Vec<PathBuf>) -> Result<usize> {
        let (name, full) = (path.display().to_string(), folder.join(path));
        self.has_link |= full.ancestors().take_while(|&way| way != folder).any(Path::is_symlink);
        let identity = full.canonicalize().unwrap_or_else(|_| full.clone());
        if let Some(known) = self.paths.iter().position(|other| *other == identity) {
            return Ok(known);
        }
        if open.contains(&identity) {
            return Err(Error::new(
                ErrorKind::Definition,
                format!("{} imports itself, in a cycle", Quoted(&name)),
            ));
        }
        if open.len() > limits::IMPORT_DEPTH {
            return Err(limit(format!(
                "imports are nested past the limit of {} deep",
                limits::IMPORT_DEPTH
            )));
        }
        if self.files.len() + open.len() >= limits::FILES {
            return Err(limit(format!(
                "the imports are past the limit of {} files",
                limits::FILES
            )));
        }
        let bytes = self.read_bytes(&full, !open.is_empty()).map_err(|cause| {
            Error::new(
                ErrorKind::Io,
                format!("cannot read `{}`: {cause}", crate::base::error::Escaped(&name)),
            )
        })?;
        self.count(bytes.len())?;
        open.push(identity);
        let beside = path.parent().unwrap_or(Path::new(""));
        self.add_text(name, decode::decode(&bytes), &mut |sources, import| {
            sources.add_file(folder, &beside.join(import), open)
        })?;
        self.paths.push(open.remove(open.len() - 1));
        Ok(self.files.len() - 1)
    }

    /// Stops reading once past the limit. The user may name a pipe, but a file may not import
    /// one, because that could wait for ever.
    fn read_bytes(&self, path: &Path, is_import: bool) -> std::io::Result<Vec<u8>> {
        if is_import && !fs::metadata(path)?.is_file() {
            return Err(std::io::Error::other("it is not a regular file"));
        }
        let (room, mut bytes) = (limits::FILE_BYTES.saturating_sub(self.bytes), Vec::new());
        fs::File::open(path)?.take(room as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn count(&mut self, bytes: usize) -> Result<()> {
        self.bytes += bytes;
        if self.bytes > limits::FILE_BYTES {
            return Err(limit(format!(
                "the definitions are past the limit of {} MiB",
                limits::FILE_BYTES >> 20
            )));
        }
        Ok(())
    }

    fn add_text(
        &mut self,
        name: String,
        text: String,
        import: &mut dyn FnMut(&mut Self, &str) -> Result<usize>,
    ) -> Result<()> {
        let (mut imports_builtin, mut imports, mut start) = (false, Vec::new(), 0);
        for line in text.split('\n') {
            let locate = |error: Error| error.in_file(&name, &text, start);
            match line::import(line).map_err(locate)? {
                Some(Import::Builtin) => imports_builtin = true,
                Some(Import::File(span)) => {
                    let file = import(self, &line[span.clone()])
                        .map_err(|error| locate(error.at(line, span)))?;
                    if !imports.contains(&file) {
                        imports.push(file);
                    }
                }
                None => {}
            }
            start += line.len() + 1;
        }
        self.files.push(Source { name, text, imports_builtin, imports });
        Ok(())
    }

    /// All the files as one string, which `system!` embeds. It never outlives a build.
    pub fn bundle(&self) -> String {
        let mut bundle = String::new();
        for Source { name, text, imports_builtin, imports } in &self.files {
            _ = write!(bundle, "{} {} {}", name.len(), text.len(), usize::from(*imports_builtin));
            for import in imports {
                _ = write!(bundle, " {import}");
            }
            _ = write!(bundle, "\n{name}{text}");
        }
        bundle
    }

    pub fn from_bundle(mut bundle: &str) -> Option<Self> {
        let mut sources = Self::default();
        while !bundle.is_empty() {
            let (header, rest) = bundle.split_once('\n')?;
            let numbers: Vec<usize> =
                header.split(' ').map(|number| number.parse().ok()).collect::<Option<_>>()?;
            let [name, text, builtin, imports @ ..] = &numbers[..] else { return None };
            let (name, rest) = rest.split_at_checked(*name)?;
            let (text, rest) = rest.split_at_checked(*text)?;
            let source = Source {
                name: name.into(),
                text: text.into(),
                imports_builtin: *builtin == 1,
                imports: imports.to_vec(),
            };
            sources.files.push(source);
            bundle = rest;
        }
        Some(sources)
    }
}

fn limit(message: String) -> Error {
    Error::new(ErrorKind::Limit, message)
}
