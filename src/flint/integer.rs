//! Primality proofs and single steps of integer factoring. Each is short: the caller loops.
//!
//! FLINT's complete `fmpz_factor` cannot be cancelled, and its sieve writes files.

use std::mem::MaybeUninit;

use flint_sys::{flint, fmpz, fmpz_factor, ulong_extras};
use num_bigint::BigUint;

use super::prepare;
use crate::job;

/// Generous for the tables of a curve or of a proof, within the limits.
const WORKING_BYTES: usize = 1 << 23;

/// A non-negative `fmpz`.
struct Integer(flint::fmpz);

impl Integer {
    fn new(n: &BigUint) -> Self {
        prepare(WORKING_BYTES);
        let (mut integer, limbs) = (Self(0), n.to_u64_digits());
        if !limbs.is_empty() {
            // SAFETY: 0 is an initialised integer, and the length is that of the limbs, at least 1.
            unsafe { fmpz::fmpz_set_ui_array(&mut integer.0, limbs.as_ptr(), limbs.len() as _) };
        }
        integer
    }

    fn value(&self) -> BigUint {
        // SAFETY: the integer is initialised.
        let mut limbs = vec![0u64; unsafe { fmpz::fmpz_size(&self.0) } as usize + 1];
        // SAFETY: the integer is not negative and fits in the limbs.
        unsafe { fmpz::fmpz_get_ui_array(limbs.as_mut_ptr(), limbs.len() as _, &self.0) };
        limbs.iter().rev().fold(BigUint::ZERO, |value, &limb| (value << 64u8) + limb)
    }
}

impl Drop for Integer {
    fn drop(&mut self) {
        // SAFETY: the integer is initialised and not used again.
        unsafe { fmpz::fmpz_clear(&mut self.0) }
    }
}

/// The least prime that divides a word above 1.
pub fn least_prime_factor(n: u64) -> u64 {
    assert!(n > 1);
    prepare(0);
    let mut factors = MaybeUninit::zeroed();
    // SAFETY: the structure is plain integers, and zeros are its empty state; n is not zero.
    let factors = unsafe {
        ulong_extras::n_factor(factors.as_mut_ptr(), n, 1);
        factors.assume_init()
    };
    factors.p[..factors.num as usize].iter().copied().min().expect("n has a prime factor")
}

/// A proof, not a probable-prime test.
pub fn is_prime(n: &BigUint) -> bool {
    job::work(usize::MAX / 2);
    // SAFETY: the function takes any initialised integer.
    unsafe { fmpz::fmpz_is_prime(&Integer::new(n).0) == 1 }
}

/// A smaller number of which n is a power, for an n above 1.
pub fn perfect_root(n: &BigUint) -> Option<BigUint> {
    let (n, mut root) = (Integer::new(n), Integer(0));
    // SAFETY: both integers are initialised and distinct.
    (unsafe { fmpz::fmpz_is_perfect_power(&mut root.0, &n.0) } > 1).then(|| root.value())
}

/// Tries one elliptic curve, with this first bound, on an odd composite n of more than one word.
pub fn divisor_by_curve(n: &BigUint, bound: u64, seed: u64) -> Option<BigUint> {
    assert!(n.bits() > 64 && n.bit(0) && (100..1 << 20).contains(&bound));
    job::work(usize::MAX / 2);
    let (input, mut divisor, mut state) = (Integer::new(n), Integer(0), MaybeUninit::zeroed());
    let mut rng = crate::rng::Rng::new(seed);
    // SAFETY: the state is initialised before its use and cleared after it; the integers are
    // initialised and distinct, and the second bound is above the first.
    let found = unsafe {
        flint::flint_rand_init(state.as_mut_ptr());
        flint::flint_rand_set_seed(state.as_mut_ptr(), rng.word(), rng.word());
        let found = fmpz_factor::fmpz_factor_ecm(&mut divisor.0, 1, bound, 40 * bound, state.as_mut_ptr(), &input.0);
        flint::flint_rand_clear(state.as_mut_ptr());
        found
    };
    (found != 0)
        .then(|| divisor.value())
        .filter(|divisor| divisor.bits() > 1 && divisor < n && (n % divisor).bits() == 0)
}
