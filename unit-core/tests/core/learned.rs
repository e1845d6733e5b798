//! A shape such as `1h30m` is read once and remembered, which must change no answer.

use crate::support::registry;
use unit_core::{convert, parse_count, parse_duration};

const NUMBERS: &[&str] = &[
    "0",
    "1",
    "2",
    "4",
    "7",
    "05",
    "12",
    "30",
    "60",
    "256",
    "1.5",
    "0.25",
    "3.",
    "9007199254740993",
];
/// Words, and the targets to try them against.
const KINDS: &[(&[&str], &[&str])] = &[
    (&["y", "w", "d", "h", "m", "s", "ms", "M"], &["s", "min"]),
    (&["Mi", "Gi", "G", "kB", "b"], &["B", "MiB"]),
    (&["k", "K", "n", "F", "mW", "psi", "oz", "cup"], &["ohm", "K", "pF", "dBm", "psig", "mL"]),
];

#[test]
fn a_known_shape_reads_as_a_new_one_does() {
    // Only the built-in registry remembers.
    let (fresh, rng) = (registry("@import builtin"), &mut fastrand::Rng::with_seed(24));
    let mut read = 0;
    for _ in 0..150 {
        let (words, targets) = KINDS[rng.usize(..KINDS.len())];
        let mut shape: Vec<_> = (0..rng.usize(1..4)).map(|_| rng.usize(..words.len())).collect();
        shape.sort_unstable();
        let to = targets[rng.usize(..targets.len())];
        for _ in 0..12 {
            let part = |&word: &usize| [NUMBERS[rng.usize(..NUMBERS.len())], words[word]].concat();
            let text: String = shape.iter().map(part).collect();
            assert_eq!(convert(&text, to), fresh.convert(&text, to), "{text} in {to}");
            assert_eq!(
                parse_count::<u32>(&text, to),
                fresh.parse_count(&text, to),
                "{text} in {to}"
            );
            assert_eq!(parse_duration(&text), fresh.parse_duration(&text), "{text}");
            read += usize::from(convert(&text, to).is_ok());
        }
    }
    assert!(read > 300, "only {read} were read");
}

#[test]
fn a_zero_that_fits_two_readings_settles_neither() {
    assert_eq!(convert("0T", "bit"), Ok(0.0));
    assert_eq!(convert("1T", "bit").unwrap_err().message(), "`T` could be `TB` or `TiB`");
}
