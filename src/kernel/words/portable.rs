//! Word-sized primes in plain Rust.

use crate::kernel::BLOCK;

/// The rows that are walked side by side.
const ROW_BLOCK: usize = 32;

pub fn add_multiple(p: u64, dst: &mut [u64], src: &[u64], c: u64) {
    let scaled = (c << 32) / p;
    for (x, &y) in dst.iter_mut().zip(src) {
        let sum = *x + y * c - ((y * scaled) >> 32) * p;
        let sum = sum.min(sum.wrapping_sub(p));
        *x = sum.min(sum.wrapping_sub(p));
    }
}

/// A sum of products of words, in three words.
#[derive(Clone, Copy)]
struct Sum {
    low: u128,
    carries: u64,
}

impl Sum {
    #[inline(always)]
    fn add(&mut self, x: u64, y: u64) {
        let (low, carry) = self.low.overflowing_add(u128::from(x) * u128::from(y));
        *self = Self { low, carries: self.carries + u64::from(carry) };
    }

    fn reduce(self, p: u64) -> u64 {
        let high = ((u128::from(self.carries) << 64) | (self.low >> 64)) % u128::from(p);
        (((high << 64) | u128::from(self.low as u64)) % u128::from(p)) as u64
    }
}

pub fn add_products(p: u64, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    for (outs, coefficients) in outs.chunks_mut(2 * BLOCK).zip(coefficients.chunks(2 * BLOCK)) {
        let start = |out: &&mut [u64]| out[..width].iter().map(|&x| Sum { low: x.into(), carries: 0 }).collect();
        let mut sums: Vec<Vec<Sum>> = outs.iter().map(start).collect();
        for (b, rows) in rows.chunks(ROW_BLOCK).enumerate() {
            for (sums, coefficients) in sums.iter_mut().zip(coefficients) {
                for (k, pair) in sums.as_chunks_mut::<2>().0.iter_mut().enumerate() {
                    let [mut even, mut odd] = *pair;
                    for (row, &c) in rows.iter().zip(&coefficients[b * ROW_BLOCK..]) {
                        odd.add(row[2 * k + 1], c);
                        even.add(row[2 * k], c);
                    }
                    *pair = [even, odd];
                }
            }
        }
        for (out, sums) in outs.iter_mut().zip(sums) {
            out.iter_mut().zip(sums).for_each(|(x, sum)| *x = sum.reduce(p));
        }
    }
}
