//! Subspaces of F_q^n in reduced echelon form, and the relations among vectors.

use super::{Inserted, Span};
use crate::fq::BaseField;
use crate::packed::Vector;

/// A subspace with its reduced echelon basis, which does not depend on how it was found.
pub struct Subspace {
    base: BaseField,
    width: usize,
    pivots: Vec<usize>,
    basis: Vec<Vector>,
}

impl Subspace {
    /// The span of any vectors of F_q^width.
    pub fn new(base: &BaseField, vectors: &[Vector], width: usize) -> Self {
        // Choose independent vectors, and note the pivot of each.
        let (mut span, mut chosen, mut order) = (Span::new(base, width), Vec::new(), Vec::new());
        for (outcome, vector) in span.insert(vectors.to_vec()).into_iter().zip(vectors) {
            if let Inserted::Pivot(column) = outcome {
                chosen.push(vector);
                order.push(column);
            }
        }
        // Each vector of the echelon basis is a combination of those.
        let (mut pivots, mut combinations) = (Vec::new(), Vec::new());
        for (column, combination) in span.into_echelon_combinations() {
            pivots.push(column);
            combinations.push(combination.gather(order.iter().copied()));
        }
        Self { base: base.clone(), width, pivots, basis: base.products(&combinations, &chosen, width) }
    }

    pub fn basis(&self) -> &[Vector] {
        &self.basis
    }

    /// The coordinates of a vector that is known to lie in the subspace.
    pub fn project(&self, vector: &Vector) -> Vector {
        vector.gather(self.pivots.iter().copied())
    }

    /// The coordinates of `vector`, if it lies in the subspace.
    pub fn coordinates(&self, vector: &Vector) -> Option<Vector> {
        let coordinates = self.project(vector);
        (self.base.combination(&coordinates, &self.basis, self.width) == *vector).then_some(coordinates)
    }

    /// The columns that hold no pivot.
    pub fn free_columns(&self) -> Vec<usize> {
        (0..self.width).filter(|column| self.pivots.binary_search(column).is_err()).collect()
    }

    /// For each vector, the one in its class modulo the subspace that is zero at the pivots.
    pub fn reduced(&self, mut vectors: Vec<Vector>) -> Vec<Vector> {
        let coefficients: Vec<_> = vectors.iter().map(|vector| self.base.neg(&self.project(vector))).collect();
        self.base.add_products(&mut vectors, &coefficients, &self.basis, self.width);
        vectors
    }

    /// The vectors with these coordinates.
    pub fn vectors(&self, coordinates: &[Vector]) -> Vec<Vector> {
        self.base.products(coordinates, &self.basis, self.width)
    }
}

/// A basis of the c with sum of c\[i\] rows\[i\] equal to zero. Each ends in a 1, at its own index, and
/// is 0 where the others end.
pub fn dependencies(base: &BaseField, rows: Vec<Vector>, width: usize) -> Vec<Vector> {
    let (count, mut columns, mut found) = (rows.len(), Vec::new(), Vec::new());
    for (i, outcome) in Span::new(base, width).insert(rows).into_iter().enumerate() {
        columns.push(match outcome {
            Inserted::Pivot(c) => c,
            Inserted::Dependent(combination) => {
                let mut relation = base.neg(&combination.gather(columns.iter().copied())).slice(0, count);
                relation.set(i, &[1]);
                found.push(relation);
                width
            }
        });
    }
    found
}
