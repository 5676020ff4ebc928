//! Arithmetic modulo a word-sized prime, on slices of reduced words.

use flint_sys::flint::nmod_t;
use flint_sys::{nmod_poly, nmod_vec, ulong_extras};

use super::prepare;

/// A proof, not a probable-prime test: FLINT's test is known to be exact below 2^64.
pub fn is_prime(n: u64) -> bool {
    prepare(0);
    // SAFETY: the function takes any word.
    unsafe { ulong_extras::n_is_prime(n) != 0 }
}

/// A prime with its precomputed inverse.
#[derive(Clone, Copy)]
pub struct Nmod {
    p: u64,
    inverse: u64,
}

impl Nmod {
    /// `None` unless p is prime.
    pub fn new(p: u64) -> Option<Self> {
        // SAFETY: a prime is not zero.
        is_prime(p).then(|| Self { p, inverse: unsafe { ulong_extras::n_preinvert_limb(p) } })
    }

    fn raw(self) -> nmod_t {
        nmod_t { n: self.p, ninv: self.inverse, norm: self.p.leading_zeros().into() }
    }

    pub fn inverse(self, x: u64) -> u64 {
        assert!(0 < x && x < self.p);
        // SAFETY: x is reduced and prime to p.
        unsafe { ulong_extras::n_invmod(x, self.p) }
    }

    /// `dst += c * src`.
    pub fn add_multiple(self, dst: &mut [u64], src: &[u64], c: u64) {
        assert!(dst.len() == src.len() && c < self.p);
        // SAFETY: both slices have the length passed, and they do not overlap.
        unsafe { nmod_vec::_nmod_vec_scalar_addmul_nmod(dst.as_mut_ptr(), src.as_ptr(), src.len() as _, c, self.raw()) }
    }

    pub fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        let len = a.len().min(b.len()) as _;
        // SAFETY: both slices have `len` words, and the parameters are those for this length.
        unsafe {
            let parameters = nmod_vec::_nmod_vec_dot_params(len as u64, self.raw());
            nmod_vec::_nmod_vec_dot(a.as_ptr(), b.as_ptr(), len, self.raw(), parameters)
        }
    }

    /// The coefficients `from..to` of the polynomial `a * b`.
    pub fn product(self, a: &[u64], b: &[u64], from: usize, to: usize) -> Vec<u64> {
        /// Generous for the buffers of FLINT's transforms, with up to four primes.
        const BYTES_PER_COEFFICIENT: usize = 160;
        let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        assert!(!b.is_empty() && from < to && to < a.len() + b.len());
        prepare(BYTES_PER_COEFFICIENT * (a.len() + b.len()));
        let mut product = vec![0; to - from];
        let (out, a_len, b_len) = (product.as_mut_ptr(), a.len() as _, b.len() as _);
        // SAFETY: the lengths are positive, the range is a non-empty part of the product, and the
        // output has room for it and overlaps no input.
        unsafe {
            nmod_poly::_nmod_poly_mulmid(out, a.as_ptr(), a_len, b.as_ptr(), b_len, from as _, to as _, self.raw())
        };
        product
    }
}
