//! The rewrite, on small projects. `tests/peers` checks that its output gives uom's values.

mod code;
mod examples;
mod imports;
mod manifests;
mod program;

use std::fs;
use std::path::Path;
use tempfile::TempDir;
use unit_from_uom::{Origin, Plan};

const PACKAGE: &str = "[package]\nname = \"trip\"\nedition = \"2024\"\n\n";

/// A project in a folder of its own. Unless it brings a manifest, it is one package that uses uom.
struct Project(TempDir);

impl Project {
    fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        project.write("Cargo.toml", format!("{PACKAGE}[dependencies]\nuom = \"0.38\"\n"));
        files.iter().for_each(|(path, text)| project.write(path, text));
        project
    }

    fn root(&self) -> &Path {
        self.0.path()
    }

    fn write(&self, path: impl AsRef<Path>, text: impl AsRef<[u8]>) {
        let path = self.root().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.root().join(path)).unwrap()
    }

    /// Rewrites it, checks that a second run would change nothing, and gives the remarks.
    fn rewrite_with(&self, origin: &Origin) -> Vec<String> {
        let plan = Plan::new(self.root(), Some(origin)).unwrap();
        plan.changes.iter().for_each(|change| self.write(&change.path, &change.new));
        let again = Plan::new(self.root(), Some(origin)).unwrap().changes;
        assert!(again.is_empty(), "{}\nthen became\n{}", again[0].old, again[0].new);
        let remarks = plan.remarks.iter();
        remarks.map(|it| format!("{}:{}: {}", it.path.display(), it.new_line, it.text)).collect()
    }

    fn rewrite(&self) -> Vec<String> {
        self.rewrite_with(&Origin::Git("URL".into()))
    }
}

/// Checks that each remark starts as expected, and that there is no other.
#[track_caller]
fn assert_remarks(found: &[String], expected: &[&str]) {
    let fits = found.iter().zip(expected).all(|(found, start)| found.starts_with(start));
    assert!(fits && found.len() == expected.len(), "{found:#?}");
}

/// Checks the rewrite of a library of one file, and gives the remarks on that file.
#[track_caller]
fn check(before: &str, after: &str) -> Vec<String> {
    let project = Project::new(&[("src/lib.rs", before)]);
    let remarks = project.rewrite();
    assert_eq!(project.read("src/lib.rs"), after);
    remarks.iter().filter_map(|it| Some(it.strip_prefix("src/lib.rs:")?.to_owned())).collect()
}

#[test]
fn the_sample_project_becomes_the_one_that_peers_compiles() {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/peers/switched");
    let read = |side: &str, path: &Path| fs::read_to_string(samples.join(side).join(path)).unwrap();
    let origin = Origin::Path("../../../../units".into());
    let plan = Plan::new(&samples.join("before"), Some(&origin)).unwrap();
    assert_eq!(plan.changes.len(), 6);
    for change in plan.changes {
        let new = change.new.replace("trip-before", "trip-after");
        if std::env::var_os("UPDATE").is_some() {
            fs::write(samples.join("after").join(&change.path), &new).unwrap();
        }
        assert_eq!(new, read("after", &change.path), "to accept this, run with UPDATE=1");
    }
    assert!(plan.remarks.iter().all(|remark| !remark.is_work));
    assert!(Plan::new(&samples.join("after"), Some(&origin)).unwrap().changes.is_empty());
}
