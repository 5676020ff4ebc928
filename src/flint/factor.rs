//! FLINT's factoring over F_p. It cannot be cancelled, so it serves only as the tests' twin.

use std::mem::MaybeUninit;

use flint_sys::{nmod_poly, nmod_poly_factor};

use super::nmod::is_prime;

/// The monic irreducible factors of a nonzero polynomial with their multiplicities, in any order.
pub fn factor(p: u64, digits: &[u64]) -> Vec<(Vec<u64>, usize)> {
    assert!(is_prime(p) && digits.iter().all(|&digit| digit < p) && digits.last().is_some_and(|&digit| digit != 0));
    let (mut f, mut factors) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    let (f, factors) = (f.as_mut_ptr(), factors.as_mut_ptr());
    // SAFETY: both objects are initialised before use and cleared after it, p is prime and f is not
    // zero. FLINT keeps `num` factors and exponents, and `length` coefficients for each factor.
    unsafe {
        nmod_poly::nmod_poly_init(f, p);
        nmod_poly_factor::nmod_poly_factor_init(factors);
        digits.iter().enumerate().for_each(|(i, &digit)| nmod_poly::nmod_poly_set_coeff_ui(f, i as _, digit));
        nmod_poly_factor::nmod_poly_factor(factors, f);
        let copy = |i| {
            let prime = &*(*factors).p.add(i);
            (std::slice::from_raw_parts(prime.coeffs, prime.length as usize).to_vec(), *(*factors).exp.add(i) as usize)
        };
        let found = (0..(*factors).num as usize).map(copy).collect();
        nmod_poly_factor::nmod_poly_factor_clear(factors);
        nmod_poly::nmod_poly_clear(f);
        found
    }
}
