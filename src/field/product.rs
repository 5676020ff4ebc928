//! Products of polynomials over F_q.

use smallvec::SmallVec;

use super::{BaseField, Convolver, Vector};

impl BaseField {
    pub(crate) fn mul(&self, a: &Vector, b: &Vector) -> Vector {
        self.mul_range(a, b, 0, usize::MAX)
    }

    /// The coefficients `from..to` of `a * b`.
    pub(crate) fn mul_range(&self, a: &Vector, b: &Vector, from: usize, to: usize) -> Vector {
        let (a_len, b_len) = (a.len(), b.len());
        if a_len == 0 || b_len == 0 {
            return self.zero(0);
        }
        let to = to.min(a_len + b_len - 1);
        if let Some(convolver) = Convolver::for_one_product(self, a_len, b_len) {
            return convolver.product(&convolver.fixed(a), b).slice(from, to);
        }
        let mut product = self.unfolded(to.saturating_sub(from));
        self.add_unfolded_product(&mut product, a, b, from, to);
        self.fold(product)
    }

    /// Adds the coefficients `from..to` of `a * b`, with no transform, to a sum that awaits [`Self::fold`].
    pub(super) fn add_unfolded_product(&self, sum: &mut Vector, a: &Vector, b: &Vector, from: usize, to: usize) {
        let b_lens: SmallVec<[usize; 4]> = (0..self.degree()).map(|j| b.plane_len(j)).collect();
        for i in 0..self.degree() {
            let left = (a.plane(i), a.plane_len(i));
            for (j, &b_len) in b_lens.iter().enumerate() {
                self.fp().add_product(sum.plane_mut(i + j), from, to, left, (b.plane(j), b_len));
            }
        }
    }

    /// `dst += a * b`.
    pub(crate) fn add_mul(&self, dst: &mut Vector, a: &Vector, b: &Vector) {
        self.add_assign(dst, &self.mul(a, b));
    }

    /// `dst -= a * b`.
    pub(crate) fn sub_mul(&self, dst: &mut Vector, a: &Vector, b: &Vector) {
        self.sub_assign(dst, &self.mul(a, b));
    }
}
