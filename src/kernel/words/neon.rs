//! Primes below 2^30 with NEON, which multiplies half words. Four digits are packed into one register.

use std::arch::aarch64::*;

use bytemuck::cast;

use crate::kernel::BLOCK;
use crate::kernel::arm::{load, store};

/// The rows that are added between two reductions, if p allows so many.
const ROWS: usize = 64;

/// Four words.
type Block = [uint64x2_t; 2];

#[inline]
#[target_feature(enable = "neon")]
fn low_halves([x, y]: Block) -> uint32x4_t {
    vuzp1q_u32(cast(x), cast(y))
}

#[inline]
#[target_feature(enable = "neon")]
fn high_halves([x, y]: Block) -> uint32x4_t {
    vuzp2q_u32(cast(x), cast(y))
}

/// A constant factor, with Shoup's precomputed quotient.
#[derive(Clone, Copy)]
struct Factor {
    p: u32,
    c: u32,
    scaled: u32,
}

impl Factor {
    #[inline]
    fn new(p: u64, c: u64) -> Self {
        Self { p: p as u32, c: c as u32, scaled: ((c << 32) / p) as u32 }
    }

    /// The product, below 2 p.
    #[inline]
    #[target_feature(enable = "neon")]
    fn times(self, x: uint32x4_t) -> uint32x4_t {
        let quotient = high_halves([vmull_n_u32(vget_low_u32(x), self.scaled), vmull_high_n_u32(x, self.scaled)]);
        vmlsq_n_u32(vmulq_n_u32(x, self.c), quotient, self.p)
    }

    /// Reduces lanes below 4 p, and unpacks them.
    #[inline]
    #[target_feature(enable = "neon")]
    fn finish(self, x: uint32x4_t) -> Block {
        let x = vminq_u32(x, vsubq_u32(x, vdupq_n_u32(2 * self.p)));
        let x = vminq_u32(x, vsubq_u32(x, vdupq_n_u32(self.p)));
        [vmovl_u32(vget_low_u32(x)), vmovl_high_u32(x)]
    }
}

#[target_feature(enable = "neon")]
pub fn add_multiple(p: u64, dst: &mut [u64], src: &[u64], c: u64) {
    let ((blocks, dst_tail), (sources, src_tail)) = (dst.as_chunks_mut::<BLOCK>(), src.as_chunks::<BLOCK>());
    let factor = Factor::new(p, c);
    for (x, y) in blocks.iter_mut().zip(sources) {
        *x = cast(factor.finish(vaddq_u32(low_halves(cast(*x)), factor.times(low_halves(cast(*y))))));
    }
    super::portable::add_multiple(p, dst_tail, src_tail, c);
}

/// Adds the weighted rows to `O` outputs, `W` blocks at a time, as far as that goes from word `at` to word `end`.
/// `one` and `radix` are 1 and 2^32.
#[inline]
#[target_feature(enable = "neon")]
fn sweep<const O: usize, const W: usize>(
    [one, radix]: [Factor; 2],
    outs: &mut [&mut [u64]; O],
    weights: [&[u64]; O],
    rows: &[&[u64]],
    mut at: usize,
    end: usize,
) -> usize {
    assert!(weights.iter().all(|weights| weights.len() == rows.len()));
    while at + W * BLOCK <= end {
        let mut sums: [[Block; W]; O] = std::array::from_fn(|o| load(outs[o], at));
        for (j, row) in rows.iter().enumerate() {
            let blocks: [Block; W] = load(row, at);
            for w in 0..W {
                let digits = low_halves(blocks[w]);
                for o in 0..O {
                    let ([low, high], c) = (sums[o][w], weights[o][j] as u32);
                    sums[o][w] = [vmlal_n_u32(low, vget_low_u32(digits), c), vmlal_high_n_u32(high, digits, c)];
                }
            }
        }
        for o in 0..O {
            let reduce = |sum| one.finish(vaddq_u32(one.times(low_halves(sum)), radix.times(high_halves(sum))));
            store(outs[o], at, sums[o].map(reduce));
        }
        at += W * BLOCK;
    }
    at
}

#[target_feature(enable = "neon")]
pub fn add_products(p: u64, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    let factors = [Factor::new(p, 1), Factor::new(p, (1 << 32) % p)];
    let ((groups, others), (group_digits, other_digits)) = (outs.as_chunks_mut::<4>(), coefficients.as_chunks::<4>());
    let size = ROWS.min(((u64::MAX - p) / ((p - 1) * (p - 1))) as usize);
    for (b, rows) in rows.chunks(size).enumerate() {
        let range = b * size..b * size + rows.len();
        for (outs, digits) in groups.iter_mut().zip(group_digits) {
            let weights = digits.map(|digits| &digits[range.clone()]);
            let at = sweep::<4, 2>(factors, outs, weights, rows, 0, width);
            sweep::<4, 1>(factors, outs, weights, rows, at, width);
        }
        for (out, digits) in others.iter_mut().zip(other_digits) {
            let (out, weights) = (std::array::from_mut(out), [&digits[range.clone()]]);
            let at = sweep::<1, 4>(factors, out, weights, rows, 0, width);
            sweep::<1, 1>(factors, out, weights, rows, at, width);
        }
    }
}
