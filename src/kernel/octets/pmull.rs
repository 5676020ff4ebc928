//! Octets with ARM's carry-less product, two lanes at a time.

use std::arch::aarch64::*;

use super::product::{Lanes, instance};

#[inline]
#[target_feature(enable = "neon,aes")]
fn products(a: uint64x2_t, b: uint64x2_t) -> [uint64x2_t; 2] {
    let even = vmull_p64(vgetq_lane_u64::<0>(a), vgetq_lane_u64::<0>(b));
    let odd = vmull_high_p64(vreinterpretq_p64_u64(a), vreinterpretq_p64_u64(b));
    [vreinterpretq_u64_p128(even), vreinterpretq_u64_p128(odd)]
}

// The trait is private to these kernels, which meet this type only in the instance below.
impl Lanes for uint64x2_t {
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        // SAFETY: that instance is called only if the CPU has NEON and PMULL.
        unsafe { veorq_u64(self, other) }
    }

    #[inline(always)]
    fn up(self, bits: usize) -> Self {
        // SAFETY: as above.
        unsafe { vshlq_u64(self, vdupq_n_s64(bits as i64)) }
    }

    #[inline(always)]
    fn down(self, bits: usize) -> Self {
        // SAFETY: as above.
        unsafe { vshlq_u64(self, vdupq_n_s64(-(bits as i64))) }
    }

    #[inline(always)]
    fn products(self, other: Self) -> [Self; 2] {
        // SAFETY: as above.
        unsafe { products(self, other) }
    }

    #[inline(always)]
    fn halves([even, odd]: [Self; 2]) -> [Self; 2] {
        // SAFETY: as above.
        unsafe { [vzip1q_u64(even, odd), vzip2q_u64(even, odd)] }
    }
}

instance!(#[target_feature(enable = "neon,aes")] lanes: std::arch::aarch64::uint64x2_t);
