//! Many small problems over F_p at once, one in each lane.
//!
//! A [`Lanes`] holds one digit of each problem, and a slice of them is a polynomial for each. Sums of products are taken
//! over the integers, and the caller reduces them before they can pass [`Lanes::LARGEST`]. Slices have any length.

#[cfg(target_arch = "x86_64")]
use self::vectorised as avx2;
#[cfg(target_arch = "aarch64")]
use self::vectorised as neon;

mod portable;

pub use portable::{Bits, Lanes, Long, Short};

use super::Isa;

/// The portable loops, as the compiler vectorises them for AVX2 or NEON.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod vectorised {
    use super::Lanes;

    recompile! {
        fn add_product<L: Lanes>(sum: &mut [L], a: &[L], b: &[L]);
        fn add_combination<L: Lanes>(sum: &mut [L], coefficients: &[L], rows: &[Vec<L>]);
        fn divide<L: Lanes>(p: u32, f: &mut [L], overflow: &[L]);
        fn reduce<L: Lanes>(p: u32, sums: &mut [L]);
        fn exchange<L: Lanes>(mask: &L, a: &mut [L], b: &mut [L]);
    }
}

/// Adds the product of two polynomials, as far as `sum` goes.
#[inline]
pub fn add_product<L: Lanes>(isa: Isa, sum: &mut [L], a: &[L], b: &[L]) {
    dispatch!(isa, add_product(sum, a, b))
}

/// Adds the sum of the `coefficients[j] * rows[j]`. The rows are as long as `sum`.
#[inline]
pub fn add_combination<L: Lanes>(isa: Isa, sum: &mut [L], coefficients: &[L], rows: &[Vec<L>]) {
    dispatch!(isa, add_combination(sum, coefficients, rows))
}

/// Leaves in f its remainder modulo p and z^d - `overflow`, of d coefficients, and then the quotient.
#[inline]
pub fn divide<L: Lanes>(isa: Isa, p: u32, f: &mut [L], overflow: &[L]) {
    dispatch!(isa, divide(p, f, overflow))
}

/// Reduces each lane modulo p.
#[inline]
pub fn reduce<L: Lanes>(isa: Isa, p: u32, sums: &mut [L]) {
    dispatch!(isa, reduce(p, sums))
}

/// Exchanges two polynomials in the lanes where `mask` is 1, and not where it is 0.
#[inline]
pub fn exchange<L: Lanes>(isa: Isa, mask: &L, a: &mut [L], b: &mut [L]) {
    dispatch!(isa, exchange(mask, a, b))
}
