//! From an Ore polynomial to its roots in K, and back.

use super::{Evaluator, OrePolynomial};
use crate::field::Vector;
use crate::linalg::{Subspace, dependencies};
use crate::{Element, Field, Result, job};

impl OrePolynomial {
    /// The reduced echelon F_q-basis of the kernel in K.
    pub fn kernel_basis(&self) -> Result<Vec<Element>> {
        let field = self.field();
        Ok(field
            .wrap_all(Subspace::new(field.base(), &self.roots_by_matrix()?, field.degree()).basis().iter().cloned()))
    }

    /// A basis of the kernel in K, by elimination on the matrix.
    pub(crate) fn roots_by_matrix(&self) -> Result<Vec<Vector>> {
        let (base, d) = (self.field().base(), self.field().degree());
        base.reserve_vectors(3 * d, d)?;
        let images = self.images()?;
        job::stage("finding the kernel", 0);
        Ok(dependencies(base, images, d))
    }

    /// The monic polynomial of least degree that vanishes on `points`, and so on their F_q-span.
    pub fn vanishing(field: &Field, points: &[Element]) -> Result<Self> {
        let (ring, mut product) = (field.ring(), Self::one(field));
        for x in field.unwrap_all(points)? {
            let y = Evaluator::new(&product).apply(&x);
            if !y.is_zero() {
                let constant = field.base().neg(&ring.mul(&ring.frobenius(&y), &ring.inverse(&y)?));
                product = Self::from_raw(field, vec![constant, field.base().one()]).checked_mul(&product)?;
            }
        }
        Ok(product)
    }
}
