//! The flags and the exit status.

use crate::program::{Run, command, run, words};
use std::{fs, io};

#[test]
fn a_negative_number_is_no_flag() {
    words("-40 degF degC").prints("-40");
    words("-40degF degC").prints("-40");
    words("-.5e1 m cm").prints("-500");
    words("-(1+2) m").prints("-3 m");
    words("5 - -3").prints("8");
    run(&["-1 ft 6 in", "in"]).prints("-18");
    words("-- -pi").prints("-3.141592653589793");
}

#[test]
fn bad_usage_has_status_2() {
    words("--unit x 5 m").fails(2, "'--units'");
    words("5 m -x").fails(2, "'-x'");
    words("5 m --units").fails(2, "a value is required");
    words("--completions dos").fails(2, "bash");
    words("--completions bash 5 m").fails(2, "cannot be used with");
}

#[test]
fn help_and_version() {
    words("--version").prints(concat!("convert (unit-cli) ", env!("CARGO_PKG_VERSION")));
    let help = words("--help");
    assert_eq!((help.status, &*help.err), (0, ""));
    assert!(help.out.contains("--units <FILE>") && help.out.contains("5 feet to meters"));
}

#[test]
fn completions_name_the_flags() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let Run { status, out, .. } = run(&["--completions", shell]);
        assert!(status == 0 && out.contains("units") && out.contains("list"), "{shell}");
    }
}

#[test]
fn another_definition_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("-1.txt"), "@import builtin\nkeg, kegs: 15.5 gallons").unwrap();
    fs::write(folder.path().join("plain.txt"), "pace: [1 0]\nbeat: [0 1]\nleague: 3000 pace")
        .unwrap();
    let run = |line: &str| {
        Run::from(command().current_dir(&folder).args(line.split(' ')).output().unwrap())
    };
    run("--units -1.txt 2 kegs to gallons").prints("31");
    run("-2 kegs gallons --units=-1.txt").prints("-31");
    run("--units -1.txt --list keg").prints("volume\n  keg    = 15.5 gallons");
    run("--units plain.txt 1 league * cos(0) + 2 pace").prints("3002 pace");
    run("--units plain.txt 5 feet").fails(1, "unknown unit `feet`");
    run("--units absent.txt 5 feet").fails(1, "absent.txt");
}

#[test]
fn list_takes_a_dimension_a_word_or_a_unit() {
    let names = |word: &str| {
        let run = words(format!("--list {word}").trim());
        assert_eq!((run.status, &*run.err), (0, ""));
        let rows = run.out.lines().filter_map(|line| line.strip_prefix("  "));
        rows.map(|row| row.split(' ').next().unwrap().to_owned()).collect::<Vec<_>>()
    };
    for (word, present, absent) in [
        ("pressure", "pascal", "meter"),
        ("Speed", "knot", "meter"),
        ("angular velocity", "rpm", "knot"),
        ("gallon", "imperial_gallon", "liter"),
        ("ton", "short_ton", "newton"),
        ("furl", "furlong", "meter"),
        ("km/h", "knot", "meter"),
    ] {
        let names = names(word);
        let has = |wanted| names.iter().any(|name| name == wanted);
        assert!(has(present) && !has(absent), "{word}: {names:?}");
    }
    assert_eq!(names("").len(), units::Registry::builtin().units().count());
    assert!(words("--list angular jerk").out.contains("rad/s^3"));
    words("--list qqqq").fails(1, "no dimension or unit matches `qqqq`");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for line in ["5 feet", "--list", "--help", "--completions bash"] {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let run = Run::from(command().args(line.split(' ')).stdout(writer).output().unwrap());
        assert_eq!((run.status, &*run.err), (0, ""), "{line}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported() {
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    Run::from(command().arg("5 feet").stdout(full).output().unwrap()).fails(1, "cannot write");
}

#[cfg(unix)]
#[test]
fn an_argument_must_be_utf_8() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};
    Run::from(command().arg(OsStr::from_bytes(b"5 \xb5m")).output().unwrap()).fails(2, "UTF-8");
}
