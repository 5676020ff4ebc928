//! Products over F_2 with the 256-bit carry-less multiplication.

use std::arch::x86_64::*;

use bytemuck::cast;

use super::avx2::{SCHOOLBOOK, schoolbook};
use super::karatsuba::{Limb, karatsuba};

const LEAF: usize = 2;

#[inline]
#[target_feature(enable = "avx2")]
fn xor(a: __m256i, b: __m256i) -> __m256i {
    _mm256_xor_si256(a, b)
}

super::lanes::lane_products!(
    "avx2,vpclmulqdq",
    __m256i,
    _mm256_clmulepi64_epi128,
    [_mm256_unpacklo_epi64, _mm256_unpackhi_epi64],
    [_mm256_bslli_epi128, _mm256_alignr_epi8, _mm256_bsrli_epi128]
);

/// The product of two limbs: all of `a` meets the low half of `b` in one lane, the high half in the other.
#[inline]
#[target_feature(enable = "avx2,vpclmulqdq")]
fn limb_product(a: &Limb, b: &Limb) -> [[__m256i; 2]; 2] {
    let low_lanes = |x, y| _mm256_permute2x128_si256::<0x20>(x, y);
    let high_lanes = |x, y| _mm256_permute2x128_si256::<0x31>(x, y);
    let (a, [b0, b1]): ([__m128i; 4], [__m256i; 2]) = (cast(*a), cast(*b));
    let digit = |i: usize| _mm256_broadcastsi128_si256(a[i]);
    let b = [low_lanes(b0, b1), high_lanes(b0, b1)];
    let (x, y) = (lane_products([digit(0), digit(1)], b), lane_products([digit(2), digit(3)], b));
    let (r2, r3) = (xor(x[2], y[0]), xor(x[3], y[1]));
    [
        [low_lanes(x[0], x[1]), xor(low_lanes(r2, r3), high_lanes(x[0], x[1]))],
        [xor(low_lanes(y[2], y[3]), high_lanes(r2, r3)), high_lanes(y[2], y[3])],
    ]
}

#[target_feature(enable = "avx2,vpclmulqdq")]
fn leaf(out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let [l0, l1] = limb_product(&a[0], &b[0]);
    if a.len() == 1 {
        return out.copy_from_slice(&[cast(l0), cast(l1)]);
    }
    let folded = |x: &[Limb]| cast(sum::<2>(cast(x[0]), cast(x[1])));
    let [h0, h1] = limb_product(&a[1], &b[1]);
    let [m0, m1] = limb_product(&folded(a), &folded(b));
    let shared = sum(l1, h0);
    out.copy_from_slice(&[cast(l0), cast(sum(shared, sum(l0, m0))), cast(sum(shared, sum(h1, m1))), cast(h1)]);
}

karatsuba!(#[target_feature(enable = "avx2,pclmulqdq,vpclmulqdq")]);
