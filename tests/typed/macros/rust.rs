//! Ordinary Rust inside `qty!`.

use std::collections::HashMap;
use std::ops::Mul;
use units::*;

#[test]
fn closures_and_method_chains() {
    let (xs, lengths) = ([1.0, 2.0, 3.0], [qty!(1 m), qty!(3 km)]);
    assert_eq!(qty!(xs.iter().map(|x| x km).sum::<Length>() / 3), qty!(2 km));
    assert_eq!(qty!(lengths.iter().map(|d| d in m).collect::<Vec<_>>()), [1.0, 3000.0]);
    assert_eq!(qty!(lengths.iter().filter(|&&d| d > 2 m).count()), 1);
    assert_eq!(qty!(xs.iter().fold(0 m, |sum, &x| sum + x m)), qty!(6 m));
    assert_eq!(qty!(None.unwrap_or_else(|| xs.iter().sum::<f64>() m - 1 m)), qty!(5 m));
    assert_eq!(xs.map(qty!(move |x: f64| -> Length { x km }))[1], qty!(2 km));
    assert_eq!(qty!((3 m).hypot(4 m).clamp(0 m, 10 m).max(1 ft)), qty!(5 m));
    assert_eq!(qty!((2 m).powi::<2>() / 2), qty!(2 m^2));
}

#[test]
fn branches() {
    let x = qty!(6 m);
    let pick = |k: i32| qty!(if k < 0 { 1 m } else if k == 0 { x / 2 } else { -x });
    assert_eq!([-1, 0, 1].map(pick), [qty!(1 m), qty!(3 m), qty!(-6 m)]);

    let arms = |k: Option<i32>| {
        qty!(match k {
            Some(0 | 1) => x / 2,
            Some(n @ 2..=5) if x > 5 m => { f64::from(n) km }
            Some(-1) => -1 m,
            Some(_) | None => x * 2,
        })
    };
    let results = [Some(1), Some(2), Some(-1), None].map(arms);
    assert_eq!(results, [qty!(3 m), qty!(2 km), qty!(-1 m), qty!(12 m)]);
}

#[test]
fn a_branch_may_give_a_word_or_a_count() {
    let v = qty!(6 m/s);
    assert_eq!(qty!(if v > 5 m/s { "fast" } else { "slow" }), "fast");
    assert_eq!(qty!(if v < 5 m/s { 1 } else { -1 }), -1_i32);
    assert_eq!(qty!(match v > 5 m/s { true => 7, false => 0 }), 7_u8);
}

#[test]
fn a_branch_may_be_an_operand() {
    let (on, k, x) = (true, 1, qty!(2 m));
    assert_eq!(qty!(if on { 1 m } else { 2 m } * 3), qty!(3 m));
    assert_eq!(qty!((if on { x } else { -x } * 3 m)), qty!(6 m^2));
    assert_eq!(qty!(Some(match k { 0 => -x, _ => x } - 50 cm)), Some(qty!(1.5 m)));
    assert_eq!(qty!((if on { 1 } else { 2 }) km), qty!(1 km));
    assert_eq!(qty!((match k { 0 => 1, _ => 2 }) km), qty!(2 km));
    assert_eq!(qty!(2 m * if on { 3 } else { 4 }), qty!(6 m));
    assert_eq!(qty!(2 m * { let y = 1.5; y + 1 }), qty!(5 m));
    assert_eq!(qty!(2 m * const { 1.0 + 2.0 }), qty!(6 m));
    assert_eq!(qty!(if match k { 0 => false, _ => on } { 1 m } else { 2 m } * 2), qty!(2 m));
}

#[test]
fn loops() {
    let (mut total, mut laps) = (Length::ZERO, 0);
    qty!(for i in 1..=3 { total += f64::from(i) m });
    qty! {
        for step in [1 m, 2 m] { total += step }
        while total < 12 m { total += 1 m; laps += 1 }
    }
    assert_eq!((total, laps), (qty!(12 m), 3));

    let found = qty!('search: loop {
        for (i, &x) in [1.0, 5.0].iter().enumerate() {
            if i == 0 { continue }
            total -= (if x > 9.0 { break } else { x }) m;
            if x m > 2 m { break 'search x km }
        }
    });
    assert_eq!((found, total), (qty!(5 km), qty!(7 m)));
}

#[test]
fn statements_that_end_without_a_semicolon() {
    let (mut count, x) = (0, 2.0);
    let length = qty! {
        if x > 1.0 { count += 1 }
        x km
    };
    let cold = qty!({
        if x > 1.0 { count += 1 }
        -40 degC
    });
    let mut total = qty!(1 m);
    let place = &mut total;
    qty!({
        match count { 0 => {} _ => count += 1 }
        *place = 5 m;
    });
    assert_eq!((length, cold, total, count), (qty!(2 km), qty!(-40 degF), qty!(5 m), 3));
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Plank {
    length: Length,
    count: f64,
}

impl Mul<Length> for Plank {
    type Output = Area;

    fn mul(self, width: Length) -> Area {
        qty!(self.length * self.count * width)
    }
}

#[test]
fn struct_literals_and_patterns() {
    let count = 2.0;
    let plank = qty!(Plank { length: 2 m + 50 cm, count });
    assert_eq!(plank, Plank { length: qty!(2.5 m), count: 2.0 });
    assert_eq!(qty!(Plank { length: 1 m, ..plank } * 3 m), qty!(6 m^2));
    assert_eq!(qty!(Plank { count, ..Default::default() }.count km), qty!(2 km));
    assert_eq!(qty!((2 m) * Plank { length: 3 m, count }.length), qty!(6 m^2));
    let some = Some(plank).map(|plank| (plank, 1)).unwrap();
    assert_eq!(
        qty!(if let (Plank { length, .. }, 1) = some { length } else { 0 m } * 2),
        qty!(5 m)
    );
}

#[test]
fn paths_casts_and_references() {
    let (n, bytes, x) = (3_u32, [1_u8, 2], 2.0);
    let (reference, boxed, length) = (&x, Box::new(x), qty!(4 m));
    assert_eq!(qty!(n as f64 m), qty!(3 m));
    assert_eq!(qty!((n / 2 + 1) as f64 m), qty!(2 m));
    assert_eq!(qty!(f64::from(bytes[n as usize - 2]) m * 2), qty!(4 m));
    assert_eq!(qty!("1.5".parse::<f64>().unwrap() km), qty!(1500 m));
    assert_eq!(qty!(<f64 as Default>::default() degC), qty!(273.15 K));
    assert_eq!(qty!(HashMap::<u8, Length>::from([(1, 2 m)])[&1] * 2), length);
    assert_eq!(qty!(*reference m + reference m), length);
    assert_eq!(qty!(2 m * *boxed), length);
    assert!(qty!([length].contains(&4 m)));
    assert_eq!(qty!(&length in cm), 400.0);
}

#[test]
fn the_question_mark_and_early_returns() {
    fn read(text: &str) -> Result<Length, std::num::ParseFloatError> {
        qty!({
            let Some((a, b)) = text.split_once(' ') else { return Ok(0 m) };
            Ok(a.parse::<f64>()? km + b.parse::<f64>()? m)
        })
    }
    assert_eq!(read("1 20"), Ok(qty!(1020 m)));
    assert_eq!(read("1"), Ok(qty!(0 m)));
    assert_eq!(read("1 x"), Err("x".parse::<f64>().unwrap_err()));
}

#[test]
fn awaiting() {
    let waiting = async { qty!(std::future::ready(2.0).await km + async { 5 m }.await) };
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    assert_eq!(std::pin::pin!(waiting).poll(&mut context), qty!(2005 m).into());
}

#[test]
fn comparisons_and_ranges() {
    let (x, flags) = (qty!(3 m), 6_u8);
    assert!(qty!(1 m < x && x <= 3 m && x != 2 m && !(x == 4 m || x.is_nan()) || x == 0 m));
    assert!(qty!((1 m..5 m).contains(&x) && (..=3 m).contains(&x) && !(1 km..).contains(&x)));
    assert!(qty!(flags & 2 != 0 && flags >> 1 ^ 1 == 2 && flags | 1 == 7 && x > 2 m));
    assert_eq!(qty!((1 m, 2 s)), (qty!(1 m), qty!(2 s)));
}

#[test]
fn percent_is_the_remainder_before_a_value() {
    let (a, b, angle) = (7.0, 4.0, qty!(450 degrees));
    let reference = &b;
    assert_eq!(qty!((a % b) m), qty!(3 m));
    assert_eq!(qty!((a % -b) m), qty!(3 m));
    assert_eq!(qty!((a % *reference) m), qty!(3 m));
    assert_eq!(qty!(angle % 360 degrees in degrees).round(), 90.0);
    assert_eq!(qty!(75 % - 25 %), 0.5);
    assert_eq!(qty!(8 m * 50 %), qty!(4 m));
    assert!(qty!(a % > 5 % && b % < 5 %));
}

#[test]
fn macros_inside() {
    macro_rules! count {
        ($($word:ident)*) => { [$(stringify!($word)),*].len() as f64 };
    }
    let x = qty!(1500 m);
    assert_eq!(
        qty!(format!("{} {:.1} {y} {x}", 2 s, x km, y = x in cm)),
        "2 s 1.5 km 150000 1500 m"
    );
    assert_eq!(qty!(vec![1 m; 2]), [qty!(1 m); 2]);
    assert_eq!(qty!(qty!(2 m) * 3 s + unit!(m * s).of(1.0)), qty!(7 m*s));
    assert_eq!(qty!(count!(one two three) km), qty!(3 km));
    qty!(assert_eq!(x, 1.5 km, "{}", x ft));
}

#[test]
fn items_and_attributes() {
    let total = qty!({
        use std::f64::consts::{E, PI};
        type Pair = (Length, Qty![m / s]);
        const STEP: Length = 2 m;
        #[derive(Clone, Copy)]
        struct Wheel<T> { radius: Length<T> }
        trait Round { fn girth(&self) -> Length; }
        impl Round for Wheel<f64> {
            fn girth(&self) -> Length { 2 * PI * self.radius + 0 m }
        }
        fn first<'a, T>(items: &'a [T], _: &str) -> &'a T where T: Copy { &items[0] }
        let mut sum = 0 m;
        for wheel in [Wheel { radius: 1 m / PI.abs() }] { sum += wheel.girth() }
        #[cfg(any())]
        let sum = 1 km;
        let pair: Pair = (E.floor() m, 1 m/s);
        sum + *first(&[STEP], "step") + pair.0
    });
    assert_eq!(total, qty!(6 m));
}
