//! How a refusal is drawn.

use crate::program::{Run, command, run, words};
use std::fs;

/// The line at fault and the line of carets.
fn excerpt(run: &Run) -> Vec<&str> {
    assert_eq!((run.status, &*run.out), (1, ""));
    run.err.lines().filter_map(|line| line.strip_prefix("  ")).collect()
}

#[test]
fn the_cause_the_place_and_advice() {
    let expected = "\
error: unknown unit `metes`
  5 metes to feet
    ^^^^^
help: did you mean `meters`?
";
    assert_eq!(words("5 metes to feet").err, expected);
}

#[test]
fn the_caret_is_under_the_fault() {
    for [line, carets] in [
        ["5 feet to metes", "          ^^^^^"],
        ["1 m + 2 * 3 metes", "            ^^^^^"],
        ["1 + (2 m + 3 kg)", "     ^^^^^^^^^^"],
        ["2 * 3 m to metes", "           ^^^^^"],
        ["x = 2 * sqrt(-1)", "        ^^^^^^^^"],
        ["5 µm +", "      ^"],
    ] {
        assert_eq!(excerpt(&run(&[line])), [line, carets]);
    }
}

#[test]
fn wide_and_combining_characters_do_not_shift_the_caret() {
    assert_eq!(excerpt(&words("5 公里 to m"))[1], "  ^^^^");
    assert_eq!(excerpt(&words("長さ = 5 metes"))[1], "         ^^^^^");
    assert_eq!(excerpt(&words("5 A\u{30a} to metes"))[1], "       ^^^^^");
    assert_eq!(excerpt(&run(&["5\tmetes"])), ["5 metes", "  ^^^^^"]);
}

#[test]
fn a_long_line_is_cut_around_the_fault() {
    let run = run(&[&format!("{0}2 metes + {0}1", "1 + ".repeat(200))]);
    let [line, carets] = excerpt(&run)[..] else { panic!("{run:?}") };
    assert!(line.starts_with('…') && line.ends_with('…') && line.len() < 100, "{line}");
    assert_eq!(line.chars().skip(carets.len() - 5).take(5).collect::<String>(), "metes");
}

#[test]
fn control_characters_are_escaped() {
    assert_eq!(excerpt(&run(&["5 m\x1b[2J"])), ["5 m\\u{1b}[2J", "   ^^^^^^"]);
    for arguments in [
        &["5 m\u{9b}\u{202e}\x07\r"][..],
        &["--\x1b]0;title\x07\r"],
        &["--list", "\x1b[2J"],
        &["--units", "\x1b[2J", "5 m"],
        &["--completions", "\u{9b}2J"],
    ] {
        let Run { status, err, .. } = run(arguments);
        let steers = |c: char| (c.is_control() && c != '\n') || c == '\u{202e}';
        assert!(status > 0 && !err.contains(steers), "{err:?}");
    }
}

#[test]
fn a_fault_in_a_definition_file_has_its_place() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("brew.txt"), "@import builtin\nkeg: 15.5 gallonz\n").unwrap();
    let run = command().current_dir(&folder).args(["--units", "brew.txt", "1 keg"]).output();
    let run = Run::from(run.unwrap());
    run.fails(1, "error: brew.txt:2:11: unknown unit `gallonz`\n");
    assert_eq!(excerpt(&run), ["keg: 15.5 gallonz", "          ^^^^^^^"]);
}
