//! The flags, and what they ask for.

use crate::table;
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use clap_complete::Shell;
use std::ffi::OsString;
use std::path::PathBuf;

const USAGE: &str = "\
convert [--units <FILE>] <QUANTITY> [[to|in] <UNIT>]
       convert [--units <FILE>] --list [WORD]
       convert [--units <FILE>] --table <FILE> [--to <NAME=UNIT>]...
       convert [--units <FILE>]";

const EXAMPLES: &str = "\
Examples:
  convert 5 feet to meters        1.524
  convert -40 degF degC           -40
  convert '5 m + 2 ft' to cm      560.96
  convert 5 feet                  1.524 m
  convert --explain 2 TL to mL    how the text was read: 2 teraliters
  convert --list pressure         the units of pressure
  convert --table log.csv         each column with its unit
  convert --table log.csv --to si the table in SI units
  convert < lines.txt             one result for each line
  convert                         a prompt, with variables and completion

Quote text that has * ( ) ' or \" in it, or the shell will take them.
Exit status: 0 on success, 1 for refused input, 2 for bad usage.";

pub struct Arguments {
    pub units: Option<PathBuf>,
    pub is_strict: bool,
    pub explains: bool,
    pub task: Task,
}

pub enum Task {
    Answer(Vec<String>),
    /// Answer the lines of standard input.
    Read,
    List(String),
    Table(Box<table::Request>),
    Completions(Shell),
}

/// `--help` and `--version` come back as errors, as they do from clap.
pub fn parse(arguments: impl Iterator<Item = OsString>) -> Result<Arguments, clap::Error> {
    let matches = command().try_get_matches_from(hide_minus_signs(arguments))?;
    let words = matches.get_many::<String>("words").unwrap_or_default();
    let words: Vec<String> = words.map(|word| word.trim().to_owned()).collect();
    let task = match matches.get_one::<Shell>("completions") {
        Some(&shell) => Task::Completions(shell),
        None if matches.get_flag("list") => Task::List(words.join(" ")),
        None if words.is_empty() => Task::Read,
        None => Task::Answer(words),
    };
    let task = table::Request::of(&matches).map_or(task, |request| Task::Table(request.into()));
    Ok(Arguments {
        units: matches.get_one("units").cloned(),
        is_strict: matches.get_flag("strict"),
        explains: matches.get_flag("explain"),
        task,
    })
}

pub fn completions(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command(), "convert", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

fn command() -> Command {
    let words = Arg::new("words")
        .value_name("QUANTITY")
        .num_args(1..)
        .action(ArgAction::Append)
        .value_hint(ValueHint::Other)
        .help("A quantity or a calculation, and then perhaps the unit to convert it to");
    let units = Arg::new("units")
        .long("units")
        .value_name("FILE")
        .value_parser(value_parser!(PathBuf))
        .allow_hyphen_values(true)
        .value_hint(ValueHint::FilePath)
        .help("Use the units of this definition file");
    let strict = Arg::new("strict")
        .long("strict")
        .action(ArgAction::SetTrue)
        .help("Take exact spellings and first readings only, and never guess");
    let explain = Arg::new("explain")
        .long("explain")
        .action(ArgAction::SetTrue)
        .help("After each result, say in words how the text was read");
    let list = Arg::new("list")
        .long("list")
        .action(ArgAction::SetTrue)
        .help("List the units of a dimension, those that match a word, or all");
    let completions = Arg::new("completions")
        .long("completions")
        .value_name("SHELL")
        .value_parser(value_parser!(Shell))
        .exclusive(true)
        .hide_possible_values(true)
        .help("Print completions for bash, elvish, fish, powershell or zsh");
    Command::new("convert")
        .version(concat!("(", env!("CARGO_PKG_NAME"), ") ", env!("CARGO_PKG_VERSION")))
        .about("Convert between units of measure, and calculate with them")
        .override_usage(USAGE)
        .after_help(EXAMPLES)
        .args([words, units, strict, explain, list, completions])
        .args(table::flags())
}

/// Puts a space before words such as `-40degF` and `-(1+2)`, so that clap takes them for no flags.
/// Its own settings let through either bare numbers alone, or misspelled flags as well.
fn hide_minus_signs(arguments: impl Iterator<Item = OsString>) -> impl Iterator<Item = OsString> {
    let mut is_value = false;
    arguments.map(move |argument| {
        let rest = argument.to_str().and_then(|text| text.strip_prefix('-')).filter(|rest| {
            !is_value && !rest.starts_with('-') && !rest.chars().all(|c| c.is_ascii_alphabetic())
        });
        is_value =
            argument == "--units" || table::TAKES_ANY_VALUE.iter().any(|flag| argument == *flag);
        rest.map(|rest| format!(" -{rest}").into()).unwrap_or(argument)
    })
}
