//! A variable that is bound inside `qty!` ends a unit, within its scope and nowhere else. Each of
//! these has the name of a unit, so that a wrong reading has another type.

use units::*;

const SIX: Length = qty!(6 m);

#[test]
fn each_kind_of_binding() {
    let (some, mut stack) = (Some(3.0), vec![3.0]);
    assert_eq!(qty!({ let h = 3.0; 2 m * h }), SIX);
    assert_eq!(qty!({ let (_, [h, ..]) = (0, [3.0, 0.0]); 2 m * h }), SIX);
    assert_eq!(qty!({ let Some(h) = some else { panic!() }; 2 m * h }), SIX);
    assert_eq!(qty!({ const H: f64 = 3.0; 2 m * H }), SIX);
    assert_eq!(qty!({ fn f(_: u8, h: f64) -> Length { 2 m * h } f(0, 3.0) }), SIX);
    assert_eq!(qty!(some.map(|h| 2 m * h)), Some(SIX));
    assert_eq!(qty!(some.map(|h: f64| (h, 2 m * (h + 0)).1)), Some(SIX));
    assert_eq!(qty!(if let Some(h) = some { 2 m * h } else { 0 m }), SIX);
    assert_eq!(qty!(if let Some(h) = some && 2 m * h == SIX { SIX } else { 0 m }), SIX);
    assert_eq!(qty!(match some { Some(h) if 1 m * h > 0 m => 2 m * h, _ => 0 m }), SIX);

    let mut total = Length::ZERO;
    qty!(while let Some(h) = stack.pop() { total += 1 m * h });
    qty!(for h in [1.0, 2.0] { total += 1 m * h });
    assert_eq!(total, SIX);
}

#[rustversion::since(1.95)]
#[test]
fn a_guard_binds() {
    let some = Some(3.0);
    assert_eq!(qty!(match 0 { 0 if let Some(h) = some => 2 m * h, _ => 0 m }), SIX);
}

#[test]
fn self_is_a_value() {
    trait Laps {
        fn laps(self) -> Length;
    }
    impl Laps for f64 {
        fn laps(self) -> Length {
            qty!(400 m * self + self mm)
        }
    }
    assert_eq!(1000.0.laps(), qty!(400_001 m));
}

#[test]
fn outside_its_scope_the_name_is_a_unit() {
    let (speed, some) = (qty!(2 m/s), Some(3.0));
    assert_eq!(qty!({ let s = 2 m / s; s }), speed);
    assert_eq!(qty!((|s: f64| s, 2 m / s).1), speed);
    assert_eq!(qty!({ for s in [1] { assert_eq!(s, 1) } 2 m / s }), speed);
    assert_eq!(qty!({ { let s = 1; assert_eq!(s, 1) } 2 m / s }), speed);
    assert_eq!(qty!({ if let Some(s) = some { assert_eq!(s, 3.0) }; 2 m / s }), speed);
    assert_eq!(qty!(if let Some(s @ 9.0..) = some { s m/s } else { 2 m / s }), speed);
    assert_eq!(qty!(match some { Some(s) if s < 0.0 => { 0 m/s } _ => 2 m / s }), speed);
    assert_eq!(qty!({ let s = 4.0; (s / 2) m/s }), speed);
}

#[test]
fn types_and_fields_bind_nothing() {
    struct Particle {
        m: f64,
    }
    fn torque<const N: usize>() -> Torque {
        qty!({ let arms: [f64; N] = [2.0; N]; arms[0] m * N })
    }
    assert_eq!(torque::<3>(), qty!(2 J));
    let particle = Particle { m: 2.0 };
    assert_eq!(qty!({ let Particle { m: x } = particle; x N * m }), qty!(2 J));
    assert_eq!(qty!({ let Particle { m } = particle; 1 N * m }), qty!(2 N));
}
