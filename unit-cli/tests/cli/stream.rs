//! Lines on standard input.

use crate::program::{Run, feed, piped};
use std::io::{BufRead, BufReader, Write};

#[test]
fn every_encoding_and_line_end() {
    for mark in ["", "\u{feff}"] {
        for end in ["\n", "\r\n", "\r"] {
            let text = format!("{mark}5 µm to nm{end}{end}# a comment{end}25 °C to K");
            feed(&text).prints("5000\n298.15");
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                feed(text.encode_utf16().flat_map(unit).collect::<Vec<_>>()).prints("5000\n298.15");
            }
        }
    }
    feed("\u{feff}1 m\r\n\u{feff}2 m\r\n\x1a").prints("1 m\n2 m");
    assert_eq!(feed(""), Run { status: 0, out: String::new(), err: String::new() });
}

#[test]
fn a_bad_line_has_its_number_and_the_rest_go_on() {
    let long = "1".repeat(100_000);
    let run =
        feed([b"1 m\r\n\r\n2 metes\r\n3 \x81m\r\n", long.as_bytes(), b"\r\n4 m\r\n5 m\0"].concat());
    assert_eq!((run.status, &*run.out), (1, "1 m\n4 m\n"));
    let errors: Vec<_> = run.err.lines().filter_map(|line| line.strip_prefix("error: ")).collect();
    let starts = [
        "line 3: unknown unit",
        "line 4: expected",
        "line 5: the text is longer than the limit",
        "line 7: expected",
    ];
    assert_eq!(errors.len(), starts.len());
    assert!(errors.iter().zip(starts).all(|(error, start)| error.starts_with(start)), "{errors:?}");
}

#[test]
fn a_line_that_is_not_utf_8_is_windows_1252() {
    feed(b"212 \xb0F to \xb0C\r\n3 \xc2\xb5m to nm\r\n\x965 m\xb2 to dm\xb2")
        .prints("100\n3000\n-500");
}

#[test]
fn broken_utf_16_is_reported() {
    feed(b"\xff\xfe5\0 \0\x00\xd8m\0\n\0").fails(1, "line 1: the text is not valid UTF-16");
    feed(b"\xff\xfe5\0 \0m\0m").fails(1, "line 1: the text is not valid UTF-16");
}

#[test]
fn each_answer_comes_before_the_next_line_is_sent() {
    let mut child = piped().spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap()).lines();
    for (sent, answer) in [("1\n", "1"), ("5 feet to m\r\n1 k", "1.524"), ("m to m\r", "1000")] {
        input.write_all(sent.as_bytes()).unwrap();
        assert_eq!(output.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn endless_input_ends_when_the_reader_leaves() {
    let mut child = piped().spawn().unwrap();
    drop(child.stdout.take());
    let mut input = child.stdin.take().unwrap();
    while input.write_all(b"5 feet to m\n").is_ok() {}
    let run = Run::from(child.wait_with_output().unwrap());
    assert_eq!((run.status, &*run.err), (0, ""));
}

#[test]
fn endless_bad_input_ends_when_the_reader_of_the_messages_leaves() {
    let mut child = piped().spawn().unwrap();
    drop((child.stdout.take(), child.stderr.take()));
    let mut input = child.stdin.take().unwrap();
    // This is many times what a pipe holds.
    let refused = (0..200_000).find_map(|_| input.write_all(b"bad\n").err());
    assert_eq!(refused.map(|error| error.kind()), Some(std::io::ErrorKind::BrokenPipe));
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[cfg(target_os = "linux")]
#[test]
fn memory_does_not_grow_with_the_input() {
    let mut child = piped().spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut peak_after = |batches| {
        for _ in 0..batches {
            input.write_all("5 feet to m\r\n".repeat(1000).as_bytes()).unwrap();
            assert!(output.by_ref().take(1000).all(|line| line.unwrap() == "1.524"));
        }
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let line = status.lines().find(|line| line.starts_with("VmHWM:")).unwrap();
        line.split_whitespace().nth(1).unwrap().parse::<u64>().unwrap()
    };
    let (early, late) = (peak_after(5), peak_after(50));
    assert!(late <= early + 256, "from {early} kB to {late} kB");
    drop(input);
    assert!(child.wait().unwrap().success());
}
