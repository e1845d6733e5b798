//! The whole number of `qty!(count * 2)`. `generated/factor.rs` explains how it gets here.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::Steps;
use crate::generated::factor::Whole;

impl<D, I, S> Whole<Steps<D, I, S>> {
    #[inline(always)]
    pub fn times(&self, whole: I) -> I {
        whole
    }

    #[inline(always)]
    pub fn over(&self, whole: I) -> I {
        whole
    }

    #[inline(always)]
    pub fn before(&self, whole: I) -> I {
        whole
    }
}
