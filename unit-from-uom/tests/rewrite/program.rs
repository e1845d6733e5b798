//! The program itself: its flags, its report, and bad input.

use crate::{PACKAGE, Project};
use std::process::Command;

const CODE: &str = "use uom::si::time::day;\nuse uom::si::Unit;\nfn f() { x.value; }\n";

/// Runs it in the project's folder, and gives its output or its error.
fn run(project: &Project, arguments: &[&str]) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_from-uom"));
    let output = command.args(arguments).current_dir(project.root()).output().unwrap();
    match output.status.success() {
        true => Ok(String::from_utf8(output.stdout).unwrap()),
        false => Err(String::from_utf8(output.stderr).unwrap()),
    }
}

#[test]
fn a_dry_run_shows_what_a_real_one_does_and_writes_nothing() {
    let project = Project::new(&[("src/lib.rs", CODE)]);
    let left = "\nTo do by hand:\n- if this is a quantity, `.value` becomes `.into_base()`\n";
    let dry = run(&project, &["--git", "URL", "--dry-run"]).unwrap();
    assert!(dry.contains("-uom = \"0.38\"\n+units = { git = \"URL\" }\n"), "{dry}");
    assert!(dry.contains("+++ src/lib.rs\n@@ -1,3 +1 @@\n-use uom::si::time::day;\n"), "{dry}");
    let counts = "2 files. Lines taken out: 3. Lines put in: 1.\n";
    assert!(dry.ends_with(&format!("Would change {counts}{left}    src/lib.rs:3\n")), "{dry}");
    assert_eq!(project.read("src/lib.rs"), CODE);

    let real = run(&project, &["--git", "URL"]).unwrap();
    assert_eq!(real, format!("Changed {counts}{left}    src/lib.rs:1\n"));
    assert_eq!(project.read("src/lib.rs"), "fn f() { x.value; }\n");
    assert_eq!(run(&project, &["--git", "URL"]).unwrap(), "Nothing to change.\n");
}

#[test]
fn without_an_origin_the_manifest_waits_for_a_later_run() {
    let clone = [("a/.clone/units/Cargo.toml", ""), ("src/lib.rs", "use uom::si::f64::Time;")];
    let project = Project::new(&clone);
    let report = run(&project, &[]).unwrap();
    assert!(report.ends_with("with `--git URL` or `--path CLONE`\n    Cargo.toml:6\n"), "{report}");
    run(&project, &["--path", "a/.clone"]).unwrap();
    assert!(project.read("Cargo.toml").ends_with("\nunits = { path = \"a/.clone/units\" }\n"));
}

#[test]
fn a_file_that_cannot_be_read_is_listed_and_keeps_uom() {
    let broken = "use uom::si::f64::Time;\nfn f( {}\n";
    let project = Project::new(&[("src/lib.rs", broken), ("src/a\u{1b}.rs", "fn")]);
    project.write("src/latin.rs", b"// \xe9");
    let report = run(&project, &["--git", "URL"]).unwrap();
    assert!(report.contains("left as it is: it is not UTF-8\n    src/latin.rs:1\n"), "{report}");
    assert!(report.contains("    src/lib.rs:2\n"), "{report}");
    assert!(report.contains("    src/a\\u{1b}.rs:1\n"), "{report}");
    assert_eq!(project.read("src/lib.rs"), broken);
    assert!(project.read("Cargo.toml").contains("\nuom = "));
}

#[test]
fn what_is_not_the_projects_own_is_not_touched() {
    let others = ["target/out.rs", ".git/a.rs", "vendor/x/lib.rs"];
    let project = Project::new(&[("vendor/x/.cargo-checksum.json", ""), ("src/target/a.rs", CODE)]);
    others.iter().for_each(|path| project.write(path, CODE));
    run(&project, &["--git", "URL"]).unwrap();
    assert_eq!(others.map(|path| project.read(path)), [CODE; 3]);
    assert_eq!(project.read("src/target/a.rs"), "fn f() { x.value; }\n");
}

#[test]
fn a_project_that_cannot_be_switched_is_refused_with_the_reason() {
    let refusal = |manifest: &str, arguments: &[&str]| {
        let project = Project::new(&[("Cargo.toml", manifest), ("src/lib.rs", CODE)]);
        let error = run(&project, arguments).unwrap_err();
        assert_eq!(project.read("src/lib.rs"), CODE);
        error
    };
    let clash = PACKAGE.replace("trip", "units");
    for (error, reason) in [
        (refusal(PACKAGE, &["src"]), "src is not the folder of a project"),
        (refusal(PACKAGE, &["--path", "src"]), "src is not a clone of units"),
        (refusal("[package", &[]), "cannot read Cargo.toml: TOML parse error at line 1"),
        (refusal(&clash, &[]), "the project has a package called `units`"),
        (refusal(PACKAGE, &["--git", "a", "--path", "b"]), "cannot be used with"),
    ] {
        assert!(error.contains(reason), "{error}");
    }
}
