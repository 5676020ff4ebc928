//! Small primes with AVX2. All rests on `vpmaddubsw`, which adds two byte products in each 16-bit lane.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_slice};
use smallvec::{SmallVec, smallvec};

use super::portable;
use crate::kernel::BLOCK;
use crate::kernel::x86::{load, load_unchecked, store};

/// The pairs of rows that are added between two reductions, if p allows so many.
const PAIRS: usize = 32;

#[derive(Clone, Copy)]
struct Modulus {
    p: __m256i,
    reciprocal: __m256i,
    /// How many pairs of products a reduced lane can take.
    pairs: usize,
}

impl Modulus {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn new(p: u8) -> Self {
        const TABLE: [(u16, u16); super::LIMIT as usize] = {
            let (mut table, mut p) = ([(0, 0); super::LIMIT as usize], 3u16);
            while (p as usize) < table.len() {
                table[p as usize] = (u16::MAX / p, (u16::MAX - 2 * p) / (2 * (p - 1) * (p - 1)));
                p += 1;
            }
            table
        };
        let (reciprocal, pairs) = TABLE[usize::from(p)];
        Self { p: _mm256_set1_epi16(p.into()), reciprocal: _mm256_set1_epi16(reciprocal as i16), pairs: pairs.into() }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn reduce(self, x: __m256i) -> __m256i {
        let rest = _mm256_sub_epi16(x, _mm256_mullo_epi16(_mm256_mulhi_epu16(x, self.reciprocal), self.p));
        _mm256_min_epu16(rest, _mm256_sub_epi16(rest, self.p))
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn pack(self, low: __m256i, high: __m256i) -> __m256i {
        _mm256_packus_epi16(self.reduce(low), self.reduce(high))
    }

    /// x + c y.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn plus_multiple(self, x: [u8; 32], y: [u8; 32], c: u8) -> [u8; 32] {
        let (x, y, weights) = (cast(x), cast(y), _mm256_set1_epi16(i16::from_le_bytes([1, c])));
        let low = _mm256_maddubs_epi16(_mm256_unpacklo_epi8(x, y), weights);
        cast(self.pack(low, _mm256_maddubs_epi16(_mm256_unpackhi_epi8(x, y), weights)))
    }
}

#[target_feature(enable = "avx2")]
pub fn add_multiple(p: u8, dst: &mut [u8], src: &[u8], c: u8) {
    let ((blocks, dst_tail), (sources, src_tail)) = (dst.as_chunks_mut::<32>(), src.as_chunks::<32>());
    let (pairs, wide) = (blocks.iter_mut().zip(sources), _mm256_set1_epi8(p as i8));
    // On one register the branches cost more than they save.
    if c == 1 && sources.len() > 1 {
        for (x, y) in pairs {
            let sum = _mm256_add_epi8(cast(*x), cast(*y));
            *x = cast(_mm256_min_epu8(sum, _mm256_sub_epi8(sum, wide)));
        }
    } else if c == p - 1 && sources.len() > 1 {
        for (x, y) in pairs {
            let difference = _mm256_sub_epi8(cast(*x), cast(*y));
            *x = cast(_mm256_min_epu8(difference, _mm256_add_epi8(difference, wide)));
        }
    } else {
        let modulus = Modulus::new(p);
        pairs.for_each(|(x, y)| *x = modulus.plus_multiple(*x, *y, c));
    }
    if !dst_tail.is_empty() {
        portable::add_multiple(p, dst_tail, src_tail, c);
    }
}

#[target_feature(enable = "avx2")]
pub fn exchange(p: u8, vectors: &mut [[u8; 32]], taken: &mut [u8; 32]) -> Vec<Option<usize>> {
    let modulus = Modulus::new(p);
    portable::exchange_by(p, vectors, taken, |x, y, c| modulus.plus_multiple(x, y, c))
}

#[target_feature(enable = "avx2")]
pub fn dot(a: &[u8], b: &[u8]) -> u64 {
    /// So many blocks cannot overflow a 32-bit lane.
    const RUN: usize = 1 << 16;
    let mut total = 0;
    for (a, b) in a.as_chunks::<32>().0.chunks(RUN).zip(b.as_chunks::<32>().0.chunks(RUN)) {
        let mut sums = _mm256_setzero_si256();
        for (x, y) in a.iter().zip(b) {
            let pairs = _mm256_maddubs_epi16(cast(*x), cast(*y));
            sums = _mm256_add_epi32(sums, _mm256_madd_epi16(pairs, _mm256_set1_epi16(1)));
        }
        total += cast::<_, [u32; 8]>(sums).map(u64::from).iter().sum::<u64>();
    }
    total
}

/// Two neighbouring digits, twice: a 32-bit value broadcasts straight from memory.
#[inline(always)]
fn weights(digits: &[u8]) -> i32 {
    let next = digits.get(1).copied().unwrap_or(0);
    i32::from_le_bytes([digits[0], next, digits[0], next])
}

/// Adds the weighted rows to `R` outputs, `W` registers at a time, as far as that goes from word `at` on.
#[inline]
#[target_feature(enable = "avx2")]
fn sweep<const R: usize, const W: usize>(
    modulus: Modulus,
    outs: &mut [&mut [u64]],
    weights: &[[i32; PAIRS]; R],
    rows: &[&[u64]],
    mut at: usize,
    width: usize,
) -> usize {
    assert!(rows.len() <= 2 * PAIRS && rows.iter().all(|row| row.len() >= width));
    let zero = _mm256_setzero_si256();
    while at + W * BLOCK <= width {
        let mut sums = [[[zero; 2]; W]; R];
        for j in 0..rows.len().div_ceil(2) {
            // An odd row out is paired with itself, at weight zero.
            let (first, second) = (rows[2 * j], rows[(2 * j + 1).min(rows.len() - 1)]);
            for w in 0..W {
                // SAFETY: every row has `width` words, and this register ends before that.
                let (x, y) = unsafe { (load_unchecked(first, at + w * BLOCK), load_unchecked(second, at + w * BLOCK)) };
                let halves = [_mm256_unpacklo_epi8(x, y), _mm256_unpackhi_epi8(x, y)];
                for (sums, weights) in sums.iter_mut().zip(weights) {
                    let weight = _mm256_set1_epi32(weights[j]);
                    for (sum, half) in sums[w].iter_mut().zip(halves) {
                        *sum = _mm256_add_epi16(*sum, _mm256_maddubs_epi16(half, weight));
                    }
                }
            }
        }
        for (out, sums) in outs[..R].iter_mut().zip(sums) {
            for (w, [low, high]) in sums.into_iter().enumerate() {
                let old = load(out, at + w * BLOCK);
                let low = _mm256_add_epi16(low, _mm256_unpacklo_epi8(old, zero));
                let high = _mm256_add_epi16(high, _mm256_unpackhi_epi8(old, zero));
                store(out, at + w * BLOCK, modulus.pack(low, high));
            }
        }
        at += W * BLOCK;
    }
    at
}

#[inline(always)]
fn pack_weights<const R: usize>(coefficients: &[&[u64]], first: usize, count: usize) -> [[i32; PAIRS]; R] {
    let mut packed = [[0; PAIRS]; R];
    for (packed, coefficients) in packed.iter_mut().zip(coefficients) {
        let (pairs, odd) = cast_slice::<_, u8>(coefficients)[first..first + count].as_chunks::<2>();
        packed.iter_mut().zip(pairs).for_each(|(slot, pair)| *slot = weights(pair));
        if !odd.is_empty() {
            packed[pairs.len()] = weights(odd);
        }
    }
    packed
}

#[target_feature(enable = "avx2")]
pub fn add_products(p: u8, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    let modulus = Modulus::new(p);
    let size = 2 * modulus.pairs.min(PAIRS);
    for (b, rows) in rows.chunks(size).enumerate() {
        for (outs, coefficients) in outs.chunks_mut(4).zip(coefficients.chunks(4)) {
            if outs.len() == 4 {
                sweep::<4, 1>(modulus, outs, &pack_weights(coefficients, b * size, rows.len()), rows, 0, width);
                continue;
            }
            for (out, coefficients) in outs.chunks_mut(1).zip(coefficients.chunks(1)) {
                let weights = pack_weights(coefficients, b * size, rows.len());
                let at = sweep::<1, 4>(modulus, out, &weights, rows, 0, width);
                sweep::<1, 1>(modulus, out, &weights, rows, at, width);
            }
        }
    }
}

#[target_feature(enable = "avx2")]
pub fn add_product(p: u8, out: &mut [u8], from: usize, a: &[u8], b: &[u8]) {
    /// The outputs held in registers.
    const STRIP: usize = 64;
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let modulus = Modulus::new(p);
    let pairs: SmallVec<[i32; 128]> = a.chunks(2).map(weights).collect();
    // Entry STRIP + i holds b[i] and b[i - 1].
    let mut window: SmallVec<[u16; 256 + 2 * STRIP + 1]> = smallvec![0; b.len() + 2 * STRIP + 1];
    let window = &mut window[..];
    window[STRIP..].iter_mut().zip(b).for_each(|(slot, &digit)| *slot = digit.into());
    window[STRIP + 1..].iter_mut().zip(b).for_each(|(slot, &digit)| *slot |= u16::from(digit) << 8);
    for (s, out) in out.chunks_mut(STRIP).enumerate() {
        let degree = from + s * STRIP;
        let end = pairs.len().min((degree + STRIP) / 2 + 1);
        let mut start = degree.saturating_sub(b.len()).div_ceil(2);
        let mut sums = [_mm256_setzero_si256(); STRIP / 16];
        while start < end {
            let stop = end.min(start + modulus.pairs);
            let reach = &window[degree + STRIP - 2 * (stop - 1)..degree + 2 * STRIP - 2 * start];
            for (j, &pair) in pairs[start..stop].iter().rev().enumerate() {
                for (w, sum) in sums.iter_mut().enumerate() {
                    // SAFETY: `reach` has STRIP entries from 2 j on, for each j below stop - start.
                    let digits = unsafe { load_unchecked(reach, 2 * j + 16 * w) };
                    *sum = _mm256_add_epi16(*sum, _mm256_maddubs_epi16(digits, _mm256_set1_epi32(pair)));
                }
            }
            sums.iter_mut().for_each(|sum| *sum = modulus.reduce(*sum));
            start = stop;
        }
        let in_order = |x, y| _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packus_epi16(x, y));
        let strip: [u8; STRIP] = cast([in_order(sums[0], sums[1]), in_order(sums[2], sums[3])]);
        add_multiple(p, out, &strip[..out.len()], 1);
    }
}
