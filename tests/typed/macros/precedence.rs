//! Code that keeps its Rust meaning only if all of Rust's grammar is read.

use crate::assert_close;
use units::*;

const X: Length = qty!(10 m);

#[test]
fn arithmetic_goes_on_after_a_read_out() {
    assert_eq!(qty!(X in m * 2 + (3 ft in m)), 20.9144);
    assert_eq!(qty!(X in m - X in dam * 2), 8.0);
    assert_eq!(qty!(X in m + X + X in m), 30.0);
    assert_eq!(qty!(X in m * 2 + X / 2 in m), 25.0);
    assert_eq!(qty!(X / 4 m in % * 2 + 4 m / X in %), 540.0);
    assert_eq!(qty!(X in m as i32 / 3 + 1), 4);
    assert_eq!(qty!(X in m.round() as i32 / 3), 3);
    assert!(qty!(19 < X in m * 2 && X in m * 2 < 21));
}

#[test]
fn an_inch_can_stand_before_a_remainder() {
    let y = qty!(5 in);
    assert_close!(qty!(12 in % -y), qty!(2 in));
    assert_close!(qty!(12 in % if y > 0 m { y } else { X }), qty!(2 in));
    assert_eq!(qty!(X / 4 m in % - 1), 249.0);
}

#[test]
fn a_reciprocal_in_brackets_may_be_of_a_value() {
    macro_rules! over {
        ($e:expr) => { qty!(2 m * (1 / $e)) };
    }
    let s = 4.0;
    assert_eq!(over!(s), qty!(0.5 m));
    assert_eq!(qty!({ let s = 4.0; 2 m * (1 / s) }), qty!(0.5 m));
    assert_eq!(qty!(2 m * (1/s)), qty!(2 m/s));
}

#[test]
#[allow(clippy::match_single_binding)]
fn a_method_on_a_block_starts_an_expression() {
    assert_eq!(qty!({ match 1 { _ => X }.abs() / 2 / 50 % }), X);
    assert_eq!(qty!({ if X > 5 m { X } else { -X } in cm }), 1000.0);
}

#[test]
fn generic_arguments_are_no_list_of_numbers() {
    fn sum<const A: u8, const B: u8>() -> f64 {
        f64::from(A + B)
    }
    assert_eq!(qty!(sum::<3, 4>().abs() m), qty!(7 m));
}

#[test]
fn any_operand_can_follow_a_remainder() {
    let (a, b) = (7.0, 4.0);
    assert_eq!(qty!((a % if b > 0.0 { b } else { a }) m), qty!(3 m));
    assert_eq!(qty!((a % match b > 0.0 { true => b, false => a }) m), qty!(3 m));
    assert_eq!(qty!((a % { let c = b; c + 1.0 }) m), qty!(2 m));
    assert_eq!(qty!((a % <f64>::MAX) m), qty!(7 m));
    assert_eq!(qty!((a % ::core::primitive::f64::MAX) m), qty!(7 m));
    assert_eq!(qty!(if a % > 5 % { 1 m } else { 2 m }), qty!(1 m));
}

#[test]
fn a_sign_belongs_to_the_value_that_takes_the_unit() {
    assert_eq!(qty!(-2 m.abs()), qty!(2 m));
    assert_eq!(qty!(- -40 degC), qty!(40 degC));
    assert_eq!(qty!(X - 5 ft 2 in), X - qty!(62 in));
}

#[test]
fn fragments_mean_what_they_would_written_out() {
    macro_rules! remainder {
        ($a:expr, $b:expr) => { qty!(($a % -$b) m) };
    }
    macro_rules! remainder_of_tokens {
        ($a:tt, $b:ident) => { qty!(($a % -$b) m) };
    }
    macro_rules! divided {
        ($a:expr, $b:expr) => { qty!(($a % $b) m) };
    }
    macro_rules! scaled {
        ($e:expr) => { qty!(2 m * $e) };
    }
    macro_rules! meters {
        ($b:block) => { qty!($b m) };
    }
    macro_rules! cups {
        ($above:literal, $below:tt) => { qty!($above/$below cup) };
    }
    let (b, h, t) = (4.0, 6.0, 2.0);
    assert_eq!([remainder!(7.0, 4.0), remainder_of_tokens!(7.0, b)], [qty!(3 m); 2]);
    assert_eq!(divided!(7.0, -4.0), qty!(3 m));
    assert_eq!(scaled!((h / t)), qty!(6 m));
    assert_eq!(meters!({ h + t }), qty!(8 m));
    assert_close!(cups!(1, 3), qty!(16 tsp));
}

/// The first two warn, which a snapshot shows.
#[test]
#[rustfmt::skip]
fn the_safe_spellings_keep_their_values() {
    let (power, loss) = (qty!(200 W), 0.25);
    #[allow(deprecated)]
    let warned = (qty!(power * (100% - loss)), qty!([2.0].map(|h| h * 36km/h)));
    assert_eq!(warned, (qty!(150 W), [qty!(20 m/s)]));
    assert_eq!(qty!(power * (100 percent - loss)), qty!(150 W));
    assert_eq!(qty!([2.0].map(|h| h * 36 km/h)), [qty!(20 m/s)]);
    assert_eq!(qty!([2.0].map(|h| 36km / (h))), [qty!(18 km)]);
    assert_eq!(qty!(7.0 % (-loss - 3.75)), 3.0);
}
