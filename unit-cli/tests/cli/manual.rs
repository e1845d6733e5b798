//! The examples of `docs/tasks/command-line.md`.

use crate::program::run;
use std::fs;
use std::path::Path;

#[test]
fn each_command_prints_what_the_manual_shows() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/tasks/command-line.md");
    let manual = fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let blocks = manual.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
    let examples: Vec<_> = blocks.flat_map(|block| block.split("\n$ convert ").skip(1)).collect();
    assert!(examples.len() > 10);
    for example in examples {
        let (line, shown) = example.split_once('\n').unwrap();
        let arguments = line.split('"').enumerate().flat_map(|(index, part)| {
            if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() }
        });
        let run = run(&arguments.collect::<Vec<_>>());
        assert_eq!((run.out + &run.err).trim_end(), shown, "{line}");
    }
}
