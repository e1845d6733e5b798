//! The examples in doc comments and in a README.

use crate::{Project, check};

#[test]
fn an_example_keeps_its_marks_and_its_hidden_lines() {
    let before = "    /// ```no_run
    /// # use uom::si::{f32::Time, time::day};
    /// # use uom::si::time::hour;
    /// #
    /// # fn main() {
    /// Time::new::<day>(1.0).get::<hour>(); // 24 é
    /// # }
    /// ```
    ///
    /// ```text
    /// a.get::<hour>()
    /// ```
    fn f() {}
";
    let after = "    /// ```no_run
    /// # use units::f32::Time;
    /// # use units::unit;
    /// #
    /// # fn main() {
    /// Time::of(1.0, unit!(day)).get(unit!(hour)); // 24 é
    /// # }
    /// ```
    ///
    /// ```text
    /// a.get::<hour>()
    /// ```
    fn f() {}
";
    check(before, after);
    check(&before.replace('\n', "\r\n"), &after.replace('\n', "\r\n"));
}

#[test]
fn a_block_comment_has_examples_and_a_string_has_none() {
    check(
        "/**\n * ```\n * use uom::si::f64::Time;\n * ```\n */\nconst A: &str = \"\n/// ```\n/// use uom::si::f64::Time;\n/// ```\";",
        "/**\n * ```\n * use units::Time;\n * ```\n */\nconst A: &str = \"\n/// ```\n/// use uom::si::f64::Time;\n/// ```\";",
    );
}

#[test]
fn a_readme_and_an_included_page_are_rewritten_and_a_change_log_is_not() {
    let page = "# Use\n\n```rust\nuse uom::si::f64::Time;\n```\n";
    let library = "#![doc = include_str!(\"../docs/tour.md\")]";
    let pages = ["README.md", "docs/tour.md", "CHANGELOG.md"];
    let project = Project::new(&[("src/lib.rs", library)]);
    pages.iter().for_each(|path| project.write(path, page));
    project.rewrite();
    let new = "# Use\n\n```rust\nuse units::Time;\n```\n";
    assert_eq!(pages.map(|path| project.read(path)), [new, new, page]);
}
