//! The uniform ranges of rand.

use rand::distr::{Distribution, Uniform, uniform::Error};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use units::{Length, Temperature, qty, unit};

#[test]
fn a_seed_gives_the_numbers_that_it_gives_with_no_units() {
    let [mut typed, mut plain] = [7, 7].map(Xoshiro256PlusPlus::seed_from_u64);
    let length: Length = typed.random_range(qty!(1 m)..qty!(2 km));
    assert_eq!(length.get(unit!(m)), plain.random_range(1.0..2000.0));
    let air: Temperature<f32> = typed.random_range(qty!(250f32 K)..=qty!(300f32 K));
    assert_eq!(air.get(unit!(K)), plain.random_range(250.0..=300.0));
    let spread = Uniform::new(qty!(-1 V), qty!(1 V)).unwrap();
    assert_eq!(
        spread.sample(&mut typed).get(unit!(V)),
        Uniform::new(-1.0, 1.0).unwrap().sample(&mut plain)
    );
}

#[test]
fn a_range_that_is_empty_or_endless_is_refused() {
    assert_eq!(Uniform::new(qty!(1 m), qty!(1 ft)), Err(Error::EmptyRange));
    assert_eq!(Uniform::new_inclusive(qty!(1 m), Length::INFINITY), Err(Error::NonFinite));
}
