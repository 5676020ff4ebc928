//! The map x -> g x^Q of a [`Ring`], for a small power Q of q, with no reduction.
//!
//! With x cut into Q pieces x_j of length n, x^Q is the sum of the z^(jnQ) x_j(z^Q). The products of g
//! with those powers of z are stored reduced, each split by its exponents modulo Q. What is left is a
//! Q by Q matrix of polynomials of length n, applied to the pieces.

use super::{Convolver, Layout, Ring, Spectrum, Vector};

pub struct PowerProduct {
    piece: usize,
    convolver: Convolver,
    /// Row k gives the coefficients of the product whose exponents are k modulo Q.
    rows: Vec<Vec<Spectrum>>,
}

impl PowerProduct {
    /// The largest Q: the matrix takes Q times the memory of one prepared operand.
    pub const LARGEST: usize = 32;

    pub fn new(ring: &Ring, g: &Vector, order: usize) -> Self {
        let (base, piece) = (ring.base(), ring.degree().div_ceil(order));
        let step = ring.reduce(base.monomial(piece * order));
        let factors = ring.geometric(g.clone(), &step, ring.degree().div_ceil(piece));
        let convolver = Convolver::new(base, piece, piece, order);
        let row = |k| factors.iter().map(|factor| convolver.fixed(&factor.strided(k, order))).collect();
        Self { piece, rows: (0..order).map(row).collect(), convolver }
    }

    /// The time of [`Self::new`] and of `uses` calls of [`Self::apply`], in nanoseconds.
    pub fn cost(ring: &Ring, order: usize, uses: usize) -> f64 {
        let (base, d, size) = (ring.base(), ring.degree(), order as f64);
        let piece = d.div_ceil(order);
        let row = base.dot_cost(piece, size, true) + base.dot_cost(piece, 1.0, false) - base.dot_cost(piece, 1.0, true);
        let interleaving = match base.layout() {
            Layout::Bits => 2.0 * f64::from(order.ilog2()) * base.row_cost(2 * d),
            _ => 0.8 * (d * base.degree()) as f64,
        };
        let setup = size * (ring.mul_cost() + row + 2.0 * (d * base.degree()) as f64);
        setup + uses as f64 * (size * (row + 3.0 * base.row_cost(piece)) + interleaving)
    }

    /// A polynomial of at most 2 d coefficients that reduces to g x^Q.
    pub fn apply(&self, ring: &Ring, x: &Vector) -> Vector {
        let base = ring.base();
        let prepare = |from| self.convolver.forward(&x.slice(from, from + self.piece));
        let pieces: Vec<_> = (0..x.len()).step_by(self.piece).map(prepare).collect();
        let mut parts: Vec<_> = self.rows.iter().map(|row| self.convolver.dot(row.iter().zip(&pieces))).collect();
        if base.layout() != Layout::Bits {
            let mut product = base.zero(2 * self.piece * parts.len());
            parts.iter().enumerate().for_each(|(k, part)| product.place_strided(k, parts.len(), part));
            return product;
        }
        // Bits are quickest moved apart by squaring.
        while parts.len() > 1 {
            for (odd, even) in parts.split_off(parts.len() / 2).iter().zip(&mut parts) {
                *even = even.spread(2);
                base.add_scaled(even, 1, &odd.spread(2), &[1]);
            }
        }
        parts.remove(0)
    }
}
