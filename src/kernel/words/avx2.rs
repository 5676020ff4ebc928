//! Primes below 2^30 with AVX2. All rests on `vpmuludq`, four products of half words.

use std::arch::x86_64::*;

use bytemuck::cast;

use crate::kernel::BLOCK;
use crate::kernel::x86::{load, store};

/// The rows that are walked side by side, and the outputs that stay in the second cache meanwhile.
const ROWS: usize = 32;
const OUTPUTS: usize = 64;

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

#[inline]
#[target_feature(enable = "avx2")]
fn accumulate<const W: usize>(sums: &mut [__m256i; W], digits: [__m256i; W], weight: u32) {
    for (sum, digits) in sums.iter_mut().zip(digits) {
        *sum = _mm256_add_epi64(*sum, _mm256_mul_epu32(digits, _mm256_set1_epi32(weight as i32)));
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn add_sums<const W: usize>(out: &mut [u64], at: usize, sums: [__m256i; W]) {
    let out = &mut out[at..at + W * BLOCK];
    for (w, sum) in sums.into_iter().enumerate() {
        store(out, w * BLOCK, _mm256_add_epi64(sum, load(out, w * BLOCK)));
    }
}

/// `W` registers of a row from word `at` on. The processor follows fewer streams than there are rows,
/// so this also asks for what comes next.
#[inline]
#[target_feature(enable = "avx2")]
fn fetch<const W: usize>(row: &[u64], at: usize) -> [__m256i; W] {
    let (digits, mut registers) = (&row[at..at + W * BLOCK], [_mm256_setzero_si256(); W]);
    _mm_prefetch::<_MM_HINT_T1>(digits.as_ptr().wrapping_add(32).cast());
    registers.iter_mut().enumerate().for_each(|(w, register)| *register = load(digits, w * BLOCK));
    registers
}

/// Adds the weighted rows to one output with no reduction, `W` registers at a time, as far as that goes
/// from word `at` on.
#[inline]
#[target_feature(enable = "avx2")]
fn sweep<const W: usize>(out: &mut [u64], weights: &[u64], rows: &[&[u64]], mut at: usize) -> usize {
    while at + W * BLOCK <= out.len() {
        let mut sums = [_mm256_setzero_si256(); W];
        rows.iter().zip(weights).for_each(|(row, &weight)| accumulate(&mut sums, fetch(row, at), weight as u32));
        add_sums(out, at, sums);
        at += W * BLOCK;
    }
    at
}

/// The same for groups of four outputs. The registers of all rows are copied side by side first: rows
/// whose length is a power of two would evict each other from the first cache.
#[inline]
#[target_feature(enable = "avx2")]
fn sweep_groups<const W: usize>(
    groups: &mut [[&mut [u64]; 4]],
    weights: &[[[u32; 4]; ROWS]],
    rows: &[&[u64]],
    mut at: usize,
    width: usize,
) -> usize {
    let mut strip = [[_mm256_setzero_si256(); W]; ROWS];
    while at + W * BLOCK <= width {
        strip.iter_mut().zip(rows).for_each(|(digits, row)| *digits = fetch(row, at));
        for (outs, weights) in groups.iter_mut().zip(weights) {
            let mut sums = [[_mm256_setzero_si256(); W]; 4];
            for (&digits, weights) in strip[..rows.len()].iter().zip(weights) {
                sums.iter_mut().zip(weights).for_each(|(sums, &weight)| accumulate(sums, digits, weight));
            }
            outs.iter_mut().zip(sums).for_each(|(out, sums)| add_sums(out, at, sums));
        }
        at += W * BLOCK;
    }
    at
}

/// Adds up to [`ROWS`] rows, whose coefficients start at `first`, with no reduction.
#[target_feature(enable = "avx2")]
fn add_rows(outs: &mut [&mut [u64]], coefficients: &[&[u64]], first: usize, rows: &[&[u64]], width: usize) {
    let ((groups, others), (group_digits, other_digits)) = (outs.as_chunks_mut::<4>(), coefficients.as_chunks::<4>());
    if !groups.is_empty() {
        let mut weights = vec![[[0; 4]; ROWS]; groups.len()];
        for (weights, group) in weights.iter_mut().zip(group_digits) {
            for (i, digits) in group.iter().enumerate() {
                weights.iter_mut().zip(&digits[first..]).for_each(|(slots, &c)| slots[i] = c as u32);
            }
        }
        let at = sweep_groups::<2>(groups, &weights, rows, 0, width);
        sweep_groups::<1>(groups, &weights, rows, at, width);
    }
    for (out, digits) in others.iter_mut().zip(other_digits) {
        let at = sweep::<8>(&mut out[..width], &digits[first..], rows, 0);
        sweep::<1>(&mut out[..width], &digits[first..], rows, at);
    }
}

#[target_feature(enable = "avx2")]
pub fn add_products(p: u64, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    let (one, radix) = (Factor::new(p, 1), Factor::new(p, (1 << 32) % p));
    let between_reductions = ((u64::MAX - p) / ((p - 1) * (p - 1))) as usize;
    for (outs, coefficients) in outs.chunks_mut(OUTPUTS).zip(coefficients.chunks(OUTPUTS)) {
        for (r, run) in rows.chunks(between_reductions).enumerate() {
            for (b, rows) in run.chunks(ROWS).enumerate() {
                add_rows(outs, coefficients, r * between_reductions + b * ROWS, rows, width);
            }
            for block in outs.iter_mut().flat_map(|out| out[..width].as_chunks_mut::<BLOCK>().0) {
                let sum = cast(*block);
                *block = cast(one.finish(_mm256_add_epi64(one.times(sum), radix.times(_mm256_srli_epi64::<32>(sum)))));
            }
        }
    }
}
