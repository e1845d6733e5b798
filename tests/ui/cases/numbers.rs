use units::constants::STANDARD_GRAVITY;
use units::number::{Number, Real};
use units::{Area, Force, Length, Mass, qty, unit};

fn no_bound<T>(x: T) -> Length<T> {
    unit!(km).of(x) //~ add the bound `T: units::number::Real`
}

fn no_root<T: Number>(area: Area<T>) -> Length<T> {
    units::math::sqrt(area) //~ add the bound `T: units::number::Real`
}

fn uncast_constant<T: Real>(mass: Mass<T>) -> Force<T> {
    STANDARD_GRAVITY * mass //~ convert one with `.cast::<T>()`
}

fn literal_on_the_left<T: Real>(mass: Mass<T>) -> Force<T> {
    qty!(2 m/s^2) * mass //~ convert one with `.cast::<T>()`
}

fn literal_on_the_left_of_a_sum<T: Real>(a: Length<T>) -> Length<T> {
    qty!(1 m) + a //~ cannot add
}

fn plain_float<T: Real>(a: Length<T>) -> Length<T> {
    a * 0.5 //~ cannot multiply
}

fn wrong_literal<T: Real>(a: Length<T>) -> Length<T> {
    a + qty!(1 s) //~ cannot add
}

fn through_a_float<T: Real>(a: Length<T>) -> Length {
    a.cast() //~ cast
}

fn literals_that_do_not_fit(position: Length<[f64; 3]>) {
    let _ = position + qty!(1 m); //~ only a gain applies to each element
    let _: Length<[f64; 3]> = qty!([1, 2] m); //~ mismatched types
    let _: Length<f32> = qty!(1e50 m); //~ mismatched types
}

fn main() {}
