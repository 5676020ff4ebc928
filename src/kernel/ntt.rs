//! Exact products of polynomials with small coefficients, through `tfhe-ntt`'s transform modulo
//! one 30-bit prime. A transform of size n multiplies modulo z^n + 1.

use once_cell::race::OnceBox;
pub use tfhe_ntt::prime32::Plan;

use super::Isa;

/// 119 * 2^23 + 1.
const PRIME: u32 = 998_244_353;
const SMALLEST: usize = 32;
const LARGEST: usize = 1 << 22;

/// The transform of at least this size, if a sum of `terms` products of digits below p, with either
/// sign, can be told from its residue.
pub fn plan(size: usize, p: u64, terms: usize) -> Option<&'static Plan> {
    static PLANS: [OnceBox<Plan>; LARGEST.ilog2() as usize + 1] = [const { OnceBox::new() }; _];
    let size = size.max(SMALLEST).next_power_of_two();
    let largest_sum = (p - 1).saturating_mul(p - 1).saturating_mul(terms as u64);
    let build = || Box::new(Plan::try_new(size, PRIME).expect("the prime has roots of unity of this order"));
    (size <= LARGEST && largest_sum < u64::from(PRIME / 2)).then(|| PLANS[size.ilog2() as usize].get_or_init(build))
}

/// Replaces residues modulo the transform's prime by the integers they stand for, modulo p.
pub fn lift(isa: Isa, p: u32, residues: &mut [u32]) {
    dispatch!(isa, lift(p, residues))
}

mod portable {
    use super::PRIME;

    #[inline(always)]
    pub fn lift(p: u32, residues: &mut [u32]) {
        let (correction, reciprocal) = (p - PRIME % p, u32::MAX / p);
        for x in residues {
            let value = *x + if *x > PRIME / 2 { correction } else { 0 };
            let rest = value - ((u64::from(value) * u64::from(reciprocal)) >> 32) as u32 * p;
            *x = rest.min(rest.wrapping_sub(p));
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    recompile! {
        fn lift(p: u32, residues: &mut [u32]);
    }
}
