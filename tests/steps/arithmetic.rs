//! Arithmetic and comparison at one step.

use std::collections::{BTreeSet, HashSet};
use std::panic::{UnwindSafe, catch_unwind};
use units::steps::{AnyStep, Integer, Steps};
use units::{Qty, dim, qty};

type Millivolts = Qty![mV, u16];
type Celsius = Qty![0.01 degC, i16];

macro_rules! as_the_integer {
    ($test:ident $integer:ident) => {
        #[test]
        fn $test() {
            let all = || $integer::MIN..=$integer::MAX;
            let new = <Qty![mV, $integer]>::new;
            for (a, b) in all().flat_map(|a| all().map(move |b| (a, b))) {
                let (x, y) = (new(a), new(b));
                assert_eq!(
                    [x.checked_add(y), x.checked_sub(y), x.checked_mul(b), x.checked_neg()],
                    [a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_neg()]
                        .map(|count| count.map(new))
                );
                assert_eq!(
                    [x.saturating_add(y), x.saturating_sub(y), x.saturating_mul(b), x.midpoint(y)],
                    [a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b), a.midpoint(b)]
                        .map(new)
                );
                assert_eq!(
                    [x.wrapping_add(y), x.wrapping_sub(y), x.wrapping_mul(b), x.wrapping_neg()],
                    [a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b), a.wrapping_neg()]
                        .map(new)
                );
                assert_eq!((x.cmp(&y), x == y, x < y, x >= y), (a.cmp(&b), a == b, a < b, a >= b));
                if b != 0 {
                    let right = [a.wrapping_rem(b), a.wrapping_rem_euclid(b)];
                    assert_eq!([x % y, x.rem_euclid(y)], right.map(new));
                }
            }
        }
    };
}

as_the_integer!(every_pair_of_u8 u8);
as_the_integer!(every_pair_of_i8 i8);

#[test]
fn sizes_of_every_i8() {
    let new = <Qty![mV, i8]>::new;
    for count in i8::MIN..=i8::MAX {
        let x = new(count);
        assert_eq!(x.checked_abs(), count.checked_abs().map(new));
        assert_eq!(
            [x.saturating_abs(), x.wrapping_abs(), x.saturating_neg()],
            [count.saturating_abs(), count.wrapping_abs(), count.saturating_neg()].map(new)
        );
    }
}

#[test]
fn operators() {
    let mut level = Millivolts::new(1000) * 3 + qty!(0.5 V) - Millivolts::new(100);
    assert_eq!(level.count(), 3400);
    level += qty!(1 V);
    level -= qty!(400 mV);
    level *= 2;
    level %= qty!(3 V);
    assert_eq!((2 * level).count(), 4000);
    assert!(level > qty!(1.999 V) && level == qty!(2 V));
    assert!(level.clamp(qty!(3 V), qty!(4 V)) == qty!(3 V));
    assert_eq!((-<Qty![mV, i8]>::new(5)).abs().count(), 5);
}

#[test]
fn an_operator_never_wraps() {
    fn panics<T>(operation: impl FnOnce() -> T + UnwindSafe) -> bool {
        catch_unwind(operation).is_err_and(|panic| {
            panic.downcast_ref::<&str>() == Some(&"a count of steps overflowed")
        })
    }
    assert!(panics(|| Millivolts::MAX + qty!(1 mV)));
    assert!(panics(|| Millivolts::ZERO - qty!(1 mV)));
    assert!(panics(|| Millivolts::MAX * 2));
    assert!(panics(|| -<Qty![mV, i8]>::MIN));
    assert!(panics(|| <Qty![mV, i8]>::MIN.abs()));
    assert!(panics(|| [Millivolts::MAX, qty!(1 mV)].iter().sum::<Millivolts>()));
    assert!(panics(|| [-100, -100].map(<Qty![mV, i8]>::new).iter().sum::<Qty![mV, i8]>()));
}

#[test]
fn a_total_that_fits_may_pass_out_of_range() {
    let terms = [100, 100, 100, -128, -128, -128, -128, 100].map(<Qty![mV, i8]>::new);
    assert_eq!(terms.into_iter().sum::<Qty![mV, i8]>().count(), -112);
}

#[test]
fn one_step_has_many_spellings() {
    let same: Qty![millivolts, u16] = Millivolts::new(5);
    let other = <Qty![0.001 V, u16]>::new(5);
    assert!(same == other);
    assert_eq!((same + other).to_string(), "10 mV");
    assert_eq!((other + same).to_string(), "0.01 V");
}

#[test]
fn points_and_differences() {
    let (mut room, outside): (Celsius, Celsius) = (qty!(77 degF), qty!(-5 degC));
    let gap: Qty![0.01 delta_degC, i16] = room - outside;
    assert_eq!(gap.count(), 3000);
    assert_eq!((outside + gap, gap + outside, room - gap), (room, room, outside));
    room += qty!(0.9 delta_degF);
    assert_eq!(room.midpoint(outside).to_string(), "10.25 °C");
    assert_eq!((gap * 2).exactly(), Some(<Qty![delta_degF, u8]>::new(108)));
    assert_eq!(outside.exactly(), Some(<Qty![degF, u8]>::new(23)));
}

#[test]
fn code_that_is_generic_over_the_step() {
    fn spread<I: Integer, S: AnyStep>(values: [Steps<dim::Voltage, I, S>; 3]) -> I {
        let [a, b, mut c] = values;
        c += a - b;
        if a < b { a.count() } else { (c + a).count() }
    }
    assert_eq!(spread([5, 3, 10].map(Millivolts::new)), 17);
}

#[test]
fn it_is_its_integer() {
    assert_eq!((size_of::<Millivolts>(), align_of::<Qty![V, u8]>()), (2, 1));
    let values = [3, 1, 3, 2].map(Millivolts::new);
    assert_eq!(HashSet::from(values).len(), 3);
    assert_eq!(BTreeSet::from(values).first(), Some(&Millivolts::new(1)));
    assert!(Celsius::default() == qty!(0 degC));
}
