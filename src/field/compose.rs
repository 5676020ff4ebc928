//! Evaluation of polynomials at one element of a ring, by Brent and Kung's method.

use super::{Ring, Spectrum, Vector};

/// The powers of an element h.
pub struct Composer {
    powers: Vec<Vector>,
    /// h^s.
    giant: Spectrum,
}

impl Composer {
    pub fn new(ring: &Ring, h: &Vector, steps: usize) -> Self {
        let mut powers = ring.geometric(ring.base().one(), h, steps + 1);
        let giant = ring.fixed(&powers.pop().expect("there are steps + 1 powers"));
        Self { powers, giant }
    }

    /// The number of powers that suits `uses` evaluations of reduced polynomials.
    pub fn best_steps(ring: &Ring, uses: usize) -> usize {
        /// A table may always take this many bytes, or the square root of d vectors if that is more.
        const BUDGET: usize = 1 << 24;
        let d = ring.degree();
        let affordable = (BUDGET / ring.base().vector_bytes(d)).max(d.isqrt());
        if uses >= d { d } else { (d * uses).isqrt().max(1) }.min(affordable)
    }

    /// The time of one evaluation with a table of `steps` powers, in nanoseconds.
    pub fn cost(ring: &Ring, steps: usize) -> f64 {
        let d = ring.degree();
        let pieces = d.div_ceil(steps);
        50.0 + ring.base().matrix_cost(pieces, steps, d) + (pieces - 1) as f64 * ring.mul_cost()
    }

    /// 1, h, ..., h^(s-1).
    pub fn powers(&self) -> &[Vector] {
        &self.powers
    }

    /// f(h).
    pub fn evaluate(&self, ring: &Ring, f: &Vector) -> Vector {
        let (base, steps, len) = (ring.base(), self.powers.len(), f.len());
        if len <= steps {
            return base.combination(f, &self.powers[..len], ring.degree());
        }
        let pieces: Vec<_> = (0..len).step_by(steps).map(|from| f.slice(from, from + steps)).collect();
        let values = base.products(&pieces, &self.powers, ring.degree());
        let horner = |sum: Vector, value| base.add(&ring.mul_fixed(&self.giant, &sum), &value);
        values.into_iter().rev().reduce(horner).expect("there are several pieces")
    }
}

impl Ring {
    /// f(h), for a polynomial f of any degree.
    pub fn evaluate(&self, f: &Vector, h: &Vector) -> Vector {
        Composer::new(self, h, f.len().isqrt().max(1)).evaluate(self, f)
    }
}
