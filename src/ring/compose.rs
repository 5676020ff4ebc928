//! The values of polynomials over F_q at one element h of a ring.
//!
//! A polynomial is cut into pieces of s coefficients. Their values are one matrix product with 1, h, ..., h^(s-1), and
//! Horner's rule in h^s joins them. With s near sqrt(d) that takes about 2 sqrt(d) products in the ring.
//!
//! Source: BrentKung1978.

use super::cost::COMPOSED_PIECES;
use super::{Residue, Ring};
use crate::fq::Rows;
use crate::job;
use crate::poly::{Poly, Spectrum};

/// The powers of an element h.
pub struct Composer {
    powers: Rows<Residue>,
    /// h^s.
    giant: Spectrum,
}

impl Composer {
    pub fn new(ring: &Ring, h: &Residue, steps: usize) -> Self {
        let mut powers = ring.geometric(ring.one(), h, steps + 1);
        let giant = ring.fixed(&powers.pop().expect("there are steps + 1 powers"));
        Self { powers: Rows::new(powers, ring.degree()), giant }
    }

    /// 1, h, ..., h^(s-1).
    pub fn powers(&self) -> &[Residue] {
        self.powers.rows()
    }

    /// f(h).
    pub fn evaluate(&self, ring: &Ring, f: &Poly) -> Residue {
        let (base, steps, len) = (ring.base(), self.powers().len(), f.len());
        if len <= steps {
            return match 4 * len <= steps {
                true => base.combination(f, &self.powers()[..len], ring.degree()),
                false => self.powers.combination(base, f),
            };
        }
        let pieces: Vec<_> = (0..len).step_by(steps).map(|from| f.slice(from, from + steps)).collect();
        self.joined(ring, &self.powers.products(base, &pieces))
    }

    /// x(h) for each x. The pieces of several go through the table together.
    pub fn evaluate_all(&self, ring: &Ring, elements: &[Residue]) -> Vec<Residue> {
        let (steps, mut all) = (self.powers().len(), Vec::with_capacity(elements.len()));
        let count = ring.degree().div_ceil(steps);
        for batch in elements.chunks(COMPOSED_PIECES.div_ceil(count)) {
            let pieces = batch.iter().flat_map(|x| (0..count).map(|k| x.slice(k * steps, (k + 1) * steps)));
            let values = self.powers.products(ring.base(), &pieces.collect::<Vec<_>>());
            let (values, each): (Vec<_>, _) = (values.chunks(count).collect(), (count - 1) as f64 * ring.mul_cost());
            all.extend(job::parallel_map(&values, each, |values| self.joined(ring, values)));
        }
        all
    }

    /// The value of a polynomial from those of its pieces.
    fn joined(&self, ring: &Ring, values: &[Residue]) -> Residue {
        let (last, lower) = values.split_last().expect("there is a piece");
        let mut sum = last.clone();
        for value in lower.iter().rev() {
            sum = ring.mul_fixed(&self.giant, &sum);
            ring.base().add_assign(&mut sum, value);
        }
        sum
    }
}

impl Ring {
    /// f(h), for a polynomial f of any degree.
    pub fn evaluate(&self, f: &Poly, h: &Residue) -> Residue {
        Composer::new(self, h, f.len().isqrt().max(1)).evaluate(self, f)
    }
}
