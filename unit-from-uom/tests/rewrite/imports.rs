//! How names are followed from file to file, and what becomes of the imports.

use crate::{Project, assert_remarks, check};

#[test]
fn a_name_is_followed_through_modules_globs_and_crates() {
    let project = Project::new(&[
        ("src/lib.rs", "pub mod prelude;\n#[path = \"far/away.rs\"]\nmod near;\nmod a;"),
        ("src/prelude/mod.rs", "pub use super::near::*;\npub use crate::prelude::*;"),
        ("src/far/away.rs", "pub use uom::si::angle::second as tick;"),
        ("src/a.rs", "use crate::prelude::*;\nmod b;"),
        ("src/a/b.rs", "use super::*;\nfn f() { a.get::<tick>(); }"),
        ("tests/t.rs", "fn f() { a.get::<trip::prelude::tick>(); }"),
    ]);
    assert_remarks(&project.rewrite(), &["src/far/away.rs:1: this file no longer exports"]);
    let inner = "use super::*;\nuse units::unit;\nfn f() { a.get(unit!(arcsecond)); }";
    assert_eq!(project.read("src/a/b.rs"), inner);
    assert_eq!(project.read("tests/t.rs"), "fn f() { a.get(units::unit!(arcsecond)); }");
}

#[test]
fn an_inner_import_hides_an_outer_one_and_a_private_one_is_not_seen() {
    check(
        "mod hidden { use uom::si::angle::minute; }
use hidden::*;
use uom::si::time::*;
fn f() { t.get::<minute>(); }
fn g() { use uom::si::angle::minute; a.get::<minute>(); }",
        "mod hidden { }
use hidden::*;
use units::unit;
fn f() { t.get(unit!(minute)); }
fn g() { a.get(unit!(arcminute)); }",
    );
}

#[test]
fn a_name_that_is_either_of_two_units_is_left() {
    let code = "#[cfg(a)] use uom::si::length::foot as step;
#[cfg(not(a))] use uom::si::length::meter as step;
fn f() { a.get::<step>(); }";
    assert_remarks(&check(code, code), &["3: this is one of several units"]);
}

#[test]
fn a_mixed_import_loses_only_uoms_names() {
    check(
        "use {std::fmt, uom::si::f64::Time, uom::si::time::day};
use self::si::{
    Other, // Stays.
    foot, meter,
    Length,
};
mod si { pub(crate) use uom::si::{f64::Length, length::{foot, meter}}; pub struct Other; }",
        "use {std::fmt};
use units::Time;
use self::si::{
    Other, // Stays.
    Length,
};
mod si { pub(crate) use units::Length; pub struct Other; }",
    );
}

#[test]
fn attributes_go_with_each_part_of_an_import() {
    check(
        "#[cfg(test)]\nuse uom::si::{f32::Time, f64::Mass};\n#[cfg(test)]\nuse uom::ConstZero;\n",
        "#[cfg(test)]\nuse units::Mass;\n#[cfg(test)]\nuse units::f32::Time;\n",
    );
}

#[test]
fn the_modules_of_floats_are_followed_under_any_name() {
    check(
        "use uom::si::f64 as wide;
use uom::si::{self, f32};
fn f(a: wide::Time, b: f32::Time, c: si::f64::Time, d: f32) -> f32 { f32::MAX }",
        "use units as wide;
fn f(a: wide::Time, b: units::f32::Time, c: units::Time, d: f32) -> f32 { f32::MAX }",
    );
}

#[test]
fn a_projects_own_units_and_unit_are_not_taken_for_ours() {
    check(
        "mod units { pub use uom::si::f64::*; }
macro_rules! unit { () => {}; }
use uom::si::f64::Time;
fn f() { t.get::<uom::si::time::day>(); }",
        "mod units { pub use units::*; }
macro_rules! unit { () => {}; }
use ::units::Time;
fn f() { t.get(::units::unit!(day)); }",
    );
}

#[test]
fn no_import_is_added_that_some_builds_would_not_use() {
    check(
        "use std::fmt;\n#[test]\nfn f() { t.get::<uom::si::time::day>(); }",
        "use std::fmt;\n#[test]\nfn f() { t.get(units::unit!(day)); }",
    );
}

#[test]
fn an_import_that_served_only_uom_goes() {
    check(
        "use typenum::{P2, U8};\nfn f(_: U8) { a.powi(P2::new()); }",
        "use typenum::{U8};\nfn f(_: U8) { a.powi::<2>(); }",
    );
}

#[test]
fn only_the_edition_2015_keeps_an_extern_crate() {
    let code = "#[macro_use]\nextern crate uom;\nuse uom::si::f64::Time;\n";
    check(code, "use units::Time;\n");
    let manifest = "[package]\nname = \"old\"\n[dependencies]\nuom = \"0.38\"\n";
    let project = Project::new(&[("Cargo.toml", manifest), ("src/lib.rs", code)]);
    project.rewrite();
    assert_eq!(project.read("src/lib.rs"), "extern crate units;\nuse ::units::Time;\n");
}

#[test]
fn cycles_of_imports_and_aliases_end() {
    let code = "use a as b;\nuse b as a;\nuse c::x as d;\nuse d::y as c;\ntype A = B;\ntype B = A;
mod e { pub use super::f::*; }\nmod f { pub use super::e::*; fn g(_: Unknown) {} }";
    assert_remarks(&check(code, code), &[]);
}
