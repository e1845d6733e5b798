use units::state::State;
use units::{Length, Velocity};

#[derive(Clone, Copy, State)]
struct Named {
    x: Length,
    name: &'static str, //~ `&'static str` cannot be a field of a state
}

#[derive(Clone, Copy, State)]
struct Counted {
    count: u32, //~ `u32` cannot be a field of a state
    x: Length,
}

#[derive(Clone, Copy, State)]
struct Listed<T = f64> {
    x: [Length<T>; 3], //~ cannot be a field of a state
}

#[derive(Clone, Copy, State)]
struct Mixed {
    x: Length,
    v: Velocity<f32>, //~ the field `v` of a state must hold the same type of number
}

#[derive(Clone, Copy, State)]
struct HalfGeneric<T = f64> {
    x: Length<T>,
    v: Velocity, //~ the field `v` of a state must hold `T`
}

#[derive(Clone, Copy, State)]
struct Pair(Length, Velocity); //~ a struct with named fields

#[derive(Clone, Copy, State)]
struct Sized<const N: usize> { //~ generic only in its number
    x: Length<[f64; N]>,
}

fn main() {}
