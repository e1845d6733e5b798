//! The macros, called by other macros.

use units::*;

#[test]
fn an_expression_stays_whole() {
    macro_rules! meters {
        ($e:expr) => { qty!($e m) };
    }
    macro_rules! twice {
        ($e:expr) => {
            qty!($e * 2)
        };
    }
    macro_rules! unless {
        ($e:expr) => { qty!(if !$e { 1 m } else { 2 m }) };
    }
    macro_rules! cast {
        ($e:expr) => { qty!($e as f64 m) };
    }
    macro_rules! size {
        ($e:expr) => { qty!($e.abs() m) };
    }
    const FOLDED: Length = meters!(1 + 2);
    let (x, no, yes, n) = (2.0, false, true, 3);
    assert_eq!(FOLDED, qty!(3 m));
    assert_eq!([meters!(x), meters!(x + 1.0), meters!(-2)], [qty!(2 m), qty!(3 m), qty!(-2 m)]);
    assert_eq!(twice!(FOLDED + qty!(1 m)), qty!(8 m));
    assert_eq!(unless!(yes || no), qty!(2 m));
    assert_eq!(unless!(no && yes), qty!(1 m));
    assert_eq!(unless!(yes || n > 0), qty!(2 m));
    assert_eq!(cast!(1 << n), qty!(8 m));
    assert_eq!(size!(-2.0_f64), qty!(2 m));
}

#[test]
fn an_expression_after_an_operator_is_no_unit() {
    macro_rules! scaled {
        ($e:expr) => { [qty!(2 m * $e), qty!(2 m*$e), qty!(2 m * ($e))] };
    }
    let (h, t) = (3.0, 1.0);
    assert_eq!(scaled!(h), [qty!(6 m); 3]);
    assert_eq!(scaled!(h / t), [qty!(6 m); 3]);
    assert_eq!(scaled!(t + 2.0), [qty!(6 m); 3]);
}

#[test]
fn an_expression_is_no_part_of_a_number_or_a_unit() {
    macro_rules! halves {
        ($a:expr, $b:expr) => { [qty!($a/2 dozen), qty!(1/$b dozen), qty!($a/$b dozen)] };
    }
    macro_rules! times_h {
        ($a:expr, $h:ident) => {
            qty!($a * $h)
        };
    }
    macro_rules! written_out {
        ($a:tt, $b:literal) => { [qty!($a/2 dozen), qty!($b/2 dozen)] };
    }
    let (one, two, h) = (1.0, 2.0, 3.0);
    assert_eq!(halves!(1, 2), [1.0 / 24.0; 3]);
    assert_eq!(halves!(one, two), [1.0 / 24.0; 3]);
    assert_eq!(times_h!(5km, h), qty!(15 km));
    assert_eq!(written_out!(1, 1), [6.0; 2]);
}

#[test]
fn literals_and_names() {
    macro_rules! constant {
        ($name:ident = $l:literal $u:ident) => {
const $name: Qty![$u] = qty!($l $u);
            assert_eq!($name.get(unit!($u)).round(), f64::from($l));
        };
    }
    macro_rules! rate {
        ($l:literal $u:ident / $per:ident ^ $n:literal) => { qty!($l $u / $per ^ $n) };
    }
    macro_rules! text {
        ($l:literal) => {
            qty!($l)
        };
    }
    constant!(RUN = 5 km);
    constant!(COLD = -40 degF);
    constant!(FOOT = 12.0 in);
    assert_eq!(COLD, qty!(-40 degC));
    assert_eq!(rate!(2 km / s ^ 2), qty!(2000 m/s^2));
    assert_eq!(rate!(2 km / s ^ -1), qty!(2000 m*s));
    assert_eq!(text!("25 °C"), qty!(77 degF));
}

#[test]
fn a_unit_may_come_as_an_expression() {
    macro_rules! read {
        ($value:expr, $from:expr, $to:expr) => {{
            let quantity: Qty![$from] = qty!($value $from);
            [qty!(quantity in $to), quantity.get(unit!($to))]
        }};
    }
    assert_eq!(read!(36.0, km / h, m / s), [10.0; 2]);
    assert_eq!(read!(1 + 1, km, m), [2000.0; 2]);
    assert_eq!(read!(100, "°C", K), [373.15; 2]);
}

#[test]
fn token_trees_pass_through_two_macros() {
    macro_rules! inner {
        ($($t:tt)*) => { qty!($($t)*) };
    }
    macro_rules! outer {
        ($($t:tt)*) => { inner!($($t)*) };
    }
    let x = 2.0;
    assert_eq!(outer!(x m/s**2 * 3 s), qty!(6 m/s));
    assert_eq!(outer!(1/3 cup), qty!(16 tsp));
    assert_eq!(outer!({ let h = 2.0; 36 km/h * h }), qty!(20 m/s));
    assert_eq!(outer!(12 in in cm), 30.48);
}

#[test]
fn types_patterns_paths_and_statements() {
    mod parts {
        pub struct Rod {
            pub length: units::Length,
        }
    }
    macro_rules! all {
        ($float:ty, $list:ty, $rod:path, $pattern:pat, $name:ident, $statement:stmt, $item:item, $label:lifetime, $block:block) => {
            qty!({
                $item
                $statement;
                let lengths: $list = vec![3 as $float m];
                let rod = $rod { length: lengths[0] };
                let bare: Qty![m, $float] = $label: loop { break $label rod.length };
                match Some(1 m) { $pattern => bare + $name + $block, _ => 0 m }
            })
        };
    }
    let total = all!(
        core::ffi::c_double,
        Vec<Length>,
        parts::Rod,
        Some(found),
        found,
        let extra = more(),
        fn more() -> Length { qty!(10 m) },
        'once,
        { extra }
    );
    assert_eq!(total, qty!(14 m));
}

macro_rules! declare {
    ($(#[$meta:meta])* $visibility:vis $name:ident, $file:literal) => {
        units::system!($(#[$meta])* $visibility mod $name = $file);
    };
}

declare!(pub(crate) money, "files/money.txt");
declare!(#[cfg(any())] pub absent, "files/absent.txt");

#[test]
fn a_macro_declares_a_system() {
    let price: money::Qty![cents] = money::qty!(2 dollars);
    assert_eq!(price.to_string(), "2 USD");
}
