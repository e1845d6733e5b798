//! The results, as a Markdown table.

pub fn heading() {
    println!("| what | units | peer | result |\n|---|---|---|---|");
}

pub fn row(what: &str, ours: &str, peer: &str, result: &str) {
    println!("| {what} | {ours} | {peer} | {result} |");
}

/// A row whose result is our time over the peer's.
pub fn ratio(what: &str, ours: f64, (peer, theirs): (&str, f64)) {
    row(what, &time(ours), &format!("{peer}: {}", time(theirs)), &format!("{:.2}×", ours / theirs));
}

/// Seconds, to three digits.
pub fn time(seconds: f64) -> String {
    let scales = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (scale, unit) =
        scales.into_iter().find(|(scale, _)| seconds.abs() >= *scale).unwrap_or((1e-9, "ns"));
    let value = seconds / scale;
    let places = usize::from(value.abs() < 100.0) + usize::from(value.abs() < 10.0);
    format!("{value:.places$} {unit}")
}
