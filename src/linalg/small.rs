//! The invariant factors and generators of a matrix so small that each row fits a register or two.
//!
//! The method is in [the kernel](crate::kernel::bytes::small). It gives no map to coordinates: that is left to a
//! [`Decomposition`](super::Decomposition), which is also its twin.

use super::cost::{SMALL_ATTEMPTS, small_work};
use crate::fq::BaseField;
use crate::job;
use crate::kernel::bytes;
use crate::kernel::bytes::small::{DIGITS, Register, Task};
use crate::packed::{Layout, Vector};
use crate::poly::Poly;
use crate::rng::Rng;

/// The digits of a register that holds the vectors of F_q^d, if there is one.
pub fn width(base: &BaseField, d: usize) -> Option<usize> {
    (d <= DIGITS && base.degree() == 1 && base.layout() != Layout::Words).then(|| d.next_multiple_of(32))
}

/// The digits of such a vector.
pub fn register<const N: usize>(base: &BaseField, x: &Vector) -> Register<N> {
    if base.layout() == Layout::Bits {
        let word = x.words().first().copied().unwrap_or(0);
        return std::array::from_fn(|i| (word >> i & 1) as u8);
    }
    let mut digits = [0; N];
    digits.as_chunks_mut::<32>().0.iter_mut().zip(bytemuck::cast_slice(x.words())).for_each(|(x, y)| *x = *y);
    digits
}

fn vector(base: &BaseField, digits: &[u8]) -> Vector {
    let mut vector = base.zero(digits.len());
    vector.fill_digits(0, 0, digits.iter().map(|&digit| digit.into()));
    vector
}

/// The factors, each dividing the next, with a generator for each. `None` is very unlikely, and depends on the matrix alone.
pub fn decompose<const N: usize>(base: &BaseField, matrix: &[Register<N>]) -> Option<Vec<(Poly, Vector)>> {
    let (mut rng, mut summands) = (Rng::new(0), Vec::new());
    let start = &mut || rng.word();
    for _ in 0..SMALL_ATTEMPTS {
        job::work(small_work(matrix.len()));
        bytes::run_small(
            base.isa(),
            base.characteristic() as u8,
            Task::Decompose { matrix, start, summands: &mut summands },
        );
        if !summands.is_empty() {
            let parts = |summand: &bytes::small::Summand| {
                (
                    Poly(vector(base, &summand.order[..=summand.degree])),
                    vector(base, &summand.generator[..matrix.len()]),
                )
            };
            return Some(summands.iter().rev().map(parts).collect());
        }
    }
    None
}
