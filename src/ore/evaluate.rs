//! An Ore polynomial as an F_q-linear map of K.

use super::OrePolynomial;
use crate::field::{Convolver, Spectrum, Vector};
use crate::{Element, Field, Result};

/// An Ore polynomial, prepared to be applied many times.
pub struct Evaluator {
    field: Field,
    convolver: Convolver,
    /// The nonzero terms modulo tau^d - 1, by increasing degree.
    terms: Vec<(usize, Spectrum)>,
}

impl Evaluator {
    pub fn new(f: &OrePolynomial) -> Self {
        let (terms, d) = (f.terms_on_field(), f.field().degree());
        let longest = terms.iter().map(|(_, c)| c.len()).max().unwrap_or(0);
        let convolver = Convolver::new(f.field().base(), longest, d, terms.len());
        Self {
            field: f.field().clone(),
            terms: terms.iter().map(|(i, c)| (*i, convolver.fixed(c))).collect(),
            convolver,
        }
    }

    pub fn apply(&self, x: &Vector) -> Vector {
        let ring = self.field.ring();
        let (mut conjugate, mut degree) = (x.clone(), 0);
        let products = self.terms.iter().map(|(i, c)| {
            (std::mem::replace(&mut degree, *i)..*i).for_each(|_| conjugate = ring.frobenius(&conjugate));
            (c, self.convolver.forward(&conjugate))
        });
        ring.reduce(self.convolver.dot(products))
    }
}

impl OrePolynomial {
    /// The nonzero terms modulo tau^d - 1, which acts on K as zero, by increasing degree.
    pub(crate) fn terms_on_field(&self) -> Vec<(usize, Vector)> {
        let d = self.field().degree();
        let mut folded = self.raw()[..d.min(self.raw().len())].to_vec();
        self.raw().iter().enumerate().skip(d).for_each(|(i, c)| self.field().base().add_assign(&mut folded[i % d], c));
        folded.into_iter().enumerate().filter(|(_, c)| !c.is_zero()).collect()
    }

    /// f(x), the sum of the f_i x^(q^i).
    pub fn evaluate(&self, x: &Element) -> Result<Element> {
        self.field().check_same(x.field())?;
        Ok(self.field().wrap(Evaluator::new(self).apply(x.raw())))
    }

    /// The nonzero terms on K, and the degree of the last.
    pub(super) fn shape_on_field(&self) -> (f64, usize) {
        let d = self.field().degree();
        (self.raw().iter().filter(|c| !c.is_zero()).count().min(d) as f64, self.degree().unwrap_or(0).min(d - 1))
    }

    /// The time of `count` values from one [`Evaluator`], in nanoseconds.
    pub(crate) fn evaluation_cost(&self, count: usize) -> f64 {
        let (ring, (terms, degree)) = (self.field().ring(), self.shape_on_field());
        let products = ring.base().dot_cost(ring.degree(), terms, false);
        ring.repeated_frobenius_cost(degree.saturating_mul(count)) + count as f64 * (products + ring.reduction_cost())
    }
}
