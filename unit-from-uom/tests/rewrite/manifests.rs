//! `Cargo.toml`.

use crate::{PACKAGE, Project, assert_remarks};
use unit_from_uom::Origin;

const MOVED: &str = "use uom::si::f64::Time;";
const LEFT: &str = "use uom::si::u32::Time;";

#[track_caller]
fn check(code: &str, before: &str, after: &str) {
    for ending in ["\n", "\r\n"] {
        let manifest = |rest: &str| format!("{PACKAGE}{rest}").replace('\n', ending);
        let project = Project::new(&[("Cargo.toml", &manifest(before)), ("src/lib.rs", code)]);
        project.rewrite();
        assert_eq!(project.read("Cargo.toml"), manifest(after));
    }
}

#[test]
fn the_entry_keeps_its_form_and_what_its_features_gave() {
    check(
        MOVED,
        "[dependencies]\nuom = { version = \"0.36\", default-features = false, features = [\n  \"si\", \"use_serde\",\n] } # Why.\nz = \"1\"\n",
        "[dependencies]\nunits = { git = \"URL\", default-features = false, features = [\"serde\"] } # Why.\nz = \"1\"\n",
    );
    check(
        MOVED,
        "[target.'cfg(unix)'.dev-dependencies.uom]\nversion = \"0.38\"\nfeatures = [\"std\"]\n\n[lib]\n",
        "[target.\"cfg(unix)\".dev-dependencies.units]\ngit = \"URL\"\nfeatures = [\"std\"]\n\n[lib]\n",
    );
    check(
        MOVED,
        "[dependencies]\nuom.version = \"0.38\"\nnum-traits = \"0.2\"\nuom.features = [\"f32\"]\n",
        "[dependencies]\nunits = { git = \"URL\", features = [\"num-traits\"] }\nnum-traits = \"0.2\"\n",
    );
}

#[test]
fn uom_is_found_under_another_name() {
    let manifest = format!("{PACKAGE}[dependencies]\nsi-units = {{ package = \"uom\" }}\n");
    let code = "use si_units::si::f64::Time;";
    let project = Project::new(&[("Cargo.toml", &manifest), ("src/lib.rs", code)]);
    project.rewrite();
    assert_eq!(project.read("src/lib.rs"), "use units::Time;");
    assert!(project.read("Cargo.toml").ends_with("[dependencies]\nunits = { git = \"URL\" }\n"));
}

#[test]
fn the_packages_features_lead_to_units() {
    check(
        MOVED,
        "[dependencies]\nuom = { optional = true }\n[features]\na = [\"uom/f32\", \"dep:uom\", \"uom?/serde\"]\n",
        "[dependencies]\nunits = { git = \"URL\", optional = true }\n[features]\na = [\"dep:units\", \"units?/serde\"]\n",
    );
    check(
        MOVED,
        "[features]\ndefault = [\"uom\"]\n[dependencies]\nuom = { optional = true }\n",
        "[features]\nuom = [\"dep:units\"]\ndefault = [\"uom\"]\n[dependencies]\nunits = { git = \"URL\", optional = true }\n",
    );
}

#[test]
fn uom_stays_until_no_code_needs_it() {
    let before = "[dependencies]\nuom = \"0.38\"\n[features]\nstd = [\"uom/std\"]\n";
    let both = "[dependencies]\nunits = { git = \"URL\" }\nuom = \"0.38\"\n[features]\nstd = [\"uom/std\", \"units/std\"]\n";
    let after = "[dependencies]\nunits = { git = \"URL\" }\n[features]\nstd = [\"units/std\"]\n";
    check(LEFT, before, both);
    check("", both, after);
}

#[test]
fn each_member_of_a_workspace_gets_what_it_needs() {
    let member = |name: &str, dependency: &str| {
        format!(
            "[package]\nname = \"{name}\"\nedition.workspace = true\n[dependencies]\n{dependency}\n"
        )
    };
    let project = Project::new(&[
        ("Cargo.toml", "[workspace.dependencies]\nuom = \"0.38\"\n"),
        ("a/Cargo.toml", &member("the-model", "uom.workspace = true")),
        ("a/src/lib.rs", "pub use uom::si::time::day;"),
        ("b/Cargo.toml", &member("b", "the-model.path = \"../a\"")),
        ("b/src/main.rs", "fn main() { t.get::<the_model::day>(); }"),
        ("c/Cargo.toml", &member("c", "uom = \"0.38\"")),
        ("d/Cargo.toml", &member("d", "")),
        ("d/src/lib.rs", "fn f() { a.value; b.get::<c>(); }"),
    ]);
    let remarks = project.rewrite_with(&Origin::Path("../units".into()));
    assert_remarks(&remarks, &["a/src/lib.rs:1: this file no longer exports"]);
    let shared = "[workspace.dependencies]\nunits = { path = \"../units\" }\n";
    assert_eq!(project.read("Cargo.toml"), shared);
    assert_eq!(project.read("a/Cargo.toml"), member("the-model", "units = { workspace = true }"));
    let added = "units = { workspace = true }\nthe-model.path = \"../a\"";
    assert_eq!(project.read("b/Cargo.toml"), member("b", added));
    assert_eq!(project.read("c/Cargo.toml"), member("c", "units = { path = \"../../units\" }"));
    assert_eq!(project.read("d/Cargo.toml"), member("d", ""));
}
