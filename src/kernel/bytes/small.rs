//! Modules of dimension up to 32 over F_p, with each vector in one register. Here p may be 2.
//!
//! Take a random x_1, then a random x_2, and so on, and follow each orbit until it falls into the span so far. That gives
//! a relation f_k x_k = sum of the g_j x_j. If f_k divides each g_j, then x_k less the sum of the (g_j / f_k) x_j has order
//! f_k, and the sum is direct. If f_k also divides f_(k-1), these are the invariant factors. Both hold whenever each x_k has the
//! largest possible order, which is likely. An attempt that fails either test is dropped.
//!
//! Source: Storjohann2000, chapter 9.

use super::portable::{exchange_by, shifts_by};

/// The digits of a vector, then zeros.
pub type Register = [u8; 32];
pub const DIGITS: usize = 32;

/// A cyclic summand.
#[derive(Clone, Copy)]
pub struct Summand {
    pub degree: usize,
    /// The digits of its monic order.
    pub order: [u8; DIGITS + 1],
    pub generator: Register,
}

/// What is compiled for each instruction set.
pub enum Task<'a> {
    /// Writes the images of 1, z, z^2, ... under the sum of the c tau^i, for terms (i, c) by increasing i.
    OreMatrix { minus_modulus: Register, terms: &'a [(usize, Register)], rows: &'a mut [Register] },
    /// Leaves the summands of a matrix from the largest down, or none if the attempt fails. Each start is random bytes.
    Decompose { matrix: &'a [Register], start: &'a mut dyn FnMut() -> [u8; 32], summands: &'a mut Vec<Summand> },
}

/// The operations of an instruction set: x + c y, and the move of each digit to the next place.
pub struct Arithmetic<F, G> {
    pub p: u8,
    pub plus_multiple: F,
    pub shifted: G,
}

/// Divides a polynomial by a monic one. Tells whether nothing is left, and then its digits from that degree on are the quotient.
#[inline(always)]
fn divide(p: u8, f: &mut [u8], divisor: &[u8]) -> bool {
    let (p, degree) = (u32::from(p), divisor.len() - 1);
    for top in (degree..f.len()).rev() {
        for j in 0..degree {
            let sum = u32::from(f[top - degree + j]) + (p - u32::from(divisor[j])) * u32::from(f[top]);
            f[top - degree + j] = (sum % p) as u8;
        }
    }
    f.iter().take(degree).all(|&digit| digit == 0)
}

impl<F: Fn(Register, Register, u8) -> Register, G: Fn(Register) -> Register> Arithmetic<F, G> {
    #[inline(always)]
    pub fn run(&self, task: Task<'_>) {
        match task {
            Task::OreMatrix { minus_modulus, terms, rows } => self.ore_matrix(minus_modulus, terms, rows),
            Task::Decompose { matrix, start, summands } => {
                summands.clear();
                if !self.decompose(matrix, start, summands) {
                    summands.clear();
                }
            }
        }
    }

    /// The sum of the `coefficients[j] * rows[j]`, in two halves that do not wait for each other.
    #[inline(always)]
    fn combination(&self, coefficients: &[u8], rows: &[Register]) -> Register {
        let (mut even, mut odd, (pairs, last)) = ([0; 32], [0; 32], rows.as_chunks::<2>());
        for (pair, c) in pairs.iter().zip(coefficients.as_chunks::<2>().0) {
            (even, odd) = ((self.plus_multiple)(even, pair[0], c[0]), (self.plus_multiple)(odd, pair[1], c[1]));
        }
        if let [row] = last {
            even = (self.plus_multiple)(even, *row, coefficients[rows.len() - 1]);
        }
        (self.plus_multiple)(even, odd, 1)
    }

    /// Fills `vectors` with x, x M, x M^2, ...
    #[inline(always)]
    fn orbit(&self, x: Register, matrix: &[Register], vectors: &mut [Register]) {
        vectors[0] = x;
        for k in 1..vectors.len() {
            vectors[k] = self.combination(&vectors[k - 1], matrix);
        }
    }

    /// With h = z^(q^i), the images under a term are c, c h, c h^2, ...
    #[inline(always)]
    fn ore_matrix(&self, minus_modulus: Register, terms: &[(usize, Register)], rows: &mut [Register]) {
        let (d, mut degree, mut one) = (rows.len(), 0, [0; 32]);
        let (mut times_h, mut images) = ([[0; 32]; DIGITS], [[0; 32]; DIGITS]);
        let (times_h, images) = (&mut times_h[..d], &mut images[..d]);
        one[0] = 1;
        let z = (self.plus_multiple)((self.shifted)(one), minus_modulus, one[d - 1]);
        shifts_by(z, times_h, &self.plus_multiple, &self.shifted, minus_modulus);
        for &(i, c) in terms {
            for _ in degree..i {
                let mut power = times_h[0];
                for _ in 1..self.p {
                    power = self.combination(&power, times_h);
                }
                shifts_by(power, times_h, &self.plus_multiple, &self.shifted, minus_modulus);
            }
            degree = i;
            match i {
                0 => shifts_by(c, images, &self.plus_multiple, &self.shifted, minus_modulus),
                _ => self.orbit(c, times_h, images),
            }
            for (row, image) in rows.iter_mut().zip(&*images) {
                *row = (self.plus_multiple)(*row, *image, 1);
            }
        }
    }

    #[inline(always)]
    fn decompose(&self, matrix: &[Register], start: &mut dyn FnMut() -> [u8; 32], summands: &mut Vec<Summand>) -> bool {
        /// A start falls into the span so far with a probability of at most a half.
        const MISSES: usize = 64;
        let (p, d, mut basis) = (self.p, matrix.len(), [[0; 32]; DIGITS + 1]);
        let (mut dimension, mut misses) = (0, 0);
        while dimension < d {
            let mut x = start();
            for (k, digit) in x.iter_mut().enumerate() {
                *digit = if k < d { ((u16::from(*digit) * u16::from(p)) >> 8) as u8 } else { 0 };
            }
            let end = d.min(dimension + summands.last().map_or(d, |last| last.degree)) + 1;
            self.orbit(x, matrix, &mut basis[dimension..end]);
            let (mut eliminated, mut pivots) = (basis, [None; DIGITS + 1]);
            exchange_by(p, &mut eliminated[..end], &mut [0; 32], &mut pivots[..end], &self.plus_multiple);
            let Some(degree) = pivots[dimension..end].iter().position(Option::is_none) else { return false };
            if degree == 0 {
                misses += 1;
                if misses == MISSES {
                    return false;
                }
                continue;
            }

            // The relation, with the coefficient of each vector of the basis at its index.
            let (mut relation, mut order) = ([0; DIGITS], [0; DIGITS + 1]);
            for (digit, pivot) in relation.iter_mut().zip(pivots.iter().flatten()) {
                let c = eliminated[dimension + degree][*pivot];
                *digit = if c == 0 { 0 } else { p - c };
            }
            order[..degree].copy_from_slice(&relation[dimension..dimension + degree]);
            order[degree] = 1;
            let (mut first, f) = (0, &order[..=degree]);
            if summands.last().copied().is_some_and(|mut last| !divide(p, &mut last.order[..=last.degree], f)) {
                return false;
            }
            for earlier in summands.iter() {
                let minus_g = &mut relation[first..first + earlier.degree];
                if !divide(p, minus_g, f) {
                    return false;
                }
                x = (self.plus_multiple)(
                    x,
                    self.combination(&minus_g[degree..], &basis[first..][..earlier.degree - degree]),
                    1,
                );
                first += earlier.degree;
            }
            if dimension > 0 && dimension + degree < d {
                self.orbit(x, matrix, &mut basis[dimension..dimension + degree]);
            }
            summands.push(Summand { degree, order, generator: x });
            dimension += degree;
        }
        true
    }
}
