//! Matrices over F_2 as blocks of 8 by 8 bits, for the affine instruction of GFNI.
//!
//! A register holds the blocks of eight rows and one word of columns. The other operand has one byte of each of eight
//! vectors in every lane. Transposing bytes leads there from words, and back.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_slice, cast_slice_mut};
use smallvec::SmallVec;

use super::Aligned;
use crate::kernel::Isa;
use crate::kernel::isa::Level;

/// The words of columns whose sums stay in registers.
const PANEL: usize = 8;

/// Its existence shows that the CPU has the instructions.
pub struct Blocks {
    /// The bytes of a vector of coefficients, rounded up to an even number.
    bytes: usize,
    words: usize,
    /// Panel by panel, then byte by byte, then word by word.
    blocks: Aligned,
}

/// Byte i of lane j and byte j of lane i change places. If `REVERSED`, the lanes are taken from the last to the first.
#[inline]
#[target_feature(enable = "avx512f,avx512vbmi")]
fn transposed_bytes<const REVERSED: bool>(x: __m512i) -> __m512i {
    let order: [u8; 64] = const {
        let (mut order, mut k) = ([0; 64], 0);
        while k < 64 {
            order[k] = (8 * if REVERSED { 7 - k % 8 } else { k % 8 } + k / 8) as u8;
            k += 1;
        }
        order
    };
    _mm512_permutexvar_epi8(cast(order), x)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn transposed_words(mut x: [__m512i; 8]) -> [__m512i; 8] {
    for i in [0, 2, 4, 6] {
        (x[i], x[i + 1]) = (_mm512_unpacklo_epi64(x[i], x[i + 1]), _mm512_unpackhi_epi64(x[i], x[i + 1]));
    }
    for (step, firsts) in [(2, [0, 1, 4, 5]), (4, [0, 1, 2, 3])] {
        for i in firsts {
            let (a, b) = (x[i], x[i + step]);
            (x[i], x[i + step]) = (_mm512_shuffle_i64x2::<0x88>(a, b), _mm512_shuffle_i64x2::<0xdd>(a, b));
        }
    }
    x
}

/// The mask of the words from `at` on that a slice has, up to eight.
#[inline(always)]
fn present(words: &[u64], at: usize) -> u8 {
    ((1u16 << words.len().saturating_sub(at).min(8)) - 1) as u8
}

#[inline]
#[target_feature(enable = "avx512f")]
fn load(words: &[u64], at: usize) -> __m512i {
    // SAFETY: the mask covers only words of the slice, and no other is read.
    unsafe { _mm512_maskz_loadu_epi64(present(words, at), words.as_ptr().wrapping_add(at).cast()) }
}

/// For each of eight words from `at` on, that word of up to eight vectors.
#[inline]
#[target_feature(enable = "avx512f")]
fn side_by_side(vectors: &[&[u64]], at: usize) -> [__m512i; 8] {
    let mut rows = [_mm512_setzero_si512(); 8];
    for (i, row) in rows.iter_mut().enumerate() {
        if let Some(vector) = vectors.get(i) {
            *row = load(vector, at);
        }
    }
    transposed_words(rows)
}

/// The sums of W words of columns, for G groups of vectors whose bytes are in `bytes`, one group after another.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,gfni")]
fn sums<const W: usize, const G: usize>(panel: &[__m512i], bytes: &[u64]) -> [[__m512i; 8]; G] {
    let (mut sums, stride) = ([[_mm512_setzero_si512(); 8]; G], bytes.len() / G);
    for (k, blocks) in panel.chunks_exact(2 * W).enumerate() {
        for (g, sums) in sums.iter_mut().enumerate() {
            let pair = &bytes[g * stride + 2 * k..][..2];
            let (x, y) = (_mm512_set1_epi64(pair[0] as i64), _mm512_set1_epi64(pair[1] as i64));
            for w in 0..W {
                let first = _mm512_gf2p8affine_epi64_epi8::<0>(x, blocks[w]);
                let second = _mm512_gf2p8affine_epi64_epi8::<0>(y, blocks[W + w]);
                sums[w] = _mm512_ternarylogic_epi64::<0x96>(sums[w], first, second);
            }
        }
    }
    sums
}

#[inline(never)]
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
fn add_panel<const W: usize>(outs: &mut [&mut [u64]], at: usize, panel: &[__m512i], bytes: &[u64], stride: usize) {
    let add = |outs: &mut [&mut [u64]], mut sums: [__m512i; 8]| {
        sums[..W].iter_mut().for_each(|sum| *sum = transposed_bytes::<false>(*sum));
        for (out, sum) in outs.iter_mut().zip(transposed_words(sums)) {
            let sum: [u64; 8] = cast(sum);
            out[at..at + W].iter_mut().zip(sum).for_each(|(x, y)| *x ^= y);
        }
    };
    for (outs, bytes) in outs.chunks_mut(16).zip(bytes.chunks(2 * stride)) {
        if outs.len() > 8 {
            let [first, second] = sums::<W, 2>(panel, bytes);
            add(&mut outs[..8], first);
            add(&mut outs[8..], second);
        } else {
            add(outs, sums::<W, 1>(panel, bytes)[0]);
        }
    }
}

/// The first word and the width of each panel: as many of 8 as fit, then 4, 2 and 1.
fn panels(words: usize) -> impl Iterator<Item = (usize, usize)> {
    let width = move |at: usize| (at < words).then(|| (at, 1 << (words - at).min(PANEL).ilog2()));
    std::iter::successors(width(0), move |(at, last)| width(at + last))
}

impl Blocks {
    pub fn new(isa: Isa, rows: &[&[u64]], columns: usize) -> Self {
        assert!(isa.level() == Level::Avx512);
        let (bytes, words) = (2 * rows.len().div_ceil(16), columns.div_ceil(64));
        let mut this = Self { bytes, words, blocks: Aligned::new(8 * bytes * words) };
        // SAFETY: this level exists only if the CPU has AVX-512 with VBMI, and GFNI.
        unsafe { this.fill(rows) };
        this
    }

    /// The instruction reads a block by columns, so it transposes each one itself when the other operand is a unit matrix.
    #[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
    fn fill(&mut self, rows: &[&[u64]]) {
        let (blocks, unit): (&mut [__m512i], _) =
            (cast_slice_mut(self.blocks.get_mut()), _mm512_set1_epi64(0x0102_0408_1020_4080));
        for (k, rows) in rows.chunks(8).enumerate() {
            for (at, width) in panels(self.words) {
                for (block, words) in
                    blocks[at * self.bytes + k * width..][..width].iter_mut().zip(side_by_side(rows, at))
                {
                    *block = _mm512_gf2p8affine_epi64_epi8::<0>(unit, transposed_bytes::<true>(words));
                }
            }
        }
    }

    pub fn add_products(&self, outs: &mut [&mut [u64]], coefficients: &[&[u64]]) {
        /// The vectors whose bytes stay in a near cache.
        const BATCH: usize = 128;
        for (outs, coefficients) in outs.chunks_mut(BATCH).zip(coefficients.chunks(BATCH)) {
            // SAFETY: `new` has checked the CPU.
            unsafe { self.add_batch(outs, coefficients) }
        }
    }

    #[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
    fn add_batch(&self, outs: &mut [&mut [u64]], coefficients: &[&[u64]]) {
        let (words, mut bytes) = (self.bytes.div_ceil(8), SmallVec::<[[u64; 8]; 32]>::new());
        for vectors in coefficients.chunks(8) {
            for at in (0..words).step_by(8) {
                let transposed = side_by_side(vectors, at).into_iter().take(words - at);
                transposed.for_each(|x| bytes.push(cast(transposed_bytes::<false>(x))));
            }
        }
        let (bytes, blocks): (_, &[__m512i]) = (bytes.as_flattened(), cast_slice(self.blocks.get()));
        for (at, width) in panels(self.words) {
            let panel = &blocks[at * self.bytes..][..width * self.bytes];
            match width {
                PANEL => add_panel::<PANEL>(outs, at, panel, bytes, 8 * words),
                4 => add_panel::<4>(outs, at, panel, bytes, 8 * words),
                2 => add_panel::<2>(outs, at, panel, bytes, 8 * words),
                _ => add_panel::<1>(outs, at, panel, bytes, 8 * words),
            }
        }
    }
}
