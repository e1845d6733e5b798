//! What each conversion should give, in big rationals. The sizes of the steps are written out in the
//! tests, so that none comes from the library.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Bounded, Pow};
use std::ops::Shr;
use units::Rounding;
use units::steps::{AnyStep, Integer, Steps};

pub const ROUNDINGS: [Rounding; 4] =
    [Rounding::Nearest, Rounding::Down, Rounding::Up, Rounding::TowardZero];

/// A primitive integer.
pub trait Whole:
    Integer + Bounded + Into<BigInt> + TryFrom<BigInt> + Shr<u32, Output = Self>
{
    fn wrapping(bits: u128) -> Self;
}

macro_rules! wholes {
    ($($integer:ident)*) => {$(
        impl Whole for $integer {
            fn wrapping(bits: u128) -> Self {
                bits as Self
            }
        }
    )*};
}

wholes!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// Reads `-5/18`, `273.15`, `1e-9` or `0.45*9.8/0.0254`.
pub fn number(text: &str) -> BigRational {
    if let Some((above, below)) = text.rsplit_once('/') {
        return number(above) / number(below);
    } else if let Some((left, right)) = text.split_once('*') {
        return number(left) * number(right);
    }
    let (digits, power) = text.split_once('e').unwrap_or((text, "0"));
    let places = digits.split_once('.').map_or(0, |(_, places)| places.len() as i32);
    let digits: BigInt = digits.replace('.', "").parse().unwrap();
    exact(digits) * exact(10).pow(power.parse::<i32>().unwrap() - places)
}

pub fn exact(whole: impl Into<BigInt>) -> BigRational {
    BigRational::from(whole.into())
}

/// A type of steps, with what its counts should mean in base units.
pub struct Scale<D, I, S> {
    pub make: fn(I) -> Steps<D, I, S>,
    pub size: BigRational,
    pub zero: BigRational,
}

/// `scale!([0.01 degC, i16] "0.01" "273.15")`: a type, its step and perhaps its zero.
#[macro_export]
macro_rules! scale {
    ([$($step:tt)*] $size:literal) => { scale!([$($step)*] $size "0") };
    ([$($step:tt)*] $size:literal $zero:literal) => {
        $crate::oracle::Scale::new(<units::Qty![$($step)*]>::new, $size, $zero)
    };
}

impl<D, I: Whole, S: AnyStep> Scale<D, I, S> {
    pub fn new(make: fn(I) -> Steps<D, I, S>, size: &str, zero: &str) -> Self {
        Self { make, size: number(size), zero: number(zero) }
    }

    pub fn value(&self, count: I) -> BigRational {
        exact(count) * &self.size + &self.zero
    }

    pub fn steps(&self, value: &BigRational) -> BigRational {
        (value - &self.zero) / &self.size
    }

    /// Holds `convert`, which is given each rounding and then none, to `steps` of this scale.
    #[track_caller]
    pub fn check(
        &self,
        steps: &BigRational,
        convert: impl Fn(Option<Rounding>) -> Option<Steps<D, I, S>>,
    ) {
        for rounding in ROUNDINGS.map(Some).into_iter().chain([None]) {
            let got = convert(rounding).map(Steps::count);
            assert_eq!(got, count(steps, rounding), "{steps} steps, with {rounding:?}");
        }
    }
}

/// The count that `rounding` should give. With none, `steps` must be whole.
pub fn count<I: Whole>(steps: &BigRational, rounding: Option<Rounding>) -> Option<I> {
    let whole = match rounding {
        Some(Rounding::Nearest) => steps.round(),
        Some(Rounding::Down) => steps.floor(),
        Some(Rounding::Up) => steps.ceil(),
        Some(Rounding::TowardZero) => steps.trunc(),
        Some(other) => panic!("{other:?} has no test"),
        None => Some(steps.trunc()).filter(|whole| whole == steps)?,
    };
    whole.to_integer().try_into().ok()
}

/// The ends of the range, the numbers about zero, and then seeded ones of every length.
pub fn samples<I: Whole>(seed: u64, how_many: usize) -> impl Iterator<Item = I> + Clone {
    let mut random = fastrand::Rng::with_seed(seed);
    let edges = [0, 1, 2, u128::MAX, u128::MAX - 1].map(I::wrapping);
    let any = std::iter::repeat_with(move || {
        I::wrapping(random.u128(..)) >> random.u32(..8 * size_of::<I>() as u32)
    });
    [I::min_value(), I::max_value()].into_iter().chain(edges).chain(any).take(how_many)
}
