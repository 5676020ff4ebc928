//! The product by evaluation and interpolation, after Caruso and Le Borgne.
//!
//! An Ore polynomial with at most d consecutive terms is determined by its matrix on K. The factors are
//! cut into chunks whose products are that short, and multiplied as polynomials with matrix coefficients.

use super::product::{Method, multiply};
use crate::field::{Ring, Vector, karatsuba_leaves};
use crate::{Result, job};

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
            let apart = || Method::Blocks(rest).cost(ring, rest, other) < 1.5 * ring.correlation_cost(d);
            if len > size && rest > 0 && apart() { len - rest } else { len }
        };
        Self { lens: [m, n], sizes, kept: [keep(m, sizes[0], n), keep(n, sizes[1], m)] }
    }

    fn counts(&self) -> [usize; 2] {
        [0, 1].map(|i| self.kept[i].div_ceil(self.sizes[i]))
    }

    /// The memory of [`Self::multiply`], in d by d matrices.
    pub fn matrices(&self) -> usize {
        5 * self.counts().iter().sum::<usize>() + 12
    }

    /// The time of [`Self::multiply`] once the normal basis is known, in nanoseconds.
    pub fn cost(&self, ring: &Ring) -> f64 {
        let (d, [left, right]) = (ring.degree(), self.counts());
        let evaluation = |i: usize| ring.correlation_cost(self.sizes[i].min(self.kept[i]));
        let rest = |m, n| if m * n == 0 { 0.0 } else { Method::Blocks(m).cost(ring, m, n) };
        left as f64 * evaluation(0)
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
        base.reserve_vectors(self.matrices() * d, d)?;
        let normal = ring.normal_basis()?;
        // Unless one factor is a single chunk, the sizes agree.
        let stride = if left.len() == 1 { self.sizes[1] } else { self.sizes[0] };
        let left = each(ring, left, |a, chunk| normal.images(ring, chunk, a * stride)).concat();
        let right = each(ring, right, |b, chunk| normal.values(ring, chunk, b * stride)).concat();
        let matrices = base.karatsuba(&left, &right, d, &|images, values| base.products(values, images, d));
        let mut product = Vec::new();
        let chunks = each(ring, matrices.chunks(d), |c, values| normal.interpolate(ring, values, c * stride));
        chunks.iter().enumerate().for_each(|(c, terms)| base.add_terms(&mut product, c * stride, terms));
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

/// Transforms each chunk, given with its index, on as many threads as that is worth.
fn each<'a>(
    ring: &Ring,
    chunks: impl Iterator<Item = &'a [Vector]>,
    transform: impl Fn(usize, &[Vector]) -> Vec<Vector> + Sync,
) -> Vec<Vec<Vector>> {
    let mut pairs: Vec<_> = chunks.map(|chunk| (chunk, Vec::new())).collect();
    let cost = pairs.len() as f64 * ring.correlation_cost(pairs[0].0.len());
    job::parallel_chunks(&mut pairs, cost, |first, pairs| {
        (first..).zip(pairs).for_each(|(i, (chunk, image))| *image = transform(i, chunk));
    });
    pairs.into_iter().map(|(_, image)| image).collect()
}
