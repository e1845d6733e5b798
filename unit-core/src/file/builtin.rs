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
    "constants"
];
