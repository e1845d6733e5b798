//! What a `Cargo.toml` says.

mod switch;

pub use switch::{Needs, Origin};

use crate::files::{self, File};
use std::path::{Path, PathBuf};
use toml_edit::{Document, Item, TableLike};

const TABLES: [&str; 3] = ["dependencies", "dev-dependencies", "build-dependencies"];

pub struct Manifest {
    /// The index of its file.
    pub file: usize,
    pub folder: PathBuf,
    pub name: String,
    /// The name by which code refers to its library.
    pub crate_name: String,
    pub is_edition_2015: bool,
    /// The root file of its library, which may not exist.
    pub library: PathBuf,
    /// The root files of its programs, tests, examples and benchmarks.
    pub roots: Vec<PathBuf>,
    pub dependencies: Vec<Dependency>,
    document: Document<String>,
}

pub struct Dependency {
    /// The keys that lead to its table, such as `["workspace", "dependencies"]`.
    table: Vec<String>,
    /// The name under which it is listed.
    pub key: String,
    pub package: String,
}

impl Manifest {
    pub fn read(index: usize, files: &[File]) -> Result<Self, String> {
        let file = &files[index];
        if !file.is_utf8 {
            return Err("it is not UTF-8".into());
        }
        let document = Document::parse(file.text.clone()).map_err(|error| error.to_string())?;
        let field = |table: &str, key: &str| document.get(table)?.get(key);
        let text = |table: &str, key: &str| field(table, key)?.as_str();
        let name = text("package", "name").unwrap_or_default().to_owned();
        let folder = file.folder().to_owned();

        let kinds = ["bin", "test", "example", "bench"].iter();
        let targets = kinds.filter_map(|kind| document.get(kind)?.as_array_of_tables()).flatten();
        let listed = targets.filter_map(|target| Some(folder.join(target.get("path")?.as_str()?)));
        let usual = files.iter().map(|file| file.path.clone());
        let usual = usual.filter(|path| path.strip_prefix(&folder).is_ok_and(is_usual_root));

        Ok(Self {
            file: index,
            crate_name: text("lib", "name").unwrap_or(&name).replace('-', "_"),
            is_edition_2015: field("package", "edition").is_none_or(|e| e.as_str() == Some("2015")),
            library: files::normal(&folder.join(text("lib", "path").unwrap_or("src/lib.rs"))),
            roots: listed.chain(usual).collect(),
            dependencies: dependencies(&document),
            name,
            folder,
            document,
        })
    }

    /// Whether the package itself, and not only its workspace, lists this one.
    pub fn depends_on(&self, package: &str) -> bool {
        self.dependencies.iter().any(|listed| listed.package == package && !listed.is_shared())
    }
}

impl Dependency {
    /// Whether it is there for the members of a workspace to inherit.
    fn is_shared(&self) -> bool {
        self.table[0] == "workspace"
    }
}

/// Whether cargo takes a file for the root of a crate with no word in the manifest.
fn is_usual_root(path: &Path) -> bool {
    let mut folders = ["src/bin", "tests", "examples", "benches"].into_iter();
    let inside = folders.find_map(|folder| path.strip_prefix(folder).ok());
    match inside.map(|inside| inside.components().count()) {
        Some(depth) => depth == 1 || (depth == 2 && path.ends_with("main.rs")),
        None => path == Path::new("src/main.rs") || path == Path::new("build.rs"),
    }
}

fn table<'a>(document: &'a Document<String>, keys: &[String]) -> Option<&'a dyn TableLike> {
    keys.iter().try_fold(document.as_item(), |item, key| item.get(key))?.as_table_like()
}

fn dependencies(document: &Document<String>) -> Vec<Dependency> {
    let targets = document.get("target").and_then(Item::as_table_like);
    let targets = targets.into_iter().flat_map(|targets| targets.iter());
    let mut parents = vec![vec![], vec!["workspace"]];
    parents.extend(targets.map(|(target, _)| vec!["target", target]));

    let mut found = Vec::new();
    for parent in parents {
        for name in TABLES {
            let keys: Vec<String> = parent.iter().chain([&name]).map(|&key| key.into()).collect();
            for (key, item) in table(document, &keys).into_iter().flat_map(|table| table.iter()) {
                let package = item.get("package").and_then(Item::as_str).unwrap_or(key);
                let (key, package) = (key.to_owned(), package.to_owned());
                found.push(Dependency { table: keys.clone(), key, package });
            }
        }
    }
    found
}
