//! Each limit: what is at it works, and what is past it is refused by name.

use crate::support::{Folder, registry};
use std::fmt::Write;
use unit_core::{Error, ErrorKind, Registry, convert};

#[track_caller]
fn assert_past<T: std::fmt::Debug>(result: Result<T, Error>, limit: &str) {
    let error = result.unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Limit | ErrorKind::OutOfRange), "{error:?}");
    assert!(error.message().contains("limit") && error.message().contains(limit), "{error}");
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).fold(String::new(), |mut text, i| {
        writeln!(text, "{}", line(i)).unwrap();
        text
    })
}

fn load(text: &str) -> Result<Registry, Error> {
    text.parse()
}

#[test]
fn length_of_a_text() {
    assert_eq!(convert(&format!("{:<4096}", "1 km"), &format!("{:>4096}", "m")), Ok(1000.0));
    assert_eq!(convert(&format!("0.{} m", "3".repeat(4092)), "m"), Ok(1.0 / 3.0));
    assert!(convert(&"1 m ".repeat(1024), "m").unwrap_err().message().contains("repeats a unit"));
    assert_past(convert(&format!("{:<4097}", "1 km"), "m"), "4 KiB");
    assert_past(convert("1 km", &format!("{:>4097}", "m")), "4 KiB");
    assert_past(load(&format!("a: [1]\nb: a{}", "*a/a".repeat(1024))), "4 KiB");
}

#[test]
fn depth_of_brackets() {
    let nested = |depth| format!("1 {}km{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(convert(&nested(32), "m"), Ok(1000.0));
    assert_past(convert(&nested(33), "m"), "32");
}

#[test]
fn exponents() {
    assert_eq!(convert("1 m^1000/s^(1/1000)", "m^1000*Hz^0.001"), Ok(1.0));
    for unit in ["m^1001", "m^-1001", "m^(1/1001)", "(m^40)^40", "m^600*m^600", "m^99999999999"] {
        assert_past(convert(&format!("1 {unit}"), "m"), "1000");
    }
    assert_eq!(convert("1e9999 qm^333", "m^333"), Ok(1e9));
    assert_past(convert("1e10000 m", "m"), "9999");
}

#[test]
fn size_of_exact_values() {
    assert_past(convert("1 Qm^1000", "m^1000"), "65536");
    assert_eq!(registry("a: [1]\nb: 1e600 a").convert("1e-600 b", "a"), Ok(1.0));
    assert_past(load("a: [1]\nb: 1e700 a"), "2048");
    let squares = lines(100, |i| format!("n{}: n{i}^2", i + 1));
    assert_past(load(&format!("n0: 3\n{squares}")), "2048");
}

#[test]
fn readings_of_one_call() {
    assert_past(convert("1 mw*MM*mv*mj*mn*mpa*mhz*mohm", "m"), "128");
}

#[test]
fn size_of_files() {
    let padded = |size: usize| format!("a: [1] #{}", " ".repeat(size - 8));
    assert_past(load(&padded((16 << 20) + 1)), "16 MiB");
    let folder = Folder::new("size");
    folder.write("big.txt", padded(16 << 20));
    assert_past(folder.load("top.txt", "@import \"big.txt\""), "16 MiB");
}

#[test]
fn number_of_definitions() {
    let error = load(&lines(200_001, |i| format!("u{i}:1"))).unwrap_err();
    assert_eq!(error.location().unwrap().line, 200_001);
    assert_past(Err::<(), _>(error), "200000");
}

#[test]
fn depth_and_number_of_imports() {
    let folder = Folder::new("depth");
    folder.write("0.txt", "a: [1]");
    let mut loads =
        (1..=17).map(|i| folder.load(&format!("{i}.txt"), format!("@import \"{}.txt\"", i - 1)));
    assert!(loads.by_ref().take(16).all(|loaded| loaded.is_ok()));
    assert_past(loads.next().unwrap(), "16");
    let imports =
        lines(1024, |i| format!("@import \"{}\"", folder.write(&format!("e{i}"), "").display()));
    assert_past(folder.load("wide.txt", imports), "1024");
}

#[test]
fn tables_of_a_file() {
    assert!(load(&format!("{}: [1]", "a".repeat(128))).is_ok());
    assert_past(load(&format!("{}: [1]", "a".repeat(129))), "128");
    let with_count = |most: usize, line: fn(usize) -> String| {
        assert!(load(&format!("a: 1\n{}", lines(most, line))).is_ok());
        assert_past(load(&format!("a: 1\n{}", lines(most + 1, line))), &most.to_string());
    };
    with_count(64, |i| format!("u{i}: [Base{i}]"));
    with_count(256, |i| format!("@prefix p{i}: 2 @in all"));
    with_count(32, |i| format!("@prefix p{i}: 2 @in group{i}"));
    with_count(16, |i| format!("@also a: {}", i + 1));
}

/// Each line needs the one after it, so that all are open at once.
#[test]
fn a_chain_of_100000_definitions_needs_no_stack() {
    let chain = lines(100_000, |i| format!("u{i}: {} u{}", ["2", "0.5"][i % 2], i + 1));
    let small = std::thread::Builder::new().stack_size(256 << 10);
    let result =
        small.spawn(move || registry(&(chain + "u100000: [1]")).convert("1 u1", "u100000"));
    assert_eq!(result.unwrap().join().unwrap(), Ok(0.5));
}

#[test]
fn a_long_cycle_is_found() {
    let cycle = lines(5000, |i| format!("u{i}: u{}", (i + 1) % 5000));
    assert!(load(&cycle).unwrap_err().message().contains("cycle"));
}
