//! The built-in definition files, which share one scope.

macro_rules! topics {
    ($($topic:literal)*) => {
        &[$((concat!($topic, ".txt"), include_str!(concat!("../../definitions/", $topic, ".txt")))),*]
    };
}

/// Names and contents. Where two names are equally near a typo, the earlier is suggested.
pub(super) const FILES: &[(&str, &str)] = topics![
    "prefixes" "si" "dimensions" "numbers" "time" "customary" "kitchen" "mechanical" "thermal"
    "electrical" "process" "navigation" "chemistry" "radiation" "astronomy" "computing" "trades"
    "decibels" "constants" "kinds" "loose"
];

/// The file whose names give way to a prefixed unit of a user's file.
pub(super) const DECIBELS: &str = "decibels.txt";

/// The `@list` lines, which every registry has.
pub(super) const LISTS: &str = include_str!("../../definitions/guesses.txt");

/// Room for the files' lines and spellings, so that start-up does not grow and copy its tables.
pub(super) const DEFINITIONS: usize = 1280;
pub(super) const SPELLINGS: usize = 4096;
