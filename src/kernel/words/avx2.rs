//! Primes below 2^30 with AVX2. All rests on `vpmuludq`, four products of half words.

use std::arch::x86_64::*;

use bytemuck::cast;

use crate::kernel::BLOCK;
use crate::kernel::x86::{load, load_unchecked, store};

/// The rows that are added between two reductions, if p allows so many.
const ROW_BLOCK: usize = 64;

/// A constant factor, with Shoup's precomputed quotient.
#[derive(Clone, Copy)]
struct Factor {
    p: __m256i,
    c: __m256i,
    scaled: __m256i,
}

impl Factor {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn new(p: u64, c: u64) -> Self {
        Self { p: cast([p; 4]), c: cast([c; 4]), scaled: cast([(c << 32) / p; 4]) }
    }

    /// The product by the low half of each lane, below 2 p.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn times(self, x: __m256i) -> __m256i {
        let quotient = _mm256_srli_epi64::<32>(_mm256_mul_epu32(x, self.scaled));
        _mm256_sub_epi64(_mm256_mul_epu32(x, self.c), _mm256_mul_epu32(quotient, self.p))
    }

    /// Reduces lanes below 4 p.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn finish(self, x: __m256i) -> __m256i {
        let x = _mm256_min_epu32(x, _mm256_sub_epi32(x, _mm256_add_epi32(self.p, self.p)));
        _mm256_min_epu32(x, _mm256_sub_epi32(x, self.p))
    }
}

#[target_feature(enable = "avx2")]
pub fn add_multiple(p: u64, dst: &mut [u64], src: &[u64], c: u64) {
    let ((blocks, dst_tail), (sources, src_tail)) = (dst.as_chunks_mut::<BLOCK>(), src.as_chunks::<BLOCK>());
    let factor = Factor::new(p, c);
    for (x, y) in blocks.iter_mut().zip(sources) {
        *x = cast(factor.finish(_mm256_add_epi64(cast(*x), factor.times(cast(*y)))));
    }
    super::portable::add_multiple(p, dst_tail, src_tail, c);
}

/// Adds the weighted rows to `R` outputs, `W` registers at a time, as far as that goes from word `at` on.
#[inline]
#[target_feature(enable = "avx2")]
fn sweep<const R: usize, const W: usize>(
    [one, radix]: [Factor; 2],
    outs: &mut [&mut [u64]],
    weights: [&[u64]; R],
    rows: &[&[u64]],
    mut at: usize,
    width: usize,
) -> usize {
    assert!(rows.iter().all(|row| row.len() >= width));
    let weights = weights.map(|weights| &weights[..rows.len()]);
    while at + W * BLOCK <= width {
        let mut sums = [[_mm256_setzero_si256(); W]; R];
        for (j, row) in rows.iter().enumerate() {
            // The processor follows far fewer streams than there are rows.
            _mm_prefetch::<_MM_HINT_T0>(row.as_ptr().wrapping_add(at + W * BLOCK + 8).cast());
            for (sums, weights) in sums.iter_mut().zip(weights) {
                let weight = _mm256_set1_epi32(weights[j] as i32);
                for (w, sum) in sums.iter_mut().enumerate() {
                    // SAFETY: every row has `width` words, and this register ends before that.
                    let digits = unsafe { load_unchecked(row, at + w * BLOCK) };
                    *sum = _mm256_add_epi64(*sum, _mm256_mul_epu32(digits, weight));
                }
            }
        }
        for (out, sums) in outs[..R].iter_mut().zip(sums) {
            for (w, sum) in sums.into_iter().enumerate() {
                let sum = _mm256_add_epi64(sum, load(out, at + w * BLOCK));
                let folded = _mm256_add_epi64(one.times(sum), radix.times(_mm256_srli_epi64::<32>(sum)));
                store(out, at + w * BLOCK, one.finish(folded));
            }
        }
        at += W * BLOCK;
    }
    at
}

#[target_feature(enable = "avx2")]
pub fn add_products(p: u64, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    /// The words of a block of rows that stay in the cache while all outputs use them.
    const PANEL: usize = 256;
    let factors = [Factor::new(p, 1), Factor::new(p, (1 << 32) % p)];
    let size = ROW_BLOCK.min(((u64::MAX - p) / ((p - 1) * (p - 1))) as usize);
    for (b, rows) in rows.chunks(size).enumerate() {
        for start in (0..width).step_by(PANEL) {
            let end = width.min(start + PANEL);
            for (outs, coefficients) in outs.chunks_mut(4).zip(coefficients.chunks(4)) {
                if let Ok(four) = <[&[u64]; 4]>::try_from(coefficients) {
                    let weights = four.map(|weights| &weights[b * size..]);
                    let at = sweep::<4, 2>(factors, outs, weights, rows, start, end);
                    sweep::<4, 1>(factors, outs, weights, rows, at, end);
                    continue;
                }
                for (out, weights) in outs.chunks_mut(1).zip(coefficients) {
                    let at = sweep::<1, 8>(factors, out, [&weights[b * size..]], rows, start, end);
                    sweep::<1, 1>(factors, out, [&weights[b * size..]], rows, at, end);
                }
            }
        }
    }
}
