//! An Ore polynomial as an F_q-linear map of K.

use super::OrePolynomial;
use crate::field::{Convolver, Spectrum, Vector};
use crate::{Element, Field, Matrix, Result, job};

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

    /// The matrix of f on K over F_q. Column j holds the coordinates of f(z^j) on 1, z, ..., z^(d-1).
    pub fn matrix(&self) -> Result<Matrix> {
        Ok(Matrix::from_columns(self.field().base(), self.field().degree(), self.images()?))
    }

    /// The nonzero terms on K, and the degree of the last.
    fn shape_on_field(&self) -> (f64, usize) {
        let d = self.field().degree();
        (self.raw().iter().filter(|c| !c.is_zero()).count().min(d) as f64, self.degree().unwrap_or(0).min(d - 1))
    }

    /// The time of `count` values from one [`Evaluator`], in nanoseconds.
    pub(crate) fn evaluation_cost(&self, count: usize) -> f64 {
        let (ring, (terms, degree)) = (self.field().ring(), self.shape_on_field());
        let products = ring.base().dot_cost(ring.degree(), terms, false);
        ring.repeated_frobenius_cost(degree.saturating_mul(count)) + count as f64 * (products + ring.reduction_cost())
    }

    /// The time of [`Self::images`], in nanoseconds.
    pub(crate) fn matrix_cost(&self) -> f64 {
        let (ring, (terms, degree)) = (self.field().ring(), self.shape_on_field());
        let d = ring.degree() as f64;
        let columns =
            d * (ring.base().dot_cost(ring.degree(), terms, true) + (terms / d.sqrt()).ceil() * ring.reduction_cost());
        ring.repeated_frobenius_cost(degree) + 2.0 * d.sqrt() * terms * ring.mul_cost() + columns
    }

    /// f(z^j) for each j below d.
    ///
    /// With h_i = z^(q^i), this is the sum of the f_i h_i^j: no Frobenius is left. For j = a + b with a
    /// a multiple of sqrt(d) and b below it, each term is a product of two stored factors, and their sum
    /// is reduced once.
    pub(crate) fn images(&self) -> Result<Vec<Vector>> {
        let (ring, base, d) = (self.field().ring(), self.field().base(), self.field().degree());
        let (terms, steps) = (self.terms_on_field(), d.isqrt());
        let group_size = steps.max(4).min(terms.len()).max(1);
        let convolver = Convolver::new(base, d, d, group_size);
        job::reserve(
            d as u128 * base.vector_bytes(d) as u128
                + (group_size * (2 * steps + 2)) as u128 * convolver.spectrum_bytes() as u128,
        )?;
        job::stage("building the matrix", d * terms.len().div_ceil(group_size));
        let (mut images, mut h, mut degree) = (vec![base.zero(0); d], ring.generator(), 0);
        for group in terms.chunks(group_size) {
            let (mut small, mut large) = (Vec::new(), Vec::new());
            for (i, c) in group {
                (std::mem::replace(&mut degree, *i)..*i).for_each(|_| h = ring.frobenius(&h));
                let mut powers = ring.geometric(base.one(), &h, steps + 1);
                let ratio = powers.pop().expect("there are steps + 1 powers");
                small.push(powers.iter().map(|x| convolver.fixed(x)).collect::<Vec<_>>());
                large.push(ring.geometric(c.clone(), &ratio, d.div_ceil(steps)));
            }
            let mut blocks: Vec<_> = images.chunks_mut(steps).collect();
            job::parallel_chunks(&mut blocks, d as f64 * ring.mul_cost(), |first, blocks| {
                for (a, block) in (first..).zip(blocks) {
                    let factors: Vec<_> = large.iter().map(|values| convolver.forward(&values[a])).collect();
                    for (b, image) in block.iter_mut().enumerate() {
                        let mut sum = ring.reduce(convolver.dot(small.iter().map(|powers| &powers[b]).zip(&factors)));
                        base.add_assign(&mut sum, image);
                        *image = sum;
                    }
                    job::advance(block.len());
                }
            });
        }
        Ok(images)
    }
}
