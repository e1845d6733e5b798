//! The page of features has just those of the manifest.

use std::collections::BTreeSet;

#[test]
fn every_feature_is_listed() {
    let manifest: toml::Table = include_str!("../../units/Cargo.toml").parse().unwrap();
    let features = manifest["features"].as_table().unwrap().keys().map(String::as_str);
    let rows = include_str!("../../docs/reference/features.md")
        .lines()
        .filter_map(|line| line.split('|').nth(1));
    let listed: BTreeSet<_> = rows.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    assert_eq!(listed, features.filter(|&name| name != "default").collect());
}
