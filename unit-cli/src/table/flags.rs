//! The flags for tables.

use clap::{Arg, ArgAction, ArgMatches, ValueHint, value_parser};
use std::path::PathBuf;
use units::table::Options;
use units::text::Preferred;

/// The flags whose value may begin with a minus sign.
pub const TAKES_ANY_VALUE: [&str; 5] = ["--table", "--to", "--from", "--missing", "--not-missing"];

pub struct Request {
    pub path: PathBuf,
    pub options: Options,
    pub targets: Vec<Target>,
}

#[derive(Clone)]
pub enum Target {
    /// A column's name, and the unit for it.
    Column(String, String),
    Set(Preferred),
}

pub fn flags() -> Vec<Arg> {
    let flag = |name: &'static str, value: &'static str, help: &'static str| {
        let takes_any = TAKES_ANY_VALUE.iter().any(|flag| flag[2..] == *name);
        let flag = Arg::new(name).long(name).value_name(value).help(help).help_heading("Tables");
        flag.allow_hyphen_values(takes_any).value_hint(ValueHint::Other)
    };
    let table =
        flag("table", "FILE", "List the columns of a table, or convert them; - is standard input");
    let line = || value_parser!(u64).range(1..);
    let repeated = [
        flag("to", "NAME=UNIT", "Convert a column, or with si, metric or us all of them")
            .value_parser(target),
        flag("from", "NAME=UNIT", "State the unit of a column").value_parser(assignment),
        flag("missing", "MARK", "Pass this cell through as a missing value"),
        flag(
            "not-missing",
            "NUMBER",
            "Convert a number such as -999, which loggers write for a missing value",
        ),
    ];
    let single = [
        flag("header", "LINE", "State the line with the names").value_parser(line()),
        flag("unit-line", "LINE", "State the line with the units, or 0 for none")
            .value_parser(value_parser!(u64)),
        flag("first-row", "LINE", "State the line on which the data begin").value_parser(line()),
        flag("separator", "CHARACTER", "State what parts the cells; also tab or space")
            .value_parser(character),
        flag("decimal", "MARK", "State the decimal mark, . or ,")
            .value_parser([".", ","])
            .hide_possible_values(true),
        Arg::new("allow-totals")
            .long("allow-totals")
            .action(ArgAction::SetTrue)
            .help("Convert a row with a label such as Total as any other")
            .help_heading("Tables"),
    ];
    let table = table.value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath);
    let others = repeated.map(|flag| flag.action(ArgAction::Append)).into_iter().chain(single);
    [table.conflicts_with_all(["words", "list", "explain"])]
        .into_iter()
        .chain(others.map(needs_table))
        .collect()
}

/// clap drops a requirement where the flag that is required would conflict, so both are said.
fn needs_table(flag: Arg) -> Arg {
    flag.requires("table").conflicts_with_all(["words", "list"])
}

impl Request {
    pub fn of(matches: &ArgMatches) -> Option<Self> {
        let path = matches.get_one::<PathBuf>("table")?.clone();
        let marks = |name| matches.get_many::<String>(name).unwrap_or_default();
        let mut options =
            marks("missing").fold(Options::new(), |options, mark| options.missing(mark));
        options = marks("not-missing").fold(options, |options, cell| options.not_missing(cell));
        for (name, unit) in matches.get_many::<(String, String)>("from").unwrap_or_default() {
            options = options.unit(name, unit);
        }
        if let Some(&line) = matches.get_one("header") {
            options = options.header_line(line);
        }
        if let Some(&line) = matches.get_one::<u64>("unit-line") {
            options = options.unit_line((line > 0).then_some(line));
        }
        if let Some(&line) = matches.get_one("first-row") {
            options = options.first_row(line);
        }
        if let Some(&separator) = matches.get_one("separator") {
            options = options.separator(separator);
        }
        if let Some(mark) = matches.get_one::<String>("decimal") {
            options = options.decimal_mark(if mark == "," { ',' } else { '.' });
        }
        if matches.get_flag("allow-totals") {
            options = options.allow_totals();
        }
        Some(Self {
            path,
            options,
            targets: matches.get_many("to").unwrap_or_default().cloned().collect(),
        })
    }
}

fn target(text: &str) -> Result<Target, &'static str> {
    let column = || assignment(text).ok().map(|(name, unit)| Target::Column(name, unit));
    let target = Preferred::named(text).map(Target::Set).or_else(column);
    target.ok_or("write NAME=UNIT, or one of the sets si, metric and us")
}

/// A name may have `=` in it, and a unit cannot.
fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let parts =
        text.rsplit_once('=').map(|(name, unit)| (name.trim().to_owned(), unit.trim().to_owned()));
    parts.filter(|(name, unit)| !name.is_empty() && !unit.is_empty()).ok_or("write NAME=UNIT")
}

fn character(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => text.parse().map_err(|_| "write one character, tab or space"),
    }
}
