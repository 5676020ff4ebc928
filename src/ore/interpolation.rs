//! The product by evaluation and interpolation, after Caruso and Le Borgne.
//!
//! An Ore polynomial with at most d consecutive terms is determined by its matrix on K. The factors are
//! cut into chunks whose products are that short, and multiplied as polynomials with matrix coefficients.

use super::product::{Method, multiply};
use crate::Result;
use crate::field::{Ring, Vector, karatsuba_leaves};

/// How the two factors are cut.
pub(super) struct Chunks {
    /// The number of coefficients of each factor.
    lens: [usize; 2],
    /// The number of them in a chunk.
    sizes: [usize; 2],
    /// The number of them that go into chunks. The rest would not repay another chunk.
    kept: [usize; 2],
}

impl Chunks {
    pub fn new(ring: &Ring, m: usize, n: usize) -> Self {
        let (d, half) = (ring.degree(), ring.degree().div_ceil(2));
        let sizes = match m.min(n) <= half {
            true if m <= n => [m, d + 1 - m],
            true => [d + 1 - n, n],
            false => [half, half],
        };
        let keep = |len: usize, size: usize, other: usize| {
            let rest = len % size;
            let apart = || Method::quadratic(ring, rest, other).1 < 1.5 * ring.correlation_cost(d);
            if len > size && rest > 0 && apart() { len - rest } else { len }
        };
        Self { lens: [m, n], sizes, kept: [keep(m, sizes[0], n), keep(n, sizes[1], m)] }
    }

    /// The time of [`Self::multiply`], in nanoseconds.
    pub fn cost(&self, ring: &Ring) -> f64 {
        let (d, [left, right]) = (ring.degree(), [0, 1].map(|i| self.kept[i].div_ceil(self.sizes[i])));
        let evaluation = |i: usize| ring.correlation_cost(self.sizes[i].min(self.kept[i]));
        let rest = |m, n| if m * n == 0 { 0.0 } else { Method::quadratic(ring, m, n).1 };
        ring.normal_basis_cost()
            + left as f64 * evaluation(0)
            + right as f64 * evaluation(1)
            + (left + right - 1) as f64 * ring.correlation_cost(d)
            + (left as f64 + karatsuba_leaves(left as f64, right as f64))
                * (ring.base().matrix_cost(d, d, d) + 200.0 * d as f64)
            + rest(self.lens[0] - self.kept[0], self.lens[1])
            + rest(self.kept[0], self.lens[1] - self.kept[1])
    }

    pub fn multiply(&self, ring: &Ring, f: &[Vector], g: &[Vector]) -> Result<Vec<Vector>> {
        let (base, d) = (ring.base(), ring.degree());
        let ((f_low, f_rest), (g_low, g_rest)) = (f.split_at(self.kept[0]), g.split_at(self.kept[1]));
        let (left, right) = (f_low.chunks(self.sizes[0]), g_low.chunks(self.sizes[1]));
        base.reserve_vectors((5 * (left.len() + right.len()) + 12) * d, d)?;
        let normal = ring.normal_basis()?;
        // Unless one factor is a single chunk, the sizes agree.
        let stride = if left.len() == 1 { self.sizes[1] } else { self.sizes[0] };
        let left: Vec<_> = left.enumerate().flat_map(|(a, chunk)| normal.images(ring, chunk, a * stride)).collect();
        let right: Vec<_> = right.enumerate().flat_map(|(b, chunk)| normal.values(ring, chunk, b * stride)).collect();
        let matrices = base.karatsuba(&left, &right, d, &|images, values| base.products(values, images, d));
        let mut product = Vec::new();
        for (c, values) in matrices.chunks(d).enumerate() {
            base.add_terms(&mut product, c * stride, &normal.interpolate(ring, values, c * stride));
        }
        product.truncate(f_low.len() + g_low.len() - 1);
        if !f_rest.is_empty() {
            base.add_terms(&mut product, f_low.len(), &multiply(ring, f_rest, &ring.twisted(g, f_low.len()))?);
        }
        if !g_rest.is_empty() {
            base.add_terms(&mut product, g_low.len(), &multiply(ring, f_low, g_rest)?);
        }
        Ok(product)
    }
}
