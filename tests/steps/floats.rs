//! To and from floats, against big-rational arithmetic.

use crate::oracle::{ROUNDINGS, Scale, Whole, count, exact, samples};
use crate::scale;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use units::steps::{AnyStep, Stepped, Steps};
use units::{Qty, Quantity, Rounding, Voltage, qty};

/// Neither neighbour of `float` may be nearer to `value`.
#[track_caller]
fn assert_nearest(float: f32, value: &BigRational) {
    // Rounding treats infinity as the next power of two.
    let place =
        |x: f32| BigRational::from_float(f64::from(x).clamp(-2f64.powi(128), 2f64.powi(128)));
    let distance = |x| (place(x).unwrap() - value).abs();
    for other in [float.next_down(), float.next_up()].into_iter().filter(|&other| other != float) {
        let is_even = float.to_bits().is_multiple_of(2);
        let (ours, theirs) = (distance(float), distance(other));
        assert!(ours < theirs || (ours == theirs && is_even), "{float} for {value}");
    }
}

#[track_caller]
fn agrees<D, I: Whole, S: AnyStep>(scale: Scale<D, I, S>)
where
    Steps<D, I, S>: Stepped<D>,
{
    let mut floats = vec![0.0, -0.0, 5e-324, -5e-324, f64::MIN_POSITIVE, f64::MAX, f64::MIN];
    for count in samples(5, 120) {
        let (steps, value) = ((scale.make)(count), scale.value(count));
        assert_eq!(steps.to_f64().into_base(), value.to_f64().unwrap(), "{count} steps");
        assert_nearest(steps.to_f32().into_base(), &value);
        // Rounding turns at each step, and halfway between two.
        for turn in [value.to_f64(), (&value + &scale.size / exact(2)).to_f64()] {
            floats.extend(turn.map(|turn| [turn.next_down(), turn, turn.next_up()]).unwrap());
        }
    }
    for float in floats {
        let steps = scale.steps(&BigRational::from_float(float).unwrap());
        for rounding in ROUNDINGS {
            let got = Quantity::<D>::from_base(float).rounded::<Steps<D, I, S>>(rounding);
            assert_eq!(
                got.map(Steps::count),
                count(&steps, Some(rounding)),
                "{float} {rounding:?}"
            );
        }
    }
}

#[test]
fn each_way_rounds_once() {
    agrees(scale!([mV, u16] "0.001"));
    agrees(scale!([1/256 V, i8] "1/256"));
    agrees(scale!([m, i32] "1"));
    agrees(scale!([ns, u64] "1e-9"));
    agrees(scale!([0.01 degC, i16] "0.01" "273.15"));
    agrees(scale!([degF, i64] "5/9" "459.67*5/9"));
    agrees(scale!([1/4096 turn, u16] "3.141592653589793238462643383279502884197/2048"));
    agrees(scale!([mile, i128] "1609.344"));
    agrees(scale!([qm^2, u128] "1e-60"));
}

#[test]
fn a_float_that_is_not_finite_has_no_count() {
    for float in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(Voltage::from_base(float).rounded::<Qty![V, i128]>(Rounding::Nearest), None);
    }
    assert_eq!(qty!(3.3f32 V).rounded(Rounding::Nearest), Some(<Qty![mV, u16]>::new(3300)));
}

#[test]
fn a_float_is_rounded_from_the_number_that_it_holds() {
    type Celsius = Qty![degC, i8];
    assert_eq!(qty!(0.3 V).rounded(Rounding::Down), Some(<Qty![mV, u16]>::new(299)));
    assert_eq!(qty!(25 degC).rounded(Rounding::Down), Some(Celsius::new(24)));
    assert_eq!(qty!(20.5 degC).rounded(Rounding::Nearest), Some(Celsius::new(20)));
}

#[test]
fn products_and_quotients_as_floats() {
    let (volts, amps) = (<Qty![mV, i16]>::new, <Qty![mA, i32]>::new);
    assert_eq!((volts(7700) * amps(-1500)).to_f64(), qty!(-11.55 W));
    assert_eq!((volts(1) / amps(-3)).to_f32(), qty!(-1/3 ohm).to_f32());
    let over_zero = [1, -1, 0].map(|count| (volts(count) / amps(0)).to_f64().into_base());
    assert_eq!(format!("{over_zero:?}"), "[inf, -inf, NaN]");
}
