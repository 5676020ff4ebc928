//! The Frobenius normal form of a matrix, with its change of basis.
//!
//! Each cyclic summand has the basis x, M x, M^2 x, ..., on which M is the companion matrix of its factor.
//!
//! Source: Storjohann2000, chapter 9.

use super::{Decomposition, Matrix, Row, cost};
use crate::error::{Result, ensure};
use crate::fq::Rows;
use crate::job;
use crate::packed::Vector;
use crate::poly::Polynomial;

/// The result of [`Matrix::frobenius_form`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FrobeniusForm {
    factors: Vec<Polynomial>,
    form: Matrix,
    change_of_basis: Matrix,
}

impl FrobeniusForm {
    /// The invariant factors: monic and not 1, each dividing the next.
    pub fn invariant_factors(&self) -> &[Polynomial] {
        &self.factors
    }

    /// F: the companion matrices of the factors along the diagonal. Each has ones below its diagonal
    /// and the negated coefficients in its last column.
    pub fn form(&self) -> &Matrix {
        &self.form
    }

    /// An invertible S with M S = S F.
    pub fn change_of_basis(&self) -> &Matrix {
        &self.change_of_basis
    }
}

impl Matrix {
    /// The Frobenius normal form of a square matrix, in cubic time.
    ///
    /// ```
    /// use drinfeld::{BaseField, Matrix};
    ///
    /// let m = Matrix::from_digits(&BaseField::prime(7)?, 3, 3, &[2, 0, 0, 0, 2, 0, 0, 0, 3])?;
    /// let normal = m.frobenius_form()?;
    /// let (f, s) = (normal.form(), normal.change_of_basis());
    /// assert_eq!(f.digits(), [2, 0, 0, 0, 0, 1, 0, 1, 5]);
    /// assert_eq!(m.checked_mul(s)?, s.checked_mul(f)?);
    /// # Ok::<(), drinfeld::Error>(())
    /// ```
    pub fn frobenius_form(&self) -> Result<FrobeniusForm> {
        let _entry = job::enter();
        let (base, n) = (self.base(), self.rows());
        ensure!(n == self.columns(), InvalidArgument, "the matrix is {n} by {}, not square", self.columns());
        job::reserve(cost::copies::FROBENIUS_FORM * cost::dense_bytes(base, n))?;
        let decomposition = Decomposition::of_matrix(base, self.raw_columns());
        let mut form = Vec::with_capacity(n);
        for factor in decomposition.factors() {
            let first = form.len();
            form.extend((1..factor.degree()).map(|k| base.unit_vector(first + k)));
            form.push(base.neg(&factor.slice(0, factor.degree())).shifted(first).0);
        }
        Ok(FrobeniusForm {
            factors: base.polynomials(decomposition.factors().iter().cloned()),
            form: Self::from_columns(base, n, form),
            change_of_basis: Self::from_columns(base, n, self.orbits(&decomposition)),
        })
    }

    /// x, M x, M^2 x, ... for each generator x. Long orbits are cut in pieces that advance together,
    /// since a product of matrices is much quicker than as many products with vectors.
    fn orbits(&self, decomposition: &Decomposition) -> Vec<Vector> {
        const PIECES: usize = 8;
        const SHORTEST_PIECE: usize = 32;
        let (base, n) = (self.base(), self.rows());
        job::stage("change of basis", n);
        let (longest, mut starts, mut lengths) = (n.div_ceil(PIECES).max(SHORTEST_PIECE), Vec::new(), Vec::new());
        for (i, factor) in decomposition.factors().iter().enumerate() {
            for k in (0..factor.degree()).step_by(longest) {
                starts.push(Row::from([(i, base.monomial(k))]));
                lengths.push(longest.min(factor.degree() - k));
            }
        }
        let mut pieces: Vec<Vec<Vector>> =
            decomposition.vectors(&starts).into_iter().map(|start| vec![start]).collect();
        let matrix = Rows::for_many(self.raw_columns().iter().collect(), n);
        for step in 1..longest {
            let growing: Vec<_> = (0..pieces.len()).filter(|&j| step < lengths[j]).collect();
            let images = matrix.products(base, &growing.iter().map(|&j| &pieces[j][step - 1]).collect::<Vec<_>>());
            job::advance(images.len());
            growing.into_iter().zip(images).for_each(|(j, image)| pieces[j].push(image));
        }
        pieces.into_iter().flatten().collect()
    }
}
