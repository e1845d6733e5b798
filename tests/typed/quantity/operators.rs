//! The operators, on values and on references.

use units::*;

#[test]
fn arithmetic() {
    let (a, b, t) = (qty!(6 m), qty!(4 m), qty!(2 s));
    assert_eq!([a + b, a - b, a % b, -a].map(Length::into_base), [10.0, 2.0, 2.0, -6.0]);
    assert_eq!([a * 2.0, 2.0 * a, a / 2.0].map(Length::into_base), [12.0, 12.0, 3.0]);
    assert_eq!((a * b, a / t, 1.0 / t), (qty!(24 m^2), qty!(3 m/s), qty!(0.5 Hz)));
}

#[test]
#[expect(clippy::op_ref, reason = "the references are what is tested")]
fn references() {
    let (a, b) = (qty!(6 m), qty!(4 m));
    assert_eq!([&a + &b, &a + b, a + &b], [qty!(10 m); 3]);
    assert_eq!([&a - &b, &a - b, a - &b, &a % &b], [qty!(2 m); 4]);
    assert_eq!([&a * &b, &a * b, a * &b], [qty!(24 m^2); 3]);
    assert_eq!([&a / &b, &a / b, a / &b], [qty!(1.5); 3]);
    assert_eq!([&a * 2.0, a * &2.0, &2.0 * &a, 2.0 * &a, &a / &0.5], [qty!(12 m); 5]);
    assert_eq!((-&a, 2.0 / &b), (qty!(-6 m), qty!(0.5 1/m)));
}

#[test]
fn assigning() {
    let mut x = qty!(6 m);
    let mut steps = Vec::new();
    x += qty!(4 m);
    steps.push(x);
    x -= &qty!(1 m);
    steps.push(x);
    x *= 4.0;
    steps.push(x);
    x /= &2.0;
    steps.push(x);
    x *= qty!(50 %);
    steps.push(x);
    x /= qty!(1 m / 2 m);
    steps.push(x);
    x %= qty!(5 m);
    steps.push(x);
    assert_eq!(
        steps.into_iter().map(Length::into_base).collect::<Vec<_>>(),
        [10.0, 9.0, 36.0, 18.0, 9.0, 18.0, 3.0]
    );
}

#[test]
fn comparison() {
    let (foot, meter, nan) = (qty!(1 ft), qty!(1 m), qty!(f64::NAN m));
    assert_eq!(
        [foot < meter, foot <= meter, meter > foot, meter >= foot, foot != meter],
        [true; 5]
    );
    assert_eq!(foot, qty!(12 in));
    assert_eq!(foot.partial_cmp(&nan), None);
    assert_eq!([foot < nan, foot <= nan, foot > nan, foot >= nan, foot == nan], [false; 5]);
}

#[test]
fn sums_and_defaults() {
    #[derive(Clone, Debug, Default, PartialEq, PartialOrd)]
    struct Trip {
        distance: Length,
        odd: Qty![kg / s ^ 5, f32],
    }
    let legs = [qty!(1 km), qty!(500 m)];
    assert_eq!(legs.iter().sum::<Length>(), qty!(1.5 km));
    assert_eq!(legs.into_iter().sum::<Length>(), qty!(1.5 km));
    assert_eq!(legs[..0].iter().sum::<Length>(), Length::ZERO);
    assert_eq!(Trip::default(), Trip { distance: qty!(0 m), odd: qty!(0 kg/s^5) });
}

#[test]
fn a_dimensionless_result_is_a_plain_number() {
    let mut ratio = qty!(1 m) / qty!(4 m);
    assert_eq!((ratio.value(), f64::from(ratio), ratio.get(unit!(%))), (0.25, 0.25, 25.0));
    assert_eq!(Dimensionless::from(0.25), ratio);
    assert_eq!([ratio + 1.0, 1.0 + ratio, 1.5 - ratio], [qty!(1.25); 3]);
    assert!(ratio == 0.25 && ratio < 0.5);
    ratio -= 1.0;
    assert_eq!(ratio, -0.75);
    assert_eq!(f32::from(qty!(1f32 m) / qty!(2 m)), 0.5);
}
