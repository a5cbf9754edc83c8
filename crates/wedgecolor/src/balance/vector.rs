//! A number for each class of colors, four to a vector register. The compiler makes slow code of
//! plain arrays here.

use std::array::from_fn;
use std::ops::{Add, AddAssign, BitAnd, Sub};

use wide::{i32x4, i64x2};

/// A number for each of up to `4 N - 1` classes, and in the last place one for all together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct PerClass<const N: usize>([i32x4; N]);

impl<const N: usize> PerClass<N> {
    /// The place that stands for all classes together.
    pub(super) const ALL: usize = 4 * N - 1;
    pub(super) const ZERO: Self = Self::each(0);

    pub(super) const fn each(value: i32) -> Self {
        Self([i32x4::from_array([value; 4]); N])
    }

    /// `value` in these two places, which may be the same, and 0 elsewhere.
    pub(super) const fn at(places: [usize; 2], value: i32) -> Self {
        let mut values = [[0; 4]; N];
        values[places[0] / 4][places[0] % 4] = value;
        values[places[1] / 4][places[1] % 4] = value;
        let mut all = Self::ZERO;
        all.0[places[0] / 4] = i32x4::from_array(values[places[0] / 4]);
        all.0[places[1] / 4] = i32x4::from_array(values[places[1] / 4]);
        all
    }

    #[inline(always)]
    pub(super) fn get(&self, place: usize) -> i32 {
        self.0[place / 4].as_array()[place % 4]
    }

    #[inline(always)]
    pub(super) fn max(self, other: Self) -> Self {
        self.zip(other, i32x4::max)
    }

    /// Each number times `factor`.
    #[inline(always)]
    pub(super) fn times(self, factor: i64) -> Sums<N> {
        Sums(from_fn(|index| {
            let [a, b, c, d] = self.0[index].to_array().map(i64::from);
            [
                i64x2::from_array([a * factor, b * factor]),
                i64x2::from_array([c * factor, d * factor]),
            ]
        }))
    }

    #[inline(always)]
    fn zip(mut self, other: Self, join: impl Fn(i32x4, i32x4) -> i32x4) -> Self {
        for index in 0..N {
            self.0[index] = join(self.0[index], other.0[index]);
        }
        self
    }
}

impl<const N: usize> Add for PerClass<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self.zip(other, i32x4::add)
    }
}

impl<const N: usize> AddAssign for PerClass<N> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<const N: usize> Sub for PerClass<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.zip(other, i32x4::sub)
    }
}

impl<const N: usize> BitAnd for PerClass<N> {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        self.zip(other, i32x4::bitand)
    }
}

/// Like [`PerClass`], for sums that need 64 bits.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sums<const N: usize>([[i64x2; 2]; N]);

impl<const N: usize> Sums<N> {
    pub(super) const ZERO: Self = Self([[i64x2::from_array([0; 2]); 2]; N]);

    #[inline(always)]
    pub(super) fn get(&self, place: usize) -> i64 {
        self.0[place / 4][place / 2 % 2].to_array()[place % 2]
    }

    /// `value` wherever these sums are -1, and 0 wherever they are 0.
    #[inline(always)]
    pub(super) fn select(mut self, value: i64) -> Self {
        for pair in self.0.as_flattened_mut() {
            *pair &= i64x2::splat(value);
        }
        self
    }
}

impl<const N: usize> AddAssign for Sums<N> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        for (own, other) in self
            .0
            .as_flattened_mut()
            .iter_mut()
            .zip(other.0.as_flattened())
        {
            *own += *other;
        }
    }
}
