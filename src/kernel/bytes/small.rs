//! Modules of dimension up to 64 over F_p, with each vector in one register of 32 digits or two. Here p may be 2.
//!
//! Take a random x_1, then a random x_2, and so on, and follow each orbit until it falls into the span so far. That gives
//! a relation f_k x_k = sum of the g_j x_j. If f_k divides each g_j, then x_k less the sum of the (g_j / f_k) x_j has order
//! f_k, and the sum is direct. If f_k also divides f_(k-1), these are the invariant factors. Both hold whenever each x_k has the
//! largest possible order, which is likely. An attempt that fails either test is dropped.
//!
//! Source: Storjohann2000, chapter 9.

use super::portable::UNITS;

/// The digits of a vector, then zeros.
pub type Register<const N: usize> = [u8; N];
/// The largest N. The other is 32.
pub const DIGITS: usize = 64;

/// A cyclic summand.
#[derive(Clone, Copy)]
pub struct Summand {
    pub degree: usize,
    /// The digits of its monic order.
    pub order: [u8; DIGITS + 1],
    pub generator: [u8; DIGITS],
}

/// What is compiled for each instruction set.
pub enum Task<'a, const N: usize> {
    /// Writes the images of 1, z, z^2, ... under the sum of the c tau^i, for terms (i, c) by increasing i.
    OreMatrix { minus_modulus: Register<N>, terms: &'a [(usize, Register<N>)], rows: &'a mut [Register<N>] },
    /// Leaves the summands of a matrix from the largest down, or none if the attempt fails. `start` gives random words.
    Decompose { matrix: &'a [Register<N>], start: &'a mut dyn FnMut() -> u64, summands: &'a mut Vec<Summand> },
}

/// The operations of an instruction set: x + c y, and the move of each digit to the next place.
pub struct Arithmetic<F, G, const N: usize> {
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

impl<F: Fn([u8; 32], [u8; 32], u8) -> [u8; 32], G: Fn([u8; 32]) -> [u8; 32], const N: usize> Arithmetic<F, G, N> {
    #[inline(always)]
    fn sum(&self, mut x: Register<N>, y: Register<N>, c: u8) -> Register<N> {
        for (x, y) in x.as_chunks_mut().0.iter_mut().zip(y.as_chunks().0) {
            *x = (self.plus_multiple)(*x, *y, c);
        }
        x
    }

    /// Fills `rows` with x, z x, z^2 x, ...
    #[inline(always)]
    fn shifts(&self, mut x: Register<N>, minus_modulus: Register<N>, rows: &mut [Register<N>]) {
        let top = rows.len() - 1;
        for row in rows {
            *row = x;
            for part in x.as_chunks_mut().0 {
                *part = (self.shifted)(*part);
            }
            if N > 32 {
                x[32] = row[31];
            }
            x = self.sum(x, minus_modulus, row[top]);
        }
    }

    /// Gauss-Jordan elimination, as in [`super::exchange`], of the vectors from `first` on. Stops at the first that is
    /// dependent, and returns its index.
    #[inline(always)]
    fn eliminate(&self, vectors: &mut [Register<N>], first: usize, pivots: &mut [usize; N]) -> Option<usize> {
        let (mut free, (rows, later)) = (u64::MAX, vectors.split_at_mut(first));
        pivots[..first].iter().for_each(|c| free ^= 1 << c);
        for x in later {
            let (mut weights, old) = ([0; N], *x);
            weights.iter_mut().zip(&pivots[..first]).for_each(|(weight, &c)| *weight = old[c]);
            *x = self.sum(old, self.combination(&weights, rows), 1);
        }
        for i in first..vectors.len() {
            let mut rest = free;
            while rest.trailing_zeros() < N as u32 && vectors[i][rest.trailing_zeros() as usize] == 0 {
                rest &= rest - 1;
            }
            let c = rest.trailing_zeros() as usize;
            if c >= N {
                return Some(i);
            }
            let (inverse, unit) =
                (super::inverse(self.p, vectors[i][c]), UNITS[DIGITS - 1 - c..].first_chunk().expect("c < N"));
            let row = self.sum(self.sum([0; N], vectors[i], self.p - inverse), *unit, inverse);
            for x in vectors.iter_mut() {
                *x = self.sum(*x, row, x[c]);
            }
            (vectors[i], pivots[i], free) = (row, c, free ^ 1 << c);
        }
        None
    }

    #[inline(always)]
    pub fn run(&self, task: Task<'_, N>) {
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
    fn combination(&self, coefficients: &[u8], rows: &[Register<N>]) -> Register<N> {
        let (mut even, mut odd, (pairs, last)) = ([0; N], [0; N], rows.as_chunks::<2>());
        for (pair, c) in pairs.iter().zip(coefficients.as_chunks::<2>().0) {
            (even, odd) = (self.sum(even, pair[0], c[0]), self.sum(odd, pair[1], c[1]));
        }
        if let [row] = last {
            even = self.sum(even, *row, coefficients[rows.len() - 1]);
        }
        self.sum(even, odd, 1)
    }

    /// Fills `vectors` with x, x M, x M^2, ...
    #[inline(always)]
    fn orbit(&self, x: Register<N>, matrix: &[Register<N>], vectors: &mut [Register<N>]) {
        vectors[0] = x;
        for k in 1..vectors.len() {
            vectors[k] = self.combination(&vectors[k - 1], matrix);
        }
    }

    /// With h = z^(q^i), the images under a term are c, c h, c h^2, ...
    #[inline(always)]
    fn ore_matrix(&self, minus_modulus: Register<N>, terms: &[(usize, Register<N>)], rows: &mut [Register<N>]) {
        let (d, mut degree, mut z) = (rows.len(), 0, [0; N]);
        let (mut times_h, mut images) = ([[0; N]; N], [[0; N]; N]);
        let (times_h, images) = (&mut times_h[..d], &mut images[..d]);
        z[usize::from(d > 1)] = if d > 1 { 1 } else { minus_modulus[0] };
        self.shifts(z, minus_modulus, times_h);
        for &(i, c) in terms {
            for _ in degree..i {
                let mut power = times_h[0];
                for _ in 1..self.p {
                    power = self.combination(&power, times_h);
                }
                self.shifts(power, minus_modulus, times_h);
            }
            degree = i;
            match i {
                0 => self.shifts(c, minus_modulus, images),
                _ => self.orbit(c, times_h, images),
            }
            for (row, image) in rows.iter_mut().zip(&*images) {
                *row = self.sum(*row, *image, 1);
            }
        }
    }

    #[inline(always)]
    fn decompose(&self, matrix: &[Register<N>], start: &mut dyn FnMut() -> u64, summands: &mut Vec<Summand>) -> bool {
        /// A start falls into the span so far with a probability of at most a half.
        const MISSES: usize = 64;
        let (p, d, mut basis, mut eliminated) = (self.p, matrix.len(), [[0; N]; DIGITS + 1], [[0; N]; DIGITS + 1]);
        let (mut dimension, mut misses, mut known, mut pivots) = (0, 0, 0, [0; N]);
        while dimension < d {
            let mut x = [0; N];
            for digits in x[..d].chunks_mut(8) {
                let scaled = start().to_le_bytes().map(|byte| ((u16::from(byte) * u16::from(p)) >> 8) as u8);
                digits.iter_mut().zip(scaled).for_each(|(digit, value)| *digit = value);
            }
            let end = d.min(dimension + summands.last().map_or(d, |last| last.degree)) + 1;
            self.orbit(x, matrix, &mut basis[dimension..end]);
            // The first orbit is never changed, so its elimination is kept.
            let mut work = eliminated;
            work[known..end].copy_from_slice(&basis[known..end]);
            let Some(degree) = self.eliminate(&mut work[..end], known, &mut pivots).map(|i| i - dimension) else {
                return false;
            };
            if dimension == 0 {
                (eliminated, known) = (work, degree);
            }
            if degree == 0 {
                misses += 1;
                if misses == MISSES {
                    return false;
                }
                continue;
            }

            // The relation, with the coefficient of each vector of the basis at its index.
            let (mut relation, mut order) = ([0; DIGITS], [0; DIGITS + 1]);
            for (digit, pivot) in relation.iter_mut().zip(&pivots[..dimension + degree]) {
                let c = work[dimension + degree][*pivot];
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
                x = self.sum(x, self.combination(&minus_g[degree..], &basis[first..][..earlier.degree - degree]), 1);
                first += earlier.degree;
            }
            if dimension > 0 && dimension + degree < d {
                self.orbit(x, matrix, &mut basis[dimension..dimension + degree]);
            }
            let mut generator = [0; DIGITS];
            generator[..N].copy_from_slice(&x);
            summands.push(Summand { degree, order, generator });
            dimension += degree;
        }
        true
    }
}
