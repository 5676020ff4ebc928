//! Vectors and polynomials over F_p for odd p below [`LIMIT`], a byte to a coefficient.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod portable;

use super::Isa;

/// Below it, at least 16 products of two digits add up in 16 bits.
pub const LIMIT: u64 = 64;

/// `dst += c * src`, on equal lengths of any size.
#[inline]
pub fn add_multiple(isa: Isa, p: u8, dst: &mut [u8], src: &[u8], c: u8) {
    dispatch!(isa, add_multiple(p, dst, src, c))
}

pub fn dot(isa: Isa, p: u8, a: &[u8], b: &[u8]) -> u64 {
    dispatch!(isa, dot(a, b)) % u64::from(p)
}

/// `outs[i] += sum of coefficients[i][j] * rows[j]`, on the first `width` words.
pub fn add_products(isa: Isa, p: u8, outs: &mut [&mut [u64]], coefficients: &[&[u64]], rows: &[&[u64]], width: usize) {
    dispatch!(isa, add_products(p, outs, coefficients, rows, width))
}

/// Adds to `out` the coefficients of the polynomial `a * b` from degree `from` on, by the schoolbook
/// method. Any lengths.
pub fn add_product(isa: Isa, p: u8, out: &mut [u8], from: usize, a: &[u8], b: &[u8]) {
    dispatch!(isa, add_product(p, out, from, a, b))
}
