//! Octets in plain Rust, one lane at a time.

use super::product::{Lanes, instance};

impl Lanes for u64 {
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        self ^ other
    }

    #[inline(always)]
    fn up(self, bits: usize) -> Self {
        self.unbounded_shl(bits as u32)
    }

    #[inline(always)]
    fn down(self, bits: usize) -> Self {
        self.unbounded_shr(bits as u32)
    }

    /// By a table of the multiples of one factor, four bits of the other at a time.
    #[inline(never)]
    fn products(self, other: Self) -> [Self; 2] {
        let mut multiples = [0u128; 16];
        for k in 1..16 {
            multiples[k] = (multiples[k / 2] << 1) ^ (u128::from(other) * (k as u128 & 1));
        }
        let product = (0..16).fold(0, |sum, k| sum ^ (multiples[(self >> (4 * k)) as usize & 15] << (4 * k)));
        [product as u64, (product >> 64) as u64]
    }

    #[inline(always)]
    fn halves(products: [Self; 2]) -> [Self; 2] {
        products
    }
}

instance!(lanes: u64);
