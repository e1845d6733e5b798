//! What the first command of the README builds, beside what the library needs.

use crate::project::{output, repository};
use crate::{Result, report};
use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

pub fn crates() -> Result {
    let readme = fs::read_to_string(repository().join("README.md"))?;
    let command = readme.lines().find(|line| line.starts_with("cargo run"));
    let package = command
        .and_then(|command| command.split_whitespace().skip_while(|word| *word != "-p").nth(1))
        .ok_or("the README has no `cargo run -p PACKAGE`")?;
    // An example is built with the dev-dependencies of its package.
    let (mut built, needed) = (tree(package, "normal,build,dev")?, tree("units", "normal,build")?);
    built.remove(package);
    let others: Vec<&str> = built.difference(&needed).map(String::as_str).collect();
    report::row(
        "dependencies that the README's first command builds",
        &format!("{} crates", built.len()),
        &format!("the library alone: {}", needed.len()),
        &if others.is_empty() { "no others".to_owned() } else { others.join(", ") },
    );
    Ok(())
}

/// The names of a package and of all that it depends on by these kinds of edge.
fn tree(package: &str, edges: &str) -> Result<BTreeSet<String>> {
    let listing = output(
        Command::new("cargo")
            .args(["tree", "--prefix", "none", "-p", package, "--edges", edges])
            .current_dir(repository()),
    )?;
    Ok(listing.lines().filter_map(|line| line.split(' ').next()).map(str::to_owned).collect())
}
