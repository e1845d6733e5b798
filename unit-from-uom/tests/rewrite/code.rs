//! Expressions and types: what is rewritten, what is left alone, and what gets a remark.

use crate::{assert_remarks, check};

#[test]
fn a_rename_depends_on_the_quantity_that_the_unit_is_from() {
    let remarks = check(
        "use uom::si::{angle, time};
fn f() { a.get::<angle::minute>(); t.get::<time::minute>(); }",
        "use units::unit;
fn f() { a.get(unit!(arcminute)); t.get(unit!(minute)); }",
    );
    assert_remarks(&remarks, &[]);
}

#[test]
fn a_name_with_another_size_here_keeps_uoms_size_and_says_so() {
    let remarks = check(
        "fn f() {\n    q.get::<uom::si::length::fathom>();\n}",
        "fn f() {\n    q.get(units::unit!(survey_fathom));\n}",
    );
    assert_remarks(&remarks, &["2: uom's `fathom` is built on the US survey foot"]);
}

#[test]
fn a_unit_prints_as_uoms_symbol_unless_that_is_another_unit_here() {
    let remarks = check(
        "use uom::{fmt::DisplayStyle::*, si::energy::*};
fn f() { a.into_format_args(kilojoule, Abbreviation); }
fn g() { a.into_format_args(btu, Abbreviation); btu::abbreviation(); }",
        r#"use units::unit;
fn f() { a.display(unit!("kJ")); }
fn g() { a.display(unit!(Btu_th)); "Btu"; }"#,
    );
    assert_remarks(&remarks, &["2: this prints at most 15", "3: this prints at most 15"]);
}

#[test]
fn code_that_only_looks_like_uoms_is_left_alone() {
    let code = r#"
struct meter;
struct Gauge { value: f64 }
impl Gauge {
    fn read(&self, other: &Gauge) -> f64 { self.value + other.value }
}
fn f(map: TypeMap) {
    // Length::new::<meter>(1.0)
    let text = "Length::new::<meter>(1.0)";
    let (a, b, c) = (map.get::<Config>(), map.get::<u32>(), Wrapper::new::<f64>(1.0));
    let time = 2.0_f64.powi(3).round();
}"#;
    assert_remarks(&check(code, code), &[]);
}

#[test]
fn a_projects_own_function_that_takes_a_unit_keeps_it() {
    let code = "use uom::si::length::meter;
struct Path;
impl Path {
    fn get<U: uom::si::length::Unit>(&self) -> f64 { todo!() }
}
fn f() { Path::new::<meter>(1.0); path().get::<meter>(); }";
    let expected = ["4: this is generic over uom's types", "6: a unit is a value here"];
    assert_remarks(&check(code, code), &expected);
}

#[test]
fn value_is_rewritten_only_where_a_quantity_is_in_sight() {
    let remarks = check(
        "use uom::si::f64::Mass;
fn f(m: Mass, all: &[Option<Mass>], mut n: Mass) {
    let a = (m * 2.0).value + all[0].unwrap().value;
    n.value.add_assign(1.0);
    { let m = entry(); m.value; }
    for (m, _) in pairs() { m.value; }
    g(&m.value);
}
const fn g(m: Mass) -> f64 { m.value.abs() }",
        "use units::Mass;
fn f(m: Mass, all: &[Option<Mass>], mut n: Mass) {
    let a = (m * 2.0).into_base() + all[0].unwrap().into_base();
    n.as_base_mut().add_assign(1.0);
    { let m = entry(); m.value; }
    for (m, _) in pairs() { m.value; }
    g(m.as_base());
}
const fn g(m: Mass) -> f64 { (*m.as_base()).abs() }",
    );
    assert_remarks(&remarks, &["5: if this is a quantity", "6: if this is a quantity"]);
}

#[test]
fn a_change_to_value_reaches_the_quantity_and_not_a_copy() {
    let own = "trait Bump { fn bump(&mut self); fn bumped(mut self) -> f64; }
macro_rules! double { ($x:expr) => { twice(&mut $x) } }";
    let before = "use uom::si::f64::Mass;
fn f(mut m: Mass) {
    m.value.bump();
    m.value.bumped();
    double!(m.value);
    dbg!(m.value);
    let ref mut a = m.value;
    match m.value { ref mut b if *b > 0.0 => *b = 0.0, _ => {} }
    twice(&mut (m.value));
    (m.value).clone_from(&9.0);
}";
    let after = "use units::Mass;
fn f(mut m: Mass) {
    m.as_base_mut().bump();
    m.into_base().bumped();
    double!(*m.as_base_mut());
    dbg!(m.into_base());
    let ref mut a = *m.as_base_mut();
    match *m.as_base_mut() { ref mut b if *b > 0.0 => *b = 0.0, _ => {} }
    twice(&mut (*m.as_base_mut()));
    (*m.as_base_mut()).clone_from(&9.0);
}";
    assert_remarks(&check(&format!("{before}\n{own}"), &format!("{after}\n{own}")), &[]);
}

#[test]
fn value_is_dropped_only_after_the_sine_of_a_quantity() {
    let remarks = check(
        "use uom::si::f64::Angle;
struct Jet { slope: f64, value: f64 }
fn f(a: Angle, own: Jet) {
    g(a.sin().value, own.sin().value);
    g(other().sin().value, (other().sin() * a.cos()).value);
}",
        "use units::Angle;
struct Jet { slope: f64, value: f64 }
fn f(a: Angle, own: Jet) {
    g(a.sin(), own.sin().value);
    g(other().sin().value, (other().sin() * a.cos()).value);
}",
    );
    assert_remarks(&remarks, &["4: if this is a quantity", "5: if this is a quantity"]);
}

#[test]
fn a_divisor_in_a_const_opens_no_comment() {
    check(
        "use uom::si::f64::Mass;\nconst fn f(m: Mass) -> f64 { 1.0/m.value }",
        "use units::Mass;\nconst fn f(m: Mass) -> f64 { 1.0/(*m.as_base()) }",
    );
}

#[test]
fn the_float_is_spelled_out_only_where_nothing_else_gives_it() {
    check(
        "use uom::{ConstZero, si::f64::Power};
fn f(p: Power) -> Power {
    let a = Power::ZERO;
    let b: Power = Power::ZERO;
    let c = Some(Power::default());
    g(Power::ZERO, p > Power::ZERO, <Power as ConstZero>::ZERO);
    if p < b { Power::ZERO } else { Power::ZERO.max(p) }
}",
        "use units::Power;
fn f(p: Power) -> Power {
    let a = <Power>::ZERO;
    let b: Power = Power::ZERO;
    let c = Some(<Power>::default());
    g(Power::ZERO, p > Power::ZERO, <Power>::ZERO);
    if p < b { Power::ZERO } else { <Power>::ZERO.max(p) }
}",
    );
}

#[test]
fn code_is_found_in_macros_of_any_grammar() {
    check(
        r#"use uom::si::{f32::Length, length::foot};
lazy_static! { static ref A: Vec<uom::si::f32::Time> = vec![Length::new::<foot>(1.0); 3]; }
fn f() { json!({ "é": [a.get::<foot>()] }); quote!(#a.get::<foot>() #(#b.get::<foot>()),*); }
#[case(Length::new::<foot>(2.0))]
fn g() {}"#,
        r#"use units::f32::Length;
use units::unit;
lazy_static! { static ref A: Vec<units::f32::Time> = vec![Length::of(1.0, unit!(foot)); 3]; }
fn f() { json!({ "é": [a.get(unit!(foot))] }); quote!(#a.get(units::unit!(foot)) #(#b.get(units::unit!(foot))),*); }
#[case(Length::of(2.0, units::unit!(foot)))]
fn g() {}"#,
    );
}

#[test]
fn what_is_left_keeps_its_imports_and_is_listed_at_its_new_line() {
    let remarks = check(
        "use uom::si::length::{foot, meter, pes};
use uom::si::mass::gram;
use uom::si::u32::Length;
fn f() {
    Length::new::<meter>(5);
    a.get::<pes>();
    a.fract::<foot>();
    m.get::<gram>();
}
macro_rules! read { ($unit:ty) => { a.get::<$unit>() }; }
ISQ!(uom::si, f32, (centimeter, gram, second, ampere, kelvin, mole, candela));",
        "use uom::si::length::{foot, meter, pes};
use units::unit;
use uom::si::u32::Length;
fn f() {
    Length::new::<meter>(5);
    a.get::<pes>();
    a.fract::<foot>();
    m.get(unit!(gram));
}
macro_rules! read { ($unit:ty) => { a.get::<$unit>() }; }
ISQ!(uom::si, f32, (centimeter, gram, second, ampere, kelvin, mole, candela));",
    );
    let expected = [
        "3: this quantity holds no `f32` or `f64`",
        "5: a unit is a value here and not a type: `unit!(meter)`",
        "5: this quantity holds no `f32` or `f64`",
        "6: `pes` is not built in",
        "7: `q.fract::<U>()` becomes",
        "10: cannot tell which unit `$unit` is",
        "11: these quantities have base units of their own",
    ];
    assert_remarks(&remarks, &expected);
}

#[test]
fn what_compiles_but_may_differ_is_listed() {
    let remarks = check(
        r#"use uom::si::length::meter;
use uom::si::f64::Length;
#[derive(serde::Serialize)]
struct Track { laps: HashMap<String, Length> }
#[derive(serde::Serialize)]
struct Plain { laps: u32 }
fn f() { "1 ch".parse::<Length>(); }
/// See [`uom::si::length`].
fn g() {}"#,
        r#"use units::Length;
#[derive(serde::Serialize)]
struct Track { laps: HashMap<String, Length> }
#[derive(serde::Serialize)]
struct Plain { laps: u32 }
fn f() { "1 ch".parse::<Length>(); }
/// See [`uom::si::length`].
fn g() {}"#,
    );
    let expected =
        ["3: serde would write", "6: this reads our unit language", "7: this text still"];
    assert_remarks(&remarks, &expected);
}

#[test]
fn a_comment_survives_the_code_around_it() {
    check(
        "use uom::si::f32::Time;
const T: Time = Time {
    dimension: PhantomData,
    units: PhantomData,
    value: 60.0, // A minute.
};
fn f(a: uom::si::f32::Angle) -> f32 {
    g(a.sin() // Up.
        .value)
}",
        "use units::f32::Time;
const T: Time = Time::from_base(// A minute.
    60.0);
fn f(a: units::f32::Angle) -> f32 {
    g(a.sin() // Up.
        )
}",
    );
}

#[test]
fn a_byte_order_mark_a_first_line_for_the_shell_and_crlf_stay() {
    for start in ["\u{feff}", "#!/usr/bin/env run\r\n", "#![no_std]\r\n"] {
        check(
            &format!(
                "{start}use uom::si::{{f32::Time, time::day}};\r\nuse uom::si::Unit;\r\nfn é() {{ t.get::<day>(); }}\r\n"
            ),
            &format!(
                "{start}use units::f32::Time;\r\nuse units::unit;\r\nfn é() {{ t.get(unit!(day)); }}\r\n"
            ),
        );
    }
}
