//! The dense way to a presentation: Krylov elimination on a matrix.
//!
//! A round follows a few chains v, vA, vA^2, ... side by side, each until it depends on the vectors
//! before it, which gives one relation. Rounds repeat until the chains span the space. Start vectors
//! are pseudo-random only to keep the relations simple: a round always makes progress.
//!
//! Source: KellerGehrig1985.

use super::popov::Relation;
use super::presentation::Presentation;
use super::row::{self, Row};
use super::{Inserted, Span, cost};
use crate::fq::{BaseField, Rows};
use crate::job;
use crate::packed::Vector;
use crate::poly::Poly;
use crate::rng::Rng;

/// The most vectors that are computed before any is tested for dependence.
pub(super) const BATCH: usize = 128;

#[derive(Default)]
struct Chain {
    vectors: Vec<Vector>,
    /// The pivot of each vector.
    columns: Vec<usize>,
}

/// A basis of F_q^d made of chains. Generator j of the presentation starts chain j.
pub struct Krylov {
    base: BaseField,
    dimension: usize,
    span: Span,
    chains: Vec<Chain>,
}

impl Krylov {
    pub fn new(base: &BaseField, matrix: &[Vector]) -> (Self, Presentation) {
        let d = matrix.len();
        job::stage("Krylov elimination", d);
        let mut krylov = Self { base: base.clone(), dimension: d, span: Span::new(base, d), chains: Vec::new() };
        let (mut presentation, mut rng, mut expected) = (Presentation::new(base), Rng::new(0), d);
        let matrix = &Rows::for_many(matrix.iter().collect(), d);
        while krylov.span.dimension() < d {
            let starts = krylov.starts(cost::chains(base, d), &mut rng);
            let first = krylov.chains.len();
            presentation.push(krylov.round(matrix, starts, expected));
            expected = krylov.chains[first..].iter().map(|chain| chain.vectors.len()).max().unwrap_or(0);
        }
        (krylov, presentation)
    }

    /// Up to `count` vectors that vanish at the pivots, the first of them not zero and so outside the span.
    fn starts(&self, count: usize, rng: &mut Rng) -> Vec<Vector> {
        let (base, d) = (&self.base, self.dimension);
        let mut starts = Vec::new();
        while starts.len() < count.min(d - self.span.dimension()) {
            let mut start = base.random(d, rng);
            self.span.clear_pivots(&mut start);
            starts.extend((!start.is_zero()).then_some(start));
        }
        starts
    }

    /// Follows the chains to their ends, which are `expected` steps away if this round is like the last.
    fn round(&mut self, matrix: &Rows<&Vector>, starts: Vec<Vector>, expected: usize) -> Vec<Relation> {
        let (first, d) = (self.chains.len(), self.dimension);
        self.chains.resize_with(first + starts.len(), Chain::default);
        let (mut alive, mut front): (Vec<usize>, _) = ((first..self.chains.len()).collect(), starts);
        let (mut relations, mut depth) = (Vec::new(), 0);
        while !alive.is_empty() {
            // Go as far as the last round did, or by half again, but not far past the room that is left.
            let room = (d - self.span.dimension()) / alive.len() + 1;
            let steps = (expected + 1)
                .saturating_sub(depth)
                .max(depth / 2)
                .min(room)
                .clamp(1, BATCH.max(cost::short_batch(&self.base, d)) / alive.len());
            let mut batch = std::mem::take(&mut front);
            for _ in 1..steps {
                match &batch[batch.len() - alive.len()..] {
                    [last] => batch.push(matrix.combination(&self.base, last)),
                    last => batch.extend(matrix.products(&self.base, last)),
                }
            }
            // The batch takes the chains in turn.
            let (mut ended, before) = (Vec::new(), self.span.dimension());
            let outcomes = self.span.insert(batch.clone());
            for ((outcome, vector), &j) in outcomes.into_iter().zip(batch).zip(alive.iter().cycle()) {
                match outcome {
                    Inserted::Pivot(column) => {
                        self.chains[j].vectors.push(vector);
                        self.chains[j].columns.push(column);
                    }
                    // Once a vector of a chain is dependent, so are all after it.
                    Inserted::Dependent(_) if ended.contains(&j) => {}
                    Inserted::Dependent(combination) => {
                        ended.push(j);
                        relations.push(self.relation(first, j, &self.base.neg(&combination)));
                    }
                }
            }
            job::advance(self.span.dimension() - before);
            alive.retain(|j| !ended.contains(j));
            let last: Vec<_> = alive.iter().filter_map(|&j| self.chains[j].vectors.last()).collect();
            (front, depth) = (matrix.products(&self.base, &last), depth + steps);
        }
        relations
    }

    /// The relation that says: the next vector of chain j, plus `combination`, is zero.
    fn relation(&self, first: usize, j: usize, combination: &Vector) -> Relation {
        let mut tail = self.polynomials(combination);
        self.base.add_assign(
            tail.entry(j).or_insert_with(|| self.base.zero_poly(0)),
            &self.base.monomial(self.chains[j].vectors.len()),
        );
        Relation { head: row::interleave(&self.base, &mut tail, first, self.chains.len() - first), tail }
    }

    /// A combination of the basis, as a polynomial for each chain.
    fn polynomials(&self, combination: &Vector) -> Row {
        row::sparse(self.chains.iter().map(|chain| Poly(combination.gather(chain.columns.iter().copied()))))
    }

    /// The element of the presentation that stands for a vector.
    pub fn express(&self, vector: &Vector) -> Row {
        self.polynomials(&self.span.coordinates(vector).expect("the chains span the space"))
    }

    /// The vector that an element in normal form stands for.
    pub fn evaluate(&self, element: &Row) -> Vector {
        let mut sum = self.base.zero(self.dimension);
        for (&j, polynomial) in element {
            let vectors = &self.chains[j].vectors[..polynomial.len()];
            self.base.add_products(std::slice::from_mut(&mut sum), &[polynomial], vectors, self.dimension);
        }
        sum
    }
}
