//! Octets with the carry-less products of 128, 256 and 512 bits. One instruction takes the even lanes, and one the odd.

use std::arch::x86_64::*;

use super::product::{Lanes, instance};

macro_rules! lanes {
    ($type:ty, $xor:ident, $up:ident, $down:ident, $clmul:ident, $lows:ident, $highs:ident) => {
        // The trait is private to these kernels, which meet each type only in the instance for its features.
        impl Lanes for $type {
            #[inline(always)]
            fn xor(self, other: Self) -> Self {
                // SAFETY: that instance is called only if the CPU has them.
                unsafe { $xor(self, other) }
            }

            #[inline(always)]
            fn up(self, bits: usize) -> Self {
                // SAFETY: as above.
                unsafe { $up(self, _mm_cvtsi64_si128(bits as i64)) }
            }

            #[inline(always)]
            fn down(self, bits: usize) -> Self {
                // SAFETY: as above.
                unsafe { $down(self, _mm_cvtsi64_si128(bits as i64)) }
            }

            #[inline(always)]
            fn products(self, other: Self) -> [Self; 2] {
                // SAFETY: as above.
                unsafe { [$clmul::<0>(self, other), $clmul::<0x11>(self, other)] }
            }

            #[inline(always)]
            fn halves([even, odd]: [Self; 2]) -> [Self; 2] {
                // SAFETY: as above.
                unsafe { [$lows(even, odd), $highs(even, odd)] }
            }
        }
    };
}

lanes!(
    __m128i,
    _mm_xor_si128,
    _mm_sll_epi64,
    _mm_srl_epi64,
    _mm_clmulepi64_si128,
    _mm_unpacklo_epi64,
    _mm_unpackhi_epi64
);
lanes!(
    __m256i,
    _mm256_xor_si256,
    _mm256_sll_epi64,
    _mm256_srl_epi64,
    _mm256_clmulepi64_epi128,
    _mm256_unpacklo_epi64,
    _mm256_unpackhi_epi64
);
lanes!(
    __m512i,
    _mm512_xor_si512,
    _mm512_sll_epi64,
    _mm512_srl_epi64,
    _mm512_clmulepi64_epi128,
    _mm512_unpacklo_epi64,
    _mm512_unpackhi_epi64
);

instance!(#[target_feature(enable = "avx2,pclmulqdq")] narrow: std::arch::x86_64::__m128i);
instance!(#[target_feature(enable = "avx2,vpclmulqdq")] middle: std::arch::x86_64::__m256i);
instance!(#[target_feature(enable = "avx512f,avx512bw,vpclmulqdq")] wide: std::arch::x86_64::__m512i);
