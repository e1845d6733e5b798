//! A project as it is read: its files, its packages and its code.

use crate::files::{self, File};
use crate::manifest::Manifest;
use crate::notes::{Advice, Note};
use crate::source::{Source, examples};
use std::path::Path;

pub struct Project {
    pub files: Vec<File>,
    /// Each `Cargo.toml`. One of a workspace alone counts as a package with no name.
    pub manifests: Vec<Manifest>,
    pub sources: Vec<Source>,
}

impl Project {
    /// Reads the project in `root`. Code that cannot be parsed gets a note.
    pub fn read(root: &Path, notes: &mut Vec<Note>) -> Result<Self, String> {
        if !root.join("Cargo.toml").is_file() {
            let root = root.display();
            return Err(format!("{root} is not the folder of a project: it has no Cargo.toml"));
        }
        let files = files::read(root)?;
        let mut project = Self { manifests: Vec::new(), sources: Vec::new(), files };
        for (index, file) in project.files.iter().enumerate().filter(|(_, f)| f.is_manifest()) {
            match Manifest::read(index, &project.files) {
                Ok(manifest) => project.manifests.push(manifest),
                // A project may keep a template or a broken sample further down.
                Err(_) if file.path != Path::new("Cargo.toml") => {
                    notes.push(Note::new(index, 0, Advice::Unreadable("it is not TOML".into())));
                }
                Err(error) => return Err(format!("cannot read Cargo.toml: {error}")),
            }
        }
        if !project.manifests.iter().any(|manifest| manifest.folder == Path::new("")) {
            return Err("Cargo.toml is a symbolic link, which this program does not edit".into());
        }
        for index in 0..project.files.len() {
            project.read_code(index, notes);
        }
        Ok(project)
    }

    fn read_code(&mut self, index: usize, notes: &mut Vec<Note>) {
        let file = &self.files[index];
        let examples = if !file.is_rust() {
            if self.is_documentation(file) { examples::in_page(&file.text) } else { Vec::new() }
        } else if !file.is_utf8 {
            return notes.push(Note::new(index, 0, Advice::Unreadable("it is not UTF-8".into())));
        } else {
            match Source::of_file(index, &file.text) {
                Ok(source) => self.sources.push(source),
                Err(error) => {
                    let advice = Advice::Unreadable(error.to_string());
                    return notes.push(Note::new(index, error.span().byte_range().start, advice));
                }
            }
            examples::in_comments(&file.text)
        };
        let sources = examples.into_iter().map(|code| Source::of_example(index, &file.text, code));
        self.sources.extend(sources.flatten());
    }

    /// A README, or a page that Rust code includes. Others, such as a change log, may tell of the past.
    pub fn is_documentation(&self, page: &File) -> bool {
        let name = page.path.file_name().unwrap_or_default().to_string_lossy();
        let (quoted, is_page) = (format!("{name}\")"), name.ends_with(".md"));
        let includes = |line: &str| line.contains("include_str!") && line.contains(&quoted);
        let is_included = || self.files.iter().any(|f| f.is_rust() && f.text.lines().any(includes));
        is_page && (name == "README.md" || is_included())
    }

    /// The index of the source that is the whole of a file.
    pub fn source_at(&self, path: &Path) -> Option<usize> {
        let file = files::find(&self.files, path)?;
        self.sources.iter().position(|source| source.file == file && !source.is_example)
    }

    /// The index of the nearest manifest above a file.
    pub fn package_of(&self, file: usize) -> usize {
        let manifests = self.manifests.iter().enumerate();
        let above = manifests.filter(|(_, above)| self.files[file].path.starts_with(&above.folder));
        above
            .max_by_key(|(_, above)| above.folder.components().count())
            .map_or(0, |(index, _)| index)
    }

    /// Whether a package can have uom's quantities: from uom, or through another of the project.
    pub fn meets_uom(&self, package: usize) -> bool {
        let package = &self.manifests[package];
        let mut with_uom = self.manifests.iter().filter(|other| other.depends_on("uom"));
        package.depends_on("uom") || with_uom.any(|other| package.depends_on(&other.name))
    }
}
