//! Proving a modulus irreducible, and finding one.

use super::{BaseField, Ring, Vector};
use crate::job;
use crate::rng::Rng;

pub(super) fn prime_divisors(mut n: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    for p in 2..=n.isqrt() {
        if n.is_multiple_of(p) {
            primes.push(p);
        }
        while n.is_multiple_of(p) {
            n /= p;
        }
    }
    primes.extend((n > 1).then_some(n));
    primes
}

impl Ring {
    fn is_unit(&self, x: &Vector) -> bool {
        self.base().gcd(self.modulus(), x).is_one()
    }

    /// Rabin's test: z^(q^d) = z, and z^(q^(d/l)) - z is a unit for each prime l that divides d.
    pub fn is_irreducible(&self) -> bool {
        let (base, d, z) = (self.base(), self.degree(), self.generator());
        let primes = prime_divisors(d);
        let Some(&smallest) = primes.first() else {
            return true;
        };
        let conjugate = self.conjugate_generator(d / smallest);
        let whole = if smallest == d {
            self.conjugate_generator(d)
        } else {
            let twist = self.twist_from(d / smallest, smallest - 1, || conjugate.clone());
            (1..smallest).fold(conjugate.clone(), |x, _| twist.apply(&x))
        };
        if whole != z {
            return false;
        }
        // The modulus is squarefree and its factors have degrees that divide d. If d is a prime power,
        // a proper factor makes all degrees divide d / l, so no gcd is needed.
        if primes.len() == 1 {
            return conjugate != z;
        }
        let others = primes[1..].iter().map(|l| base.sub(&self.conjugate_generator(d / l), &z));
        self.is_unit(&others.fold(base.sub(&conjugate, &z), |product, x| self.mul(&product, &x)))
    }

    /// Whether the modulus has a factor of degree in `degrees`, all of them below d.
    fn has_factor_in(&self, degrees: std::ops::Range<usize>) -> bool {
        let (base, z) = (self.base(), self.generator());
        let (mut conjugate, mut product) = (self.conjugate_generator(degrees.start - 1), base.one());
        for _ in degrees {
            conjugate = self.frobenius(&conjugate);
            product = self.mul(&product, &base.sub(&conjugate, &z));
        }
        !self.is_unit(&product)
    }

    /// The ring of the default modulus of degree d: the first irreducible z^d + t(z), as t runs through
    /// pseudo-random short polynomials. Users store elements, so the sequence must never change.
    pub fn search(base: &BaseField, d: usize) -> Self {
        job::stage("finding a modulus", 0);
        let mut rng = Rng::new(d as u64);
        let bits_per_scalar = base.characteristic().ilog2() as usize * base.degree();
        let short = 4 + (2 * d.ilog2() as usize + 8) / bits_per_scalar;
        // z^(q^k) - z, while that is shorter than the modulus, takes z^d to a monomial at no cost.
        let q = base.order().map_or(usize::MAX, |q| q as usize);
        let orders: Vec<_> =
            std::iter::successors(Some(q), |order| order.checked_mul(q)).take_while(|&order| order < d).collect();
        let divides_at = |tail: &Vector, order: usize| {
            let remainder = base.add(tail, &base.monomial((d - 1) % (order - 1) + 1));
            !base.gcd(&base.sub(&base.monomial(order), &base.monomial(1)), &remainder).is_one()
        };
        for attempt in 0.. {
            // The tail grows slowly, so that the search ends even if no short one works.
            let tail = base.random(d.min(short + attempt / (16 * d)), &mut rng);
            if orders.iter().any(|&order| divides_at(&tail, order)) {
                continue;
            }
            let ring = Self::new(base, &base.add(&base.monomial(d), &tail));
            let ends = [1, 2, 4, 16].map(|factor| (factor * orders.len().max(1) + 1).min(d.isqrt() + 1).min(d));
            let mut start = orders.len() + 1;
            let sifted_out =
                ends.iter().any(|&end| end > start && ring.has_factor_in(std::mem::replace(&mut start, end)..end));
            if !sifted_out && ring.is_irreducible() {
                return ring;
            }
        }
        unreachable!("irreducible polynomials exist in every degree")
    }
}
