//! `from-uom`: rewrites a project that uses uom. `docs/tasks/from-uom.md` is its manual.

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use similar::{ChangeTag, TextDiff};
use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use unit_from_uom::{Change, Origin, Plan};

fn command() -> Command {
    let path = |name: &'static str| Arg::new(name).value_parser(value_parser!(PathBuf));
    Command::new("from-uom")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Rewrites a project that uses uom, in place, so that it uses units")
        .arg(path("FOLDER").default_value(".").help("The folder of the package or the workspace"))
        .arg(Arg::new("git").long("git").value_name("URL").help("Depend on units at this URL"))
        .arg(
            (path("path").long("path").value_name("CLONE").conflicts_with("git"))
                .help("Depend on units in this clone of its repository"),
        )
        .arg(
            (Arg::new("dry-run").long("dry-run").action(ArgAction::SetTrue))
                .help("Print the changes, and write nothing"),
        )
}

fn main() -> ExitCode {
    match run(&command().get_matches()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            _ = writeln!(io::stderr(), "error: {}", printable(&error));
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &ArgMatches) -> Result<(), String> {
    let root = arguments.get_one::<PathBuf>("FOLDER").map_or(Path::new("."), PathBuf::as_path);
    let is_dry = arguments.get_flag("dry-run");
    let origin = match arguments.get_one::<PathBuf>("path") {
        Some(folder) => Some(Origin::in_folder(folder, root)?),
        None => arguments.get_one::<String>("git").cloned().map(Origin::Git),
    };
    let plan = Plan::new(root, origin.as_ref())?;
    if !is_dry {
        write(root, &plan.changes)?;
    }
    match io::stdout().write_all(printable(&report(root, &plan, is_dry)).as_bytes()) {
        // The reader has all that it wanted, as `head` has after ten lines.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.map_err(|error| format!("cannot write the report: {error}")),
    }
}

/// A project that is half rewritten has lost the imports that the rest depends on, so this first
/// makes sure that every file can be written.
fn write(root: &Path, changes: &[Change]) -> Result<(), String> {
    let cannot =
        |change: &Change, error| format!("cannot write {}: {error}", change.path.display());
    for change in changes {
        let file = OpenOptions::new().write(true).open(root.join(&change.path));
        file.map_err(|error| cannot(change, error) + "; nothing was changed")?;
    }
    changes.iter().try_for_each(|change| {
        fs::write(root.join(&change.path), &change.new).map_err(|error| cannot(change, error))
    })
}

fn report(root: &Path, plan: &Plan, is_dry: bool) -> String {
    let shown =
        |path: &Path| root.strip_prefix(".").unwrap_or(root).join(path).display().to_string();
    let (mut text, mut removed, mut added) = (String::new(), 0, 0);
    for Change { path, old, new } in &plan.changes {
        let diff = TextDiff::from_lines(old, new);
        removed += diff.iter_all_changes().filter(|line| line.tag() == ChangeTag::Delete).count();
        added += diff.iter_all_changes().filter(|line| line.tag() == ChangeTag::Insert).count();
        if is_dry {
            text += &format!("{}\n", diff.unified_diff().header(&shown(path), &shown(path)));
        }
    }
    text += &match (plan.changes.len(), is_dry) {
        (0, _) => "Nothing to change.\n".to_owned(),
        (files, _) => {
            let verb = if is_dry { "Would change" } else { "Changed" };
            let files = if files == 1 { "1 file".to_owned() } else { format!("{files} files") };
            format!("{verb} {files}. Lines taken out: {removed}. Lines put in: {added}.\n")
        }
    };
    for (heading, is_work) in [("To do by hand", true), ("To check", false)] {
        // Each piece of advice stands once, above the places that it is for.
        let mut places: Vec<(&str, String)> = Vec::new();
        for remark in plan.remarks.iter().filter(|remark| remark.is_work == is_work) {
            let line = if is_dry { remark.old_line } else { remark.new_line };
            let place = format!("    {}:{line}\n", shown(&remark.path));
            match places.iter_mut().find(|(advice, _)| *advice == remark.text) {
                Some((_, lines)) => lines.push_str(&place),
                None => places.push((&remark.text, place)),
            }
        }
        if !places.is_empty() {
            text += &format!("\n{heading}:\n");
        }
        text.extend(places.iter().map(|(advice, lines)| format!("- {advice}\n{lines}")));
    }
    text
}

/// The project's text must not act as commands to a terminal.
fn printable(text: &str) -> String {
    let shown = |c: char| match c.is_control() && !matches!(c, '\n' | '\t') {
        true => c.escape_default().to_string(),
        false => c.to_string(),
    };
    text.replace("\r\n", "\n").chars().map(shown).collect()
}
