//! A list that stays off the heap while it is short.

use alloc::vec;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use core::ops::{Deref, DerefMut};

/// Up to `N` items in place, where `N` is below 256, and any number on the heap.
#[derive(Clone)]
pub enum SmallVec<T, const N: usize> {
    /// So many of these items.
    Inline(u8, [T; N]),
    /// More than there is room for in place.
    Heap(Vec<T>),
}

impl<T: Copy, const N: usize> SmallVec<T, N> {
    /// `len` copies of `item`.
    #[inline]
    pub fn filled(item: T, len: usize) -> Self {
        if len <= N { Self::Inline(len as u8, [item; N]) } else { Self::Heap(vec![item; len]) }
    }

    /// Adds an item at the end.
    #[inline]
    pub fn push(&mut self, item: T) {
        match self {
            Self::Inline(len, items) if usize::from(*len) < N => {
                items[usize::from(*len)] = item;
                *len += 1;
            }
            _ => self.push_on_heap(item),
        }
    }

    #[cold]
    fn push_on_heap(&mut self, item: T) {
        if let Self::Inline(..) = self {
            *self = Self::Heap(self.to_vec());
        }
        if let Self::Heap(items) = self {
            items.push(item);
        }
    }

    /// Shortens the list to `keep` items, which must be no more than it has.
    pub fn truncate(&mut self, keep: usize) {
        match self {
            Self::Inline(len, _) => *len = keep as u8,
            Self::Heap(items) => items.truncate(keep),
        }
    }
}

impl<T, const N: usize> Deref for SmallVec<T, N> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        match self {
            Self::Inline(len, items) => &items[..usize::from(*len)],
            Self::Heap(items) => items,
        }
    }
}

impl<T, const N: usize> DerefMut for SmallVec<T, N> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        match self {
            Self::Inline(len, items) => &mut items[..usize::from(*len)],
            Self::Heap(items) => items,
        }
    }
}

impl<T: PartialEq, const N: usize> PartialEq for SmallVec<T, N> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: Eq, const N: usize> Eq for SmallVec<T, N> {}

impl<T: Hash, const N: usize> Hash for SmallVec<T, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}
