//! Estimates of time, in nanoseconds, and of memory.
//!
//! They choose between methods, so they depend on the sizes alone and never on the machine. The
//! constants were fitted to `cargo bench --bench kernels` on an AMD Zen 3.

use super::{BaseField, Convolver, Layout, Vector};
use crate::kernel::words::NARROW;

impl BaseField {
    fn plane_pairs(&self) -> f64 {
        (self.degree() * self.degree()) as f64
    }

    /// The bytes of a vector with room for `len` entries.
    pub(crate) fn vector_bytes(&self, len: usize) -> usize {
        size_of::<Vector>() + 8 * self.degree() * self.layout().stride(len)
    }

    /// Checks that `count` vectors of `len` entries fit in memory.
    pub(crate) fn reserve_vectors(&self, count: usize, len: usize) -> crate::Result<()> {
        crate::job::reserve(count as u128 * self.vector_bytes(len) as u128)
    }

    /// A product of matrices of sizes `rows` by `inner` and `inner` by `columns`.
    pub(crate) fn matrix_cost(&self, rows: usize, inner: usize, columns: usize) -> f64 {
        let per_word = match self.layout() {
            Layout::Bits => 0.04,
            Layout::Bytes => 0.07,
            Layout::Words if self.characteristic() < NARROW => 0.07,
            Layout::Words => 0.6,
        };
        self.plane_pairs() * rows as f64 * inner as f64 * (0.5 + per_word * self.layout().stride(columns) as f64)
    }

    /// One row operation on a new vector.
    pub(crate) fn row_cost(&self, len: usize) -> f64 {
        self.plane_pairs() * 30.0 + 5.0 * self.matrix_cost(1, 1, len)
    }

    /// A product of two polynomials with `len` coefficients.
    pub(crate) fn product_cost(&self, len: usize) -> f64 {
        let (n, e, p) = (len as f64, self.degree() as f64, self.characteristic() as f64);
        let size = (2 * len).next_power_of_two() as f64;
        let transformed = 200.0 + 0.2 * size * size.log2() * (1.5 * e - 0.5) + 0.3 * size * e * e;
        let plain = match self.layout() {
            Layout::Bits => return self.plane_pairs() * (40.0 + 1.1 * (n / 64.0).powf(1.585)),
            Layout::Bytes => 60.0 + n * n / 110.0,
            Layout::Words => 80.0 + (0.5 * n * n).min(n * (n + 1.0).log2() * (0.6 + p.log2() / 10.0)),
        };
        let exact = p * p * n * e < 5e8;
        (self.plane_pairs() * plain).min(if exact { transformed } else { f64::MAX })
    }

    /// A sum of `terms` products by fixed polynomials, where the other factors may be `prepared` too.
    pub(crate) fn dot_cost(&self, len: usize, terms: f64, prepared: bool) -> f64 {
        let share = match Convolver::new(self, len, len, terms as usize).transforms() {
            true if prepared => 0.5 + 0.08 * terms,
            true => 0.5 + 0.5 * terms,
            false => terms,
        };
        share * self.product_cost(len)
    }
}
