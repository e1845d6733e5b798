//! Generated lines, from fixed seeds.

use crate::program::{answers, feed};
use fastrand::Rng;

#[test]
fn any_line_gets_one_result_or_one_message() {
    let pieces: Vec<_> = "1|2|10|0|.5|1e3|2,5|½|m|ft|in|s|h|K|degC|pi|%|'|\"|x|v|ans|per|square|to\
        |sqrt(|min(|sin(|(|)|+|-|*|/|^|**|²|⁻|×|·|,|=|.|{|_|米|\u{301}|\u{a0}|\x1b| | | | | | | | "
        .split('|')
        .collect();
    let mut rng = Rng::with_seed(1);
    let mut line = || (0..rng.usize(1..10)).map(|_| *rng.choice(&pieces).unwrap()).collect();
    let lines: Vec<String> = (0..1000).map(|_| line()).collect();
    let lines: Vec<_> = lines.into_iter().filter(|line| !line.trim().is_empty()).collect();
    let run = feed(format!("v = 2 m\nh = 3\n{}", lines.join("\n")));
    let refused = run.err.lines().filter(|line| line.starts_with("error: line ")).count();
    assert_eq!(run.status, 1, "{:?}", run.err.lines().rev().take(4).collect::<Vec<_>>());
    assert_eq!(run.out.lines().count() + refused, lines.len() + 2);
    assert!(!run.err.contains('\x1b'));
}

/// Sums of products of lengths, against the same sums in whole millimeters.
#[test]
fn calculations_agree_with_integer_arithmetic() {
    let lengths = [("7 mm", 7), ("3cm", 30), ("1 m 5 cm", 1050), ("1/2 m", 500), ("5 in", 127)];
    let mut rng = Rng::with_seed(2);
    let cases: Vec<_> = (0..300)
        .map(|_| {
            let (mut line, mut total) = ("0 m".to_owned(), 0);
            for _ in 0..rng.usize(1..5) {
                let ((text, size), n) = (rng.choice(lengths).unwrap(), rng.i64(2..9));
                let (term, value) = match rng.u8(..5) {
                    0 => (format!("{n} * {text}"), n * size),
                    1 => (format!("{text}*{n}"), n * size),
                    2 => (format!("{text} / {n} * {n}^2"), n * size),
                    3 => (format!("{n} s * {text} / 1 s"), n * size),
                    _ => (format!("({text} - {n} mm)"), size - n),
                };
                let (sign, factor) = rng.choice([('+', 1), ('-', -1)]).unwrap();
                (line, total) = (format!("{line} {sign} {term}"), total + factor * value);
            }
            (line + rng.choice([" to mm", " in mm"]).unwrap(), total.to_string())
        })
        .collect();
    answers(&cases.iter().map(|(line, total)| (&**line, &**total)).collect::<Vec<_>>());
}
