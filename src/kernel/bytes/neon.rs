//! Small primes with NEON. Products add up in bytes for the smallest primes, and in 16-bit lanes for the `WIDE` ones.

use std::arch::aarch64::*;

use bytemuck::{cast, cast_slice, cast_slice_mut};
use smallvec::{SmallVec, smallvec};

use super::small::{Arithmetic, Scalars, Task};
use super::{MULTIPLES, portable};
use crate::kernel::arm::{load, store};

/// Up to this prime, a byte holds enough products to pay for its reduction.
const LARGEST_NARROW: u8 = 5;
/// The rows that are added between two reductions, if p allows so many.
const ROWS: usize = 128;

/// The sums for 16 digits. Unless they are wide, they take the first register alone.
type Sums = [uint16x8_t; 2];

#[derive(Clone, Copy)]
struct Modulus {
    p: u8,
    /// 2^16 / p, rounded down.
    reciprocal: u16,
    /// For p below 16, row c holds the multiples of c.
    multiples: Option<&'static [[u8; 16]; 16]>,
}

impl Modulus {
    #[inline]
    fn new(p: u8) -> Self {
        Self { p, reciprocal: u16::MAX / u16::from(p), multiples: MULTIPLES.get(usize::from(p)) }
    }

    /// How many products a reduced lane can take.
    #[inline]
    fn capacity<const WIDE: bool>(self) -> usize {
        let (largest, digit) = (if WIDE { u16::MAX.into() } else { usize::from(u8::MAX) }, usize::from(self.p - 1));
        (largest - digit) / (digit * digit)
    }

    /// Reduces lanes below 2 p.
    #[inline]
    #[target_feature(enable = "neon")]
    fn finish(self, x: uint8x16_t) -> uint8x16_t {
        vminq_u8(x, vsubq_u8(x, vdupq_n_u8(self.p)))
    }

    /// The quotient is estimated from below, and is off by at most 1.
    #[inline]
    #[target_feature(enable = "neon")]
    fn reduce<const WIDE: bool>(self, sums: Sums) -> uint8x16_t {
        let (x, quotient) = if WIDE {
            let quotient = |x| {
                let (low, high) = (vmull_n_u16(vget_low_u16(x), self.reciprocal), vmull_high_n_u16(x, self.reciprocal));
                vuzp2q_u16(cast(low), cast(high))
            };
            // The remainder is below 2^8, so the low bytes decide it.
            (vuzp1q_u8(cast(sums[0]), cast(sums[1])), vuzp1q_u8(cast(quotient(sums[0])), cast(quotient(sums[1]))))
        } else {
            let (x, reciprocal) = (cast(sums[0]), vdupq_n_u8((self.reciprocal >> 8) as u8));
            let (low, high) = (vmull_u8(vget_low_u8(x), vget_low_u8(reciprocal)), vmull_high_u8(x, reciprocal));
            (x, vuzp2q_u8(cast(low), cast(high)))
        };
        self.finish(vmlsq_u8(x, quotient, vdupq_n_u8(self.p)))
    }

    /// x + c y.
    #[inline]
    #[target_feature(enable = "neon")]
    fn plus_multiple(self, x: [u8; 32], y: [u8; 32], c: u8) -> [u8; 32] {
        let (x, y): ([uint8x16_t; 2], [uint8x16_t; 2]) = (cast(x), cast(y));
        if let Some(multiples) = self.multiples {
            let half = |i: usize| self.finish(vaddq_u8(x[i], vqtbl1q_u8(cast(multiples[usize::from(c % 16)]), y[i])));
            return cast([half(0), half(1)]);
        }
        let half = |i: usize| self.reduce::<true>(accumulated::<true>(start::<true>(x[i]), y[i], vdupq_n_u8(c)));
        cast([half(0), half(1)])
    }
}

#[inline]
#[target_feature(enable = "neon")]
fn start<const WIDE: bool>(x: uint8x16_t) -> Sums {
    if WIDE { [vmovl_u8(vget_low_u8(x)), vmovl_high_u8(x)] } else { [cast(x), vdupq_n_u16(0)] }
}

/// The sums plus x times c, lane by lane.
#[inline]
#[target_feature(enable = "neon")]
fn accumulated<const WIDE: bool>([low, high]: Sums, x: uint8x16_t, c: uint8x16_t) -> Sums {
    match WIDE {
        true => [vmlal_u8(low, vget_low_u8(x), vget_low_u8(c)), vmlal_high_u8(high, x, c)],
        false => [cast(vmlaq_u8(cast(low), x, c)), high],
    }
}

#[target_feature(enable = "neon")]
pub fn add_multiple(p: u8, dst: &mut [u8], src: &[u8], c: u8) {
    let ((blocks, dst_tail), (sources, src_tail)) = (dst.as_chunks_mut::<32>(), src.as_chunks::<32>());
    let modulus = Modulus::new(p);
    for (x, y) in blocks.iter_mut().zip(sources) {
        *x = modulus.plus_multiple(*x, *y, c);
    }
    if !dst_tail.is_empty() {
        portable::add_multiple(p, dst_tail, src_tail, c);
    }
}

/// Each weight in every lane of a register.
#[inline]
#[target_feature(enable = "neon")]
fn broadcast<const O: usize>(weights: &[u8; O]) -> [uint8x16_t; O] {
    match O {
        // SAFETY: the instruction reads four bytes.
        4 => cast(unsafe { vld4q_dup_u8(weights.as_ptr()) }),
        _ => weights.map(|c| vdupq_n_u8(c)),
    }
}

/// Adds the weighted rows to `O` outputs, `W` registers at a time, as far as that goes from byte `at` to byte `end`.
///
/// # Safety
/// Every row has `end` bytes.
#[inline]
#[target_feature(enable = "neon")]
unsafe fn sweep<const WIDE: bool, const O: usize, const W: usize>(
    modulus: Modulus,
    outs: &mut [&mut [u64]; O],
    weights: &[[u8; O]],
    rows: &[&[u64]],
    mut at: usize,
    end: usize,
) -> usize {
    while at + 16 * W <= end {
        let mut sums = [[[vdupq_n_u16(0); 2]; W]; O];
        for o in 0..O {
            let old: [uint8x16_t; W] = load(cast_slice::<_, u8>(outs[o]), at);
            sums[o] = old.map(|x| start::<WIDE>(x));
        }
        for (row, weights) in rows.iter().zip(weights) {
            // SAFETY: these registers end by byte `end`, and any bytes are a valid register.
            let digits = unsafe { row.as_ptr().byte_add(at).cast::<[uint8x16_t; W]>().read_unaligned() };
            for (sums, c) in sums.iter_mut().zip(broadcast(weights)) {
                for w in 0..W {
                    sums[w] = accumulated::<WIDE>(sums[w], digits[w], c);
                }
            }
        }
        for o in 0..O {
            store(cast_slice_mut::<_, u8>(outs[o]), at, sums[o].map(|sums| modulus.reduce::<WIDE>(sums)));
        }
        at += 16 * W;
    }
    at
}

#[target_feature(enable = "neon")]
fn add_rows<const WIDE: bool>(p: u8, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], end: usize) {
    let modulus = Modulus::new(p);
    let ((groups, others), (group_digits, other_digits)) = (outs.as_chunks_mut::<4>(), coefficients.as_chunks::<4>());
    let (size, mut packed) = (modulus.capacity::<WIDE>().min(ROWS), [[0; 4]; ROWS]);
    assert!(rows.iter().all(|row| 8 * row.len() >= end));
    for (b, rows) in rows.chunks(size).enumerate() {
        let range = b * size..b * size + rows.len();
        for (outs, digits) in groups.iter_mut().zip(group_digits) {
            let [c0, c1, c2, c3] = digits.map(|digits| &cast_slice::<_, u8>(digits)[range.clone()]);
            let weights = &mut packed[..rows.len()];
            for (j, four) in weights.iter_mut().enumerate() {
                *four = [c0[j], c1[j], c2[j], c3[j]];
            }
            // SAFETY: every row has `end` bytes.
            unsafe {
                // Wide sums leave room for two registers of each output.
                let at = if WIDE { 0 } else { sweep::<WIDE, 4, 4>(modulus, outs, weights, rows, 0, end) };
                sweep::<WIDE, 4, 2>(modulus, outs, weights, rows, at, end);
            }
        }
        for (out, digits) in others.iter_mut().zip(other_digits) {
            let (out, weights) = (std::array::from_mut(out), cast_slice::<_, u8>(digits)[range.clone()].as_chunks().0);
            // SAFETY: every row has `end` bytes.
            unsafe {
                let at = sweep::<WIDE, 1, 8>(modulus, out, weights, rows, 0, end);
                sweep::<WIDE, 1, 2>(modulus, out, weights, rows, at, end);
            }
        }
    }
}

#[target_feature(enable = "neon")]
pub fn add_products(p: u8, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    match p > LARGEST_NARROW {
        true => add_rows::<true>(p, outs, coefficients, rows, 8 * width),
        false => add_rows::<false>(p, outs, coefficients, rows, 8 * width),
    }
}

/// The schoolbook product, for an `a` that is no longer than `b`, with `W` registers of outputs at a time.
#[target_feature(enable = "neon")]
fn schoolbook<const WIDE: bool, const W: usize>(p: u8, out: &mut [u8], from: usize, a: &[u8], b: &[u8]) {
    let (modulus, strip) = (Modulus::new(p), 16 * W);
    let mut padded: SmallVec<[u8; 512]> = smallvec![0; b.len() + 2 * strip];
    padded[strip..][..b.len()].copy_from_slice(b);
    for (s, out) in out.chunks_mut(strip).enumerate() {
        // Output degree + k is the sum of the a[i] b[degree + k - i].
        let degree = from + s * strip;
        let (mut first, end) = ((degree + 1).saturating_sub(b.len()), a.len().min(degree + strip));
        let mut digits = [vdupq_n_u8(0); W];
        while first < end {
            let stop = end.min(first + modulus.capacity::<WIDE>());
            let mut sums = digits.map(|x| start::<WIDE>(x));
            let windows = padded[degree + strip + 1 - stop..].windows(strip);
            for (&c, window) in a[first..stop].iter().rev().zip(windows) {
                let (window, c): ([uint8x16_t; W], _) = (load(window, 0), vdupq_n_u8(c));
                for w in 0..W {
                    sums[w] = accumulated::<WIDE>(sums[w], window[w], c);
                }
            }
            (digits, first) = (sums.map(|sums| modulus.reduce::<WIDE>(sums)), stop);
        }
        add_multiple(p, out, &cast_slice(&digits)[..out.len()], 1);
    }
}

#[target_feature(enable = "neon")]
pub fn add_product(p: u8, out: &mut [u8], from: usize, a: &[u8], b: &[u8]) {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    match p > LARGEST_NARROW {
        true => schoolbook::<true, 4>(p, out, from, a, b),
        false => schoolbook::<false, 4>(p, out, from, a, b),
    }
}

#[inline]
#[target_feature(enable = "neon")]
fn shifted(x: [u8; 32]) -> [u8; 32] {
    let [low, high]: [uint8x16_t; 2] = cast(x);
    cast([vextq_u8::<15>(vdupq_n_u8(0), low), vextq_u8::<15>(low, high)])
}

#[target_feature(enable = "neon")]
pub fn exchange(p: u8, vectors: &mut [[u8; 32]], taken: &mut [u8; 32], pivots: &mut [Option<usize>]) {
    let modulus = Modulus::new(p);
    portable::exchange_by(p, vectors, taken, pivots, &|x, y, c| modulus.plus_multiple(x, y, c))
}

#[target_feature(enable = "neon")]
pub fn shifts(p: u8, x: [u8; 32], minus_modulus: [u8; 32], rows: &mut [[u8; 32]]) {
    let modulus = Modulus::new(p);
    portable::shifts_by(x, rows, &|x, y, c| modulus.plus_multiple(x, y, c), &|x| shifted(x), minus_modulus)
}

#[target_feature(enable = "neon")]
pub fn run_small<const N: usize>(scalars: Scalars<'_>, task: Task<'_, N>) {
    if let Some(products) = scalars.products {
        let plus_multiple = |x: [u8; 32], y: [u8; 32], c: u8| {
            let (x, y, table): ([uint8x16_t; 2], [uint8x16_t; 2], _) =
                (cast(x), cast(y), cast(products[usize::from(c % 16)]));
            cast([veorq_u8(x[0], vqtbl1q_u8(table, y[0])), veorq_u8(x[1], vqtbl1q_u8(table, y[1]))])
        };
        return Arithmetic { scalars, plus_multiple, shifted: |x| shifted(x) }.run(task);
    }
    let modulus = Modulus::new(scalars.q);
    Arithmetic { scalars, plus_multiple: |x, y, c| modulus.plus_multiple(x, y, c), shifted: |x| shifted(x) }.run(task)
}
