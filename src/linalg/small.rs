//! The invariant factors and generators of a matrix so small that each row fits a few registers.
//!
//! The method is in [the kernel](crate::kernel::bytes::small). It gives no map to coordinates: that is left to a
//! [`Decomposition`](super::Decomposition), which is also its twin.

use super::cost::{registers_pay, small_attempts, small_work};
use crate::fq::BaseField;
use crate::job;
use crate::kernel::bytes;
use crate::kernel::bytes::small::{DIGITS, Register, Summand, Task};
use crate::packed::{Layout, Vector};
use crate::poly::Poly;
use crate::rng::Rng;

/// The digits of the registers that hold a vector of F_q^d, if some do and that is quickest.
pub fn width(base: &BaseField, d: usize) -> Option<usize> {
    (d <= DIGITS && registers_pay(base, d) && base.small_scalars().is_some())
        .then(|| d.next_multiple_of(if d > 128 { 64 } else { 32 }))
}

/// The digits of such a vector.
pub fn register<const N: usize>(base: &BaseField, x: &Vector) -> Register<N> {
    let mut digits = [0; N];
    if base.layout() == Layout::Bytes {
        digits.as_chunks_mut::<32>().0.iter_mut().zip(bytemuck::cast_slice(x.words())).for_each(|(x, y)| *x = *y);
        return digits;
    }
    for a in 0..base.degree() {
        for (digits, word) in digits.chunks_mut(64).zip(x.plane(a)) {
            digits.iter_mut().enumerate().for_each(|(i, digit)| *digit |= ((word >> i & 1) as u8) << a);
        }
    }
    digits
}

fn vector(base: &BaseField, digits: &[u8]) -> Vector {
    let (mut vector, mask) = (base.zero(digits.len()), if base.layout() == Layout::Bits { 1 } else { u8::MAX });
    (0..base.degree()).for_each(|a| vector.fill_digits(a, 0, digits.iter().map(|digit| (digit >> a & mask).into())));
    vector
}

/// Runs a task of the kernel, for a field that has a [`width`].
pub fn run<const N: usize>(base: &BaseField, task: Task<'_, N>) {
    bytes::run_small(base.isa(), base.small_scalars().expect("the field is small"), task)
}

/// The factors, each dividing the next, with a generator for each. `None` if the attempts run out, which depends on the matrix alone.
pub fn decompose<const N: usize>(base: &BaseField, matrix: &[Register<N>]) -> Option<Vec<(Poly, Vector)>> {
    let (mut rng, mut summands) = (Rng::new(0), Vec::new());
    let start = &mut || rng.word();
    for _ in 0..small_attempts(matrix.len()) {
        job::work(small_work(matrix.len()));
        run(base, Task::Decompose { matrix, start, summands: &mut summands });
        if !summands.is_empty() {
            let parts = |Summand { degree, lower, generator }: &Summand<N>| {
                let mut order = Poly(vector(base, &lower[..*degree]));
                order.set(*degree, &[1]);
                (order, vector(base, &generator[..matrix.len()]))
            };
            return Some(summands.iter().rev().map(parts).collect());
        }
    }
    None
}
