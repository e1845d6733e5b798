//! The uniform ranges of rand, as in `rng.random_range(qty!(1 m)..qty!(2 m))`.

use crate::quantity::Quantity;
use core::fmt;
use core::marker::PhantomData;
use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

/// A range is uniform in base units, and so in every unit but a level such as `dBm`. This needs the
/// feature `rand`.
impl<D, T: SampleUniform> SampleUniform for Quantity<D, T> {
    type Sampler = UniformQuantity<D, T::Sampler>;
}

/// The sampler of a quantity, around the sampler `S` of its number.
pub struct UniformQuantity<D, S>(S, PhantomData<fn() -> D>);

impl<D, S: UniformSampler<X: SampleUniform>> UniformSampler for UniformQuantity<D, S> {
    type X = Quantity<D, S::X>;

    fn new<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        Ok(Self(S::new(&low.borrow().base, &high.borrow().base)?, PhantomData))
    }

    fn new_inclusive<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        Ok(Self(S::new_inclusive(&low.borrow().base, &high.borrow().base)?, PhantomData))
    }

    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        Quantity::from_base(self.0.sample(rng))
    }

    // These two are passed on so that a seed gives the numbers that it gives with no units.

    #[inline]
    fn sample_single<R: Rng + ?Sized, A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
        rng: &mut R,
    ) -> Result<Self::X, Error> {
        S::sample_single(&low.borrow().base, &high.borrow().base, rng).map(Quantity::from_base)
    }

    #[inline]
    fn sample_single_inclusive<
        R: Rng + ?Sized,
        A: SampleBorrow<Self::X>,
        B: SampleBorrow<Self::X>,
    >(
        low: A,
        high: B,
        rng: &mut R,
    ) -> Result<Self::X, Error> {
        S::sample_single_inclusive(&low.borrow().base, &high.borrow().base, rng)
            .map(Quantity::from_base)
    }
}

impl<D, S: Clone> Clone for UniformQuantity<D, S> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<D, S: Copy> Copy for UniformQuantity<D, S> {}

impl<D, S: PartialEq> PartialEq for UniformQuantity<D, S> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<D, S: fmt::Debug> fmt::Debug for UniformQuantity<D, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
