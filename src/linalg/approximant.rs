//! The recurrences of m sequences of vectors, as a minimal approximant basis.
//!
//! With F the m by n matrix of the sequences' power series in x, a row is a pair (g, r) with
//! g F = r modulo x^order. Its degree is the larger of deg g and 1 + deg r; reversed to that degree,
//! g is a recurrence that holds on `order - degree` consecutive windows. Each step raises the order by
//! one and keeps the m + n rows a basis of least degrees.

use super::{Inserted, Span};
use crate::field::{BaseField, Vector};
use crate::job;

#[derive(Clone)]
struct Approximation {
    degree: usize,
    /// g, interleaved, with the coefficient of x^(order - i) in place i. A product by x then goes with
    /// the next order for free.
    weights: Vector,
    /// The coefficients of g F - r from x^order on, interleaved.
    residual: Vector,
}

#[derive(Clone)]
pub struct Approximant {
    base: BaseField,
    m: usize,
    n: usize,
    /// The number of terms that are known of each sequence.
    len: usize,
    order: usize,
    rows: Vec<Approximation>,
}

impl Approximant {
    /// The basis of order 0. A sequence is `len` terms of n entries, end to end.
    pub fn new(base: &BaseField, sequences: &[Vector], n: usize, len: usize) -> Self {
        let m = sequences.len();
        let mut approximant = Self { base: base.clone(), m, n, len, order: 0, rows: Vec::new() };
        sequences.iter().enumerate().for_each(|(j, sequence)| approximant.push(0, &base.monomial(j), sequence));
        (0..n).for_each(|j| approximant.push(1, &base.zero(0), &base.monomial(j)));
        approximant
    }

    fn push(&mut self, degree: usize, weights: &Vector, residual: &Vector) {
        let (weights, residual) =
            (weights.slice(0, (self.len + 1) * self.m), residual.slice(0, (self.len - self.order) * self.n));
        self.rows.push(Approximation { degree, weights, residual });
    }

    pub fn order(&self) -> usize {
        self.order
    }

    /// Takes in the terms of the same sequences up to `len`. The order must be below the number known so
    /// far: r has no term past x^order, so the new coefficients of a residual are those of g F alone.
    pub fn extended(mut self, sequences: &[Vector], len: usize) -> Self {
        /// So many windows of the sequences are copied at a time.
        const BATCH: usize = 64;
        assert!(self.order < self.len && self.len <= len);
        let (base, m, n) = (&self.base, self.m, self.n);
        let (known, width) = (self.len - self.order, (len - self.len) * n);
        let highest = self.rows.iter().map(|row| row.degree).max().unwrap_or(0);
        let places = self.order.saturating_sub(highest) * m..(self.order + 1) * m;
        // The terms that the weight in this place multiplies.
        let window = |place: usize| {
            let from = (place / m + known) * n;
            sequences[place % m].slice(from, from + width)
        };
        let cost = base.matrix_cost(self.rows.len(), places.len(), width);
        job::parallel_chunks(&mut self.rows, cost, |_, rows| {
            let mut sums = vec![base.zero(width); rows.len()];
            for first in places.clone().step_by(BATCH) {
                let end = places.end.min(first + BATCH);
                let weights: Vec<_> = rows.iter().map(|row| row.weights.slice(first, end)).collect();
                base.add_products(&mut sums, &weights, &(first..end).map(window).collect::<Vec<_>>(), width);
            }
            for (row, sum) in rows.iter_mut().zip(sums) {
                row.weights.reserve((len + 1) * m);
                // A pivot keeps the terms that its products by x have pushed past the known ones.
                row.residual = row.residual.slice(0, known * n);
                row.residual.reserve(known * n + width);
                row.residual.place(known * n, &sum);
            }
        });
        Self { len, ..self }
    }

    pub fn advance_to(&mut self, order: usize) {
        while self.order < order {
            self.step();
            job::advance(1);
        }
    }

    /// Rows whose next coefficient depends on those of lower rows cancel it. The others, the pivots,
    /// are multiplied by x. There are always n of them, one for each column.
    fn step(&mut self) {
        let (base, m, n) = (&self.base, self.m, self.n);
        let mut ranking: Vec<usize> = (0..self.rows.len()).collect();
        ranking.sort_by_key(|&i| self.rows[i].degree);
        let discrepancies = ranking.iter().map(|&i| self.rows[i].residual.slice(0, n)).collect();
        let (mut pivots, mut others, mut combinations) = (vec![0; n], Vec::new(), Vec::new());
        for (outcome, i) in Span::new(base, n).insert(discrepancies).into_iter().zip(ranking) {
            match outcome {
                Inserted::Pivot(column) => pivots[column] = i,
                Inserted::Dependent(combination) => {
                    others.push(i);
                    combinations.push(base.neg(&combination));
                }
            }
        }
        let mut cancelled =
            |part: fn(&mut Approximation) -> &mut Vector, view: fn(&Approximation) -> &Vector, width| {
                let mut sums: Vec<_> =
                    others.iter().map(|&i| std::mem::replace(part(&mut self.rows[i]), base.zero(0))).collect();
                base.add_products(
                    &mut sums,
                    &combinations,
                    &pivots.iter().map(|&i| view(&self.rows[i])).collect::<Vec<_>>(),
                    width,
                );
                sums
            };
        let left = (self.len - self.order) * n;
        let weights = cancelled(|row| &mut row.weights, |row| &row.weights, (self.order + 1) * m);
        let residuals = cancelled(|row| &mut row.residual, |row| &row.residual, left);
        for ((&i, mut weights), mut residual) in others.iter().zip(weights).zip(residuals) {
            weights.shift_up(m, (self.order + 1) * m);
            residual.shift_down(n, left);
            (self.rows[i].weights, self.rows[i].residual) = (weights, residual);
        }
        pivots.iter().for_each(|&i| self.rows[i].degree += 1);
        self.order += 1;
    }

    /// A row's g, reversed to its degree: m interleaved polynomials in T.
    fn recurrence(&self, row: &Approximation) -> Vector {
        row.weights.high((self.order - row.degree) * self.m)
    }

    /// If the degrees prove that the block Hankel matrix has rank d: the largest degree t of the m
    /// lowest rows, and their recurrences.
    ///
    /// The recurrences of degree at most t that hold on `order - t` windows are the left kernel of the
    /// Hankel matrix with t + 1 block rows and `order - t` block columns. They are spanned by the
    /// multiples of the rows of degree at most t. If exactly m rows are such, the rank of that matrix
    /// is the sum of their degrees.
    pub fn certified(&self, d: usize) -> Option<(usize, Vec<Vector>)> {
        let mut rows: Vec<_> = self.rows.iter().collect();
        rows.sort_by_key(|row| row.degree);
        let (lowest, t) = (&rows[..self.m], rows[self.m - 1].degree);
        let proved =
            t < rows[self.m].degree && t < self.order && lowest.iter().map(|row| row.degree).sum::<usize>() == d;
        proved.then(|| (t, lowest.iter().map(|row| self.recurrence(row)).collect()))
    }

    /// Given the basis of order t and the first `len - t` terms of a combination of the sequences by
    /// polynomials of degree at most t: such polynomials, interleaved.
    ///
    /// The terms enter as one more row of degree t. It ranks last among its equals, and a solution
    /// exists, so it is never a pivot.
    pub fn solve(mut self, terms: &Vector) -> Vector {
        self.push(self.order, &self.base.zero(0), &self.base.neg(terms));
        self.advance_to(self.len);
        self.recurrence(&self.rows[self.rows.len() - 1])
    }
}
