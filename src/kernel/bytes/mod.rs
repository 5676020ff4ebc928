//! Vectors and polynomials over F_p for odd p below [`LIMIT`], a byte to a coefficient.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "aarch64")]
mod neon;
mod portable;
pub mod small;

use super::Isa;

/// Below it, at least 16 products of two digits add up in 16 bits.
pub const LIMIT: u64 = 64;

/// Entry (p, c, x) is c x modulo p, for the instructions that look up 16 bytes at once.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
static MULTIPLES: [[[u8; 16]; 16]; 16] = {
    let (mut table, mut i) = ([[[0; 16]; 16]; 16], 256);
    while i < 4096 {
        table[i / 256][i / 16 % 16][i % 16] = (i / 16 % 16 * (i % 16) % (i / 256)) as u8;
        i += 1;
    }
    table
};

/// `dst += c * src`, on equal lengths of any size.
#[inline]
pub fn add_multiple(isa: Isa, p: u8, dst: &mut [u8], src: &[u8], c: u8) {
    dispatch!(isa, add_multiple(p, dst, src, c))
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

/// The inverse of a nonzero digit.
#[inline]
pub fn inverse(p: u8, x: u8) -> u8 {
    const N: usize = LIMIT as usize;
    static TABLE: [[u8; N]; N] = {
        let (mut table, mut i) = ([[0; N]; N], 2 * N * N);
        while i < N * N * N {
            let (p, x, y) = (i / (N * N), i / N % N, i % N);
            if y < p && x * y % p == 1 {
                table[p][x] = y as u8;
            }
            i += 1;
        }
        table
    };
    TABLE[usize::from(p)][usize::from(x)]
}

/// Gauss-Jordan elimination on vectors of one register, as in [`bits::exchange`](super::bits::exchange).
/// A vector y with pivot c becomes (e_c - y) / y_c, and every other x gains x_c times that.
pub fn exchange(isa: Isa, p: u8, vectors: &mut [[u8; 32]], taken: &mut [u8; 32]) -> Vec<Option<usize>> {
    let mut pivots = vec![None; vectors.len()];
    dispatch!(isa, exchange(p, vectors, taken, &mut pivots));
    pivots
}

/// Writes x, z x, z^2 x, ... modulo a monic polynomial, whose degree is the number of rows, from 1 to 32.
pub fn shifts(isa: Isa, p: u8, x: [u8; 32], minus_modulus: [u8; 32], rows: &mut [[u8; 32]]) {
    dispatch!(isa, shifts(p, x, minus_modulus, rows))
}

/// Runs a task on [small modules](small).
pub fn run_small<const N: usize>(isa: Isa, scalars: small::Scalars<'_>, task: small::Task<'_, N>) {
    dispatch!(isa, run_small(scalars, task))
}
