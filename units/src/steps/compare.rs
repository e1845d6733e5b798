//! Comparison at one step.

use super::rules::Compares;
use super::{AnyStep, Integer, Steps};
use core::cmp::Ordering;

impl<D, I: Integer, S, R> PartialEq<R> for Steps<D, I, S>
where
    Self: Compares<I, R>,
{
    #[inline]
    fn eq(&self, other: &R) -> bool {
        self.count == Self::right(other)
    }
}

impl<D, I: Integer, S: AnyStep> Eq for Steps<D, I, S> {}

impl<D, I: Integer, S, R> PartialOrd<R> for Steps<D, I, S>
where
    Self: Compares<I, R>,
{
    #[inline]
    fn partial_cmp(&self, other: &R) -> Option<Ordering> {
        Some(self.count.cmp(&Self::right(other)))
    }
}

impl<D, I: Integer, S: AnyStep> Ord for Steps<D, I, S> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.count.cmp(&other.count)
    }
}
