//! Every page is in the index, and every link between pages leads somewhere.

use crate::pages;
use std::fs;

#[test]
fn every_page_is_in_the_index() {
    let (index, docs) = (include_str!("../../docs/README.md"), pages::repository().join("docs"));
    let pages = pages::all();
    let names: Vec<_> = pages.iter().filter_map(|page| page.strip_prefix(&docs).ok()).collect();
    assert!(names.len() > 20);
    for name in names.iter().map(|name| name.to_string_lossy().replace('\\', "/")) {
        assert!(
            name == "README.md" || index.contains(&format!("]({name})")),
            "{name} is not in the index"
        );
    }
}

/// The anchor that a heading gets.
fn anchor(heading: &str) -> String {
    let kept = |c: &char| c.is_alphanumeric() || matches!(c, ' ' | '-' | '_');
    let text = heading.trim_start_matches('#').trim().to_lowercase();
    text.chars().filter(kept).collect::<String>().replace(' ', "-")
}

#[test]
fn links_lead_somewhere() {
    for page in pages::all() {
        let text = fs::read_to_string(&page).unwrap();
        // Text between backticks may look like a link, as the header `Heat [W](TimeStep)` does.
        let prose: String = text.lines().flat_map(|line| line.split('`').step_by(2)).collect();
        let links = prose.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        for link in links.filter(|link| !link.contains("://") && !link.contains(' ')) {
            let (path, section) = link.split_once('#').unwrap_or((link, ""));
            let target = if path.is_empty() { page.clone() } else { page.with_file_name(path) };
            assert!(target.exists(), "{}: {link}", page.display());
            if !section.is_empty() {
                let target = fs::read_to_string(target).unwrap();
                let mut headings = target.lines().filter(|line| line.starts_with('#'));
                assert!(headings.any(|line| anchor(line) == section), "{}: {link}", page.display());
            }
        }
    }
}
