//! Small primes with AVX2. All rests on `vpmaddubsw`, which adds two byte products in each 16-bit lane.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_slice};
use smallvec::{SmallVec, smallvec};

use super::small::{Arithmetic, Scalars, Task};
use super::{MULTIPLES, portable};
use crate::kernel::BLOCK;
use crate::kernel::x86::{load, load_unchecked, store};

/// The pairs of rows that are added between two reductions, if p allows so many.
const PAIRS: usize = 64;

#[derive(Clone, Copy)]
struct Modulus {
    p: __m256i,
    reciprocal: __m256i,
    /// How many pairs of products a reduced lane can take.
    pairs: usize,
    /// For p below 16, row c holds the multiples of c, for `vpshufb` to look up.
    multiples: Option<&'static [[u8; 16]; 16]>,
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
        Self {
            p: _mm256_set1_epi16(p.into()),
            reciprocal: _mm256_set1_epi16(reciprocal as i16),
            pairs: pairs.into(),
            multiples: MULTIPLES.get(usize::from(p)),
        }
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
        let (x, y) = (cast(x), cast(y));
        if let Some(multiples) = self.multiples {
            let table = _mm256_broadcastsi128_si256(cast(multiples[usize::from(c % 16)]));
            let sum = _mm256_add_epi8(x, _mm256_shuffle_epi8(table, y));
            return cast(_mm256_min_epu8(sum, _mm256_sub_epi8(sum, _mm256_packus_epi16(self.p, self.p))));
        }
        let weights = _mm256_set1_epi16(i16::from_le_bytes([1, c]));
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

/// Two neighbouring digits, twice: a 32-bit value broadcasts straight from memory.
#[inline(always)]
fn weights(digits: &[u8]) -> i32 {
    let next = digits.get(1).copied().unwrap_or(0);
    i32::from(u16::from_le_bytes([digits[0], next])) * 0x1_0001
}

/// The digits of two rows from word `at` on, side by side.
///
/// # Safety
/// Both rows have a register from there on.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn interleaved(pair: &[&[u64]], at: usize) -> [__m256i; 2] {
    // SAFETY: the caller vouches for the bounds. An odd row out is paired with itself, at weight zero.
    let (x, y) = unsafe { (load_unchecked(pair[0], at), load_unchecked(pair[pair.len() - 1], at)) };
    [_mm256_unpacklo_epi8(x, y), _mm256_unpackhi_epi8(x, y)]
}

#[inline]
#[target_feature(enable = "avx2")]
fn accumulate(sums: &mut [__m256i; 2], digits: [__m256i; 2], weights: i32) {
    for (sum, half) in sums.iter_mut().zip(digits) {
        *sum = _mm256_add_epi16(*sum, _mm256_maddubs_epi16(half, _mm256_set1_epi32(weights)));
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn add_sums(modulus: Modulus, out: &mut [u64], at: usize, [low, high]: [__m256i; 2]) {
    let (old, zero) = (load(out, at), _mm256_setzero_si256());
    let (old_low, old_high) = (_mm256_unpacklo_epi8(old, zero), _mm256_unpackhi_epi8(old, zero));
    store(out, at, modulus.pack(_mm256_add_epi16(low, old_low), _mm256_add_epi16(high, old_high)));
}

/// Adds the weighted rows to one output, `W` registers at a time, as far as that goes from word `at` on.
#[inline]
#[target_feature(enable = "avx2")]
fn sweep<const W: usize>(modulus: Modulus, out: &mut [u64], digits: &[u8], rows: &[&[u64]], mut at: usize) -> usize {
    assert!(rows.iter().all(|row| row.len() >= out.len()));
    while at + W * BLOCK <= out.len() {
        let mut sums = [[_mm256_setzero_si256(); 2]; W];
        let mut add = |pair: &[&[u64]], weights| {
            for (w, sums) in sums.iter_mut().enumerate() {
                // SAFETY: every row is as long as `out`, and this register ends before that.
                accumulate(sums, unsafe { interleaved(pair, at + w * BLOCK) }, weights);
            }
        };
        let ((pairs, odd), (digit_pairs, odd_digit)) = (rows.as_chunks::<2>(), digits.as_chunks::<2>());
        pairs.iter().zip(digit_pairs).for_each(|(pair, digits)| add(pair, weights(digits)));
        if !odd.is_empty() {
            add(odd, weights(odd_digit));
        }
        sums.into_iter().enumerate().for_each(|(w, sums)| add_sums(modulus, out, at + w * BLOCK, sums));
        at += W * BLOCK;
    }
    at
}

/// Adds the weighted rows to groups of four outputs. One register of all rows is interleaved once, and
/// stays in the first cache while the groups use it.
#[inline]
#[target_feature(enable = "avx2")]
fn sweep_groups(modulus: Modulus, outs: &mut [[&mut [u64]; 4]], weights: &[[i32; 4]], rows: &[&[u64]], width: usize) {
    assert!(width.is_multiple_of(BLOCK) && rows.iter().all(|row| row.len() >= width));
    let (zero, mut strip) = (_mm256_setzero_si256(), SmallVec::<[_; PAIRS]>::new());
    strip.resize(rows.len().div_ceil(2), [zero; 2]);
    for at in (0..width).step_by(BLOCK) {
        for (digits, pair) in strip.iter_mut().zip(rows.chunks(2)) {
            // SAFETY: every row has `width` words, and this register ends before that.
            *digits = unsafe { interleaved(pair, at) };
        }
        for (outs, weights) in outs.iter_mut().zip(weights.chunks(strip.len())) {
            let mut sums = [[zero; 2]; 4];
            for (&digits, weights) in strip.iter().zip(weights) {
                sums.iter_mut().zip(weights).for_each(|(sums, &weights)| accumulate(sums, digits, weights));
            }
            outs.iter_mut().zip(sums).for_each(|(out, sums)| add_sums(modulus, out, at, sums));
        }
    }
}

#[target_feature(enable = "avx2")]
pub fn add_products(p: u8, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    /// The groups whose weights stay in the first cache.
    const GROUPS: usize = 16;
    let modulus = Modulus::new(p);
    let ((groups, others), (group_digits, other_digits)) = (outs.as_chunks_mut::<4>(), coefficients.as_chunks::<4>());
    let (size, mut packed) = (2 * modulus.pairs.min(PAIRS), Vec::new());
    for (b, rows) in rows.chunks(size).enumerate() {
        let (range, pairs) = (b * size..b * size + rows.len(), rows.len().div_ceil(2));
        for (groups, coefficients) in groups.chunks_mut(GROUPS).zip(group_digits.chunks(GROUPS)) {
            packed.resize(groups.len() * pairs, [0; 4]);
            for (packed, group) in packed.chunks_mut(pairs).zip(coefficients) {
                for (i, digits) in group.iter().enumerate() {
                    let (even, odd) = cast_slice::<_, u8>(digits)[range.clone()].as_chunks::<2>();
                    packed.iter_mut().zip(even).for_each(|(slots, digits)| slots[i] = weights(digits));
                    if !odd.is_empty() {
                        packed[pairs - 1][i] = weights(odd);
                    }
                }
            }
            sweep_groups(modulus, groups, &packed, rows, width);
        }
        for (out, digits) in others.iter_mut().zip(other_digits) {
            let (out, digits) = (&mut out[..width], &cast_slice::<_, u8>(digits)[range.clone()]);
            let at = sweep::<4>(modulus, out, digits, rows, 0);
            sweep::<1>(modulus, out, digits, rows, at);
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

#[inline]
#[target_feature(enable = "avx2")]
fn shifted(x: [u8; 32]) -> [u8; 32] {
    let x = cast(x);
    cast(_mm256_alignr_epi8::<15>(x, _mm256_permute2x128_si256::<0x08>(x, x)))
}

#[target_feature(enable = "avx2")]
pub fn exchange(p: u8, vectors: &mut [[u8; 32]], taken: &mut [u8; 32], pivots: &mut [Option<usize>]) {
    let modulus = Modulus::new(p);
    portable::exchange_by(p, vectors, taken, pivots, &|x, y, c| modulus.plus_multiple(x, y, c))
}

#[target_feature(enable = "avx2")]
pub fn shifts(p: u8, x: [u8; 32], minus_modulus: [u8; 32], rows: &mut [[u8; 32]]) {
    let modulus = Modulus::new(p);
    portable::shifts_by(x, rows, &|x, y, c| modulus.plus_multiple(x, y, c), &|x| shifted(x), minus_modulus)
}

#[target_feature(enable = "avx2")]
pub fn run_small<const N: usize>(scalars: Scalars<'_>, task: Task<'_, N>) {
    if let Some(products) = scalars.products {
        let plus_multiple = |x: [u8; 32], y: [u8; 32], c: u8| {
            cast(_mm256_xor_si256(
                cast(x),
                _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(cast(products[usize::from(c % 16)])), cast(y)),
            ))
        };
        return Arithmetic { scalars, plus_multiple, shifted: |x| shifted(x) }.run(task);
    }
    let modulus = Modulus::new(scalars.q);
    Arithmetic { scalars, plus_multiple: |x, y, c| modulus.plus_multiple(x, y, c), shifted: |x| shifted(x) }.run(task)
}
