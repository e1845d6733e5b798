//! Finds and reads the files of a project.

use std::path::{Component, Path, PathBuf};
use std::{fs, io};

/// A manifest, a Rust file or a Markdown page.
pub struct File {
    /// Its path from the project's folder.
    pub path: PathBuf,
    /// It is empty if the file is not UTF-8.
    pub text: String,
    pub is_utf8: bool,
}

impl File {
    pub fn is_rust(&self) -> bool {
        self.path.extension().is_some_and(|extension| extension == "rs")
    }

    pub fn is_manifest(&self) -> bool {
        self.path.ends_with("Cargo.toml")
    }

    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }
}

/// Reads the files under `root`, in the order of their paths. Symbolic links are not followed,
/// since they may lead out of the project.
pub fn read(root: &Path) -> Result<Vec<File>, String> {
    let (mut files, mut folders) = (Vec::new(), vec![PathBuf::new()]);
    while let Some(folder) = folders.pop() {
        let place = root.join(&folder);
        for entry in fs::read_dir(&place).map_err(|error| cannot_read(&place, &error))? {
            let entry = entry.map_err(|error| cannot_read(&place, &error))?;
            let (path, place) = (folder.join(entry.file_name()), entry.path());
            let kind = entry.file_type().map_err(|error| cannot_read(&place, &error))?;
            if kind.is_dir() && is_the_projects_own(&place) {
                folders.push(path);
            } else if kind.is_file() && is_wanted(&path) {
                let bytes = fs::read(&place).map_err(|error| cannot_read(&place, &error))?;
                let text = String::from_utf8(bytes);
                files.push(File { path, is_utf8: text.is_ok(), text: text.unwrap_or_default() });
            }
        }
    }
    files.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(files)
}

fn cannot_read(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}", path.display())
}

fn is_wanted(path: &Path) -> bool {
    path.ends_with("Cargo.toml") || path.extension().is_some_and(|end| end == "rs" || end == "md")
}

/// Hidden folders, cargo's output and vendored crates are not.
fn is_the_projects_own(folder: &Path) -> bool {
    let name = folder.file_name().unwrap_or_default();
    let is_hidden = name.as_encoded_bytes().starts_with(b".");
    let is_output = folder.join("CACHEDIR.TAG").exists()
        || (name == "target" && folder.with_file_name("Cargo.toml").exists());
    !is_hidden && !is_output && !folder.join(".cargo-checksum.json").exists()
}

/// The path with its `.` and `..` worked out.
pub fn normal(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for component in path.components() {
        match component {
            Component::ParentDir if result.file_name().is_some() => _ = result.pop(),
            Component::CurDir => {}
            _ => result.push(component),
        }
    }
    result
}

/// The index of the file with this path.
pub fn find(files: &[File], path: &Path) -> Option<usize> {
    let path = normal(path);
    files.binary_search_by(|file| file.path.cmp(&path)).ok()
}
