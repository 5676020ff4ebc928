//! An Ore polynomial as an F_q-linear map of K.

use super::OrePolynomial;
use crate::error::Result;
use crate::field::{Element, Field};
use crate::job;
use crate::packed::{Packed, Vector};
use crate::poly::{Convolver, Poly, Spectrum};
use crate::ring::cost::LARGEST_POWER;
use crate::ring::{PowerProduct, Residue};

/// An Ore polynomial, prepared to be applied many times.
pub struct Evaluator {
    field: Field,
    convolver: Convolver,
    /// The nonzero terms modulo tau^d - 1 up to `last`, by increasing degree.
    terms: Vec<(usize, Spectrum)>,
    /// The last conjugate of x that is computed.
    last: usize,
    /// The terms above it, as maps of that conjugate. They spare the reductions of their own.
    powers: Vec<PowerProduct>,
}

impl Evaluator {
    /// For a few values.
    pub fn new(f: &OrePolynomial) -> Self {
        Self::merging(f, 0)
    }

    /// For about so many values.
    pub fn for_uses(f: &OrePolynomial, uses: usize) -> Self {
        Self::merging(f, f.best_merging(uses).0)
    }

    /// With the terms of the `merged` highest degrees as power products.
    pub(crate) fn merging(f: &OrePolynomial, merged: usize) -> Self {
        let (mut terms, field) = (f.terms_on_field(), f.field());
        let last = terms.last().map_or(0, |term| term.0.saturating_sub(merged));
        let above = terms.split_off(terms.partition_point(|term| term.0 <= last));
        let order = |i: usize| f.small_order(i - last).expect("the power of q is small");
        let longest = terms.iter().map(|(_, c)| c.len()).max().unwrap_or(0);
        let convolver = Convolver::new(field.base(), longest, field.degree(), terms.len());
        Self {
            field: field.clone(),
            terms: terms.iter().map(|(i, c)| (*i, convolver.fixed(c))).collect(),
            convolver,
            last,
            powers: above.iter().map(|(i, c)| PowerProduct::new(field.ring(), c, order(*i))).collect(),
        }
    }

    pub fn apply(&self, x: &Residue) -> Residue {
        self.value_at(x.clone())
    }

    /// The same map on the coordinates of K.
    pub fn apply_to_vector(&self, x: &Vector) -> Vector {
        self.value_at(self.field.ring().element(x.clone())).into_vector()
    }

    /// The value at x of a polynomial in this map, by Horner's rule.
    pub fn apply_polynomial(&self, a: &Poly, x: &Residue) -> Residue {
        let base = self.field.base();
        let mut sum = base.scaled(x, &a.leading());
        for k in (0..a.degree()).rev() {
            sum = self.value_at(sum);
            base.add_scaled(&mut sum, 0, x, &a.get(k));
        }
        sum
    }

    fn value_at(&self, x: Residue) -> Residue {
        let ring = self.field.ring();
        // x^(q^degree), for increasing degrees.
        let (mut conjugate, mut degree) = (x, 0);
        let mut raise = |conjugate: &mut Residue, to: usize| {
            while degree < to {
                *conjugate = ring.frobenius(conjugate);
                degree += 1;
            }
        };
        let mut sum = self.convolver.dot(self.terms.iter().map(|(i, c)| {
            raise(&mut conjugate, *i);
            (c, self.convolver.forward(&conjugate))
        }));
        raise(&mut conjugate, self.last);
        for power in &self.powers {
            ring.base().add_assign(&mut sum, &power.apply(ring, &conjugate));
        }
        ring.reduce(sum)
    }
}

impl OrePolynomial {
    /// The nonzero terms modulo tau^d - 1, which acts on K as zero, by increasing degree.
    pub(crate) fn terms_on_field(&self) -> Vec<(usize, Residue)> {
        let d = self.field().degree();
        let mut folded = self.raw()[..d.min(self.raw().len())].to_vec();
        self.raw().iter().enumerate().skip(d).for_each(|(i, c)| self.field().base().add_assign(&mut folded[i % d], c));
        folded.into_iter().enumerate().filter(|(_, c)| !c.is_zero()).collect()
    }

    /// f(x), the sum of the f_i x^(q^i).
    pub fn evaluate(&self, x: &Element) -> Result<Element> {
        let _entry = job::enter();
        self.field().check_same(x.field())?;
        Ok(self.field().wrap(Evaluator::new(self).apply(x.raw())))
    }

    /// q^i, if a [`PowerProduct`] takes it.
    pub(crate) fn small_order(&self, i: usize) -> Option<usize> {
        let order = self.field().base().order()?.checked_pow(i as u32)?;
        (order <= LARGEST_POWER as u64).then_some(order as usize)
    }

    /// Announces `count` values, so that the field has its Frobenius table from the first, if that pays.
    pub(crate) fn expect_values(&self, count: usize) {
        let conjugates = self.shape_on_field().1 - self.best_merging(count).0;
        self.field().ring().expect_frobenius(conjugates.saturating_mul(count));
    }
}
