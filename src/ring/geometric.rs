//! Geometric sequences in a [`Ring`].
//!
//! Once the first s terms are known, the next s are their products with one element. Those are independent, so they can be
//! taken side by side over F_2, or as one product with the matrix of that element. A product by z^k is a shift, and needs only
//! k rows of a matrix.

use super::cost::matrix_stride;
use super::shifts::shifts;
use super::{Residue, Ring, Sliced, repeated};
use crate::fq::Rows;
use crate::kernel::octets::LANES;

/// A way to the terms after the first few.
#[derive(Clone, Copy, Debug)]
pub enum Stride {
    Single,
    Sliced,
    Matrix,
    /// For a ratio z^k.
    Shift,
}

impl Ring {
    /// The first `count` terms of first, first * ratio, first * ratio^2, ...
    pub fn geometric(&self, first: Residue, ratio: &Residue, count: usize) -> Vec<Residue> {
        let shift = (count > LANES && **ratio == self.base().monomial(ratio.degree())).then(|| ratio.degree());
        self.geometric_by(self.best_stride(shift, count).0, first, ratio, count)
    }

    fn shifts(&self, first: Residue, k: usize, count: usize) -> Vec<Residue> {
        let (base, d) = (self.base(), self.degree());
        let overflows = shifts(base, self.modulus(), &base.neg(&self.modulus().slice(0, d)), k.max(1));
        let (overflows, mut terms) = (Rows::for_many(overflows, d), Vec::with_capacity(count));
        terms.push(self.reduce(first.lift()));
        for j in 1..count {
            let mut next = base.zero(d);
            next.place(k, &terms[j - 1]);
            next.truncate(d);
            overflows.add_combination(base, &mut next, &terms[j - 1].slice(d - k, d));
            terms.push(self.element(next));
        }
        terms
    }

    pub(super) fn geometric_by(&self, method: Stride, first: Residue, ratio: &Residue, count: usize) -> Vec<Residue> {
        let stride = match method {
            Stride::Shift => return self.shifts(first, ratio.degree(), count),
            Stride::Single => count,
            Stride::Sliced => LANES,
            Stride::Matrix => matrix_stride(self.degree()),
        };
        let (factor, mut terms) = (self.fixed(ratio), Vec::with_capacity(count));
        // This gives it room for d coordinates, as a row of a matrix wants.
        terms.push(self.reduce(first.lift()));
        for k in 1..count.min(stride) {
            terms.push(self.mul_fixed(&factor, &terms[k - 1]));
        }
        if count <= stride {
            return terms;
        }

        let step = self.pow(ratio, stride as u64);
        if let Stride::Sliced = method {
            let mut sliced = Sliced::new(self);
            let (step, mut group) = (repeated(&step, sliced.words()), sliced.packed(&terms));
            while terms.len() < count {
                sliced.add_product(&step, &group);
                sliced.take(&mut group);
                terms.extend((0..LANES.min(count - terms.len())).map(|i| sliced.get(&group, i)));
            }
            return terms;
        }
        let matrix = Rows::for_many(self.elements(self.multiplication_matrix(&step)), self.degree());
        while terms.len() < count {
            let from = terms.len() - stride;
            terms.extend(matrix.products(self.base(), &terms[from..from + stride.min(count - terms.len())]));
        }
        terms
    }
}
