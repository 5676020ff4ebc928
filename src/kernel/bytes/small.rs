//! Modules of dimension up to 256 over a small field, with each vector in a few registers of 32 digits.
//!
//! A digit is an element of F_p for p below 64, 2 included; or one of F_4, F_8 or F_16, with its coordinates as its bits.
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
/// The largest N. Each is a multiple of 32.
pub const DIGITS: usize = 256;

/// The field of the digits.
#[derive(Clone, Copy)]
pub struct Scalars<'a> {
    pub q: u8,
    /// Its table of products, unless q is prime.
    pub products: Option<&'a [[u8; 16]; 16]>,
}

impl Scalars<'_> {
    #[inline(always)]
    pub fn neg(self, x: u8) -> u8 {
        if x == 0 || self.products.is_some() { x } else { self.q - x }
    }

    #[inline(always)]
    fn inverse(self, x: u8) -> u8 {
        match self.products {
            Some(products) => products[usize::from(x)].iter().position(|&product| product == 1).unwrap_or(0) as u8,
            None => super::inverse(self.q, x),
        }
    }

    /// x - y z.
    #[inline(always)]
    fn minus_product(self, x: u8, y: u8, z: u8) -> u8 {
        match self.products {
            Some(products) => x ^ products[usize::from(y)][usize::from(z)],
            None => ((u32::from(x) + u32::from(self.neg(y)) * u32::from(z)) % u32::from(self.q)) as u8,
        }
    }
}

/// A cyclic summand.
pub struct Summand<const N: usize> {
    pub degree: usize,
    /// The digits of its monic order, but for the leading one.
    pub lower: Register<N>,
    pub generator: Register<N>,
}

/// What is compiled for each instruction set.
pub enum Task<'a, const N: usize> {
    /// Writes the images of 1, z, z^2, ... under the sum of the c tau^i, for terms (i, c) by increasing i.
    OreMatrix { minus_modulus: Register<N>, terms: &'a [(usize, Register<N>)], rows: &'a mut [Register<N>] },
    /// Leaves the summands of a matrix from the largest down, or none if the attempt fails. `start` gives random words.
    Decompose { matrix: &'a [Register<N>], start: &'a mut dyn FnMut() -> u64, summands: &'a mut Vec<Summand<N>> },
}

/// The operations of an instruction set: x + c y, and the move of each digit to the next place.
pub struct Arithmetic<'a, F, G, const N: usize> {
    pub scalars: Scalars<'a>,
    pub plus_multiple: F,
    pub shifted: G,
}

/// Divides a polynomial by the monic one with these lower digits. Tells whether nothing is left, and then its digits from that degree on are the quotient.
#[inline(always)]
fn divide(scalars: Scalars<'_>, f: &mut [u8], divisor: &[u8]) -> bool {
    let degree = divisor.len();
    for top in (degree..f.len()).rev() {
        for j in 0..degree {
            f[top - degree + j] = scalars.minus_product(f[top - degree + j], divisor[j], f[top]);
        }
    }
    f.iter().take(degree).all(|&digit| digit == 0)
}

impl<F: Fn([u8; 32], [u8; 32], u8) -> [u8; 32], G: Fn([u8; 32]) -> [u8; 32], const N: usize> Arithmetic<'_, F, G, N> {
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
            for k in (32..N).step_by(32) {
                x[k] = row[k - 1];
            }
            x = self.sum(x, minus_modulus, row[top]);
        }
    }

    /// Gauss-Jordan elimination, as in [`super::exchange`], of the vectors from `first` on. Stops at the first that is
    /// dependent, and returns its index.
    #[inline(always)]
    fn eliminate(&self, vectors: &mut [Register<N>], first: usize, pivots: &mut [u8; N]) -> Option<usize> {
        // `pivots` is an order of the columns, with those of the earlier vectors first.
        let (rows, later) = vectors.split_at_mut(first);
        for x in later {
            let (mut weights, old) = ([0; N], *x);
            weights.iter_mut().zip(&pivots[..first]).for_each(|(weight, &c)| *weight = old[usize::from(c)]);
            *x = self.sum(old, self.combination(&weights, rows), 1);
        }
        for i in first..vectors.len() {
            let Some(place) = (i..N).find(|&place| vectors[i][usize::from(pivots[place])] != 0) else { return Some(i) };
            pivots.swap(i, place);
            let c = usize::from(pivots[i]);
            let (inverse, unit) =
                (self.scalars.inverse(vectors[i][c]), UNITS[DIGITS - 1 - c..].first_chunk().expect("c < N"));
            let row = self.sum(self.sum([0; N], vectors[i], self.scalars.neg(inverse)), *unit, inverse);
            for x in vectors.iter_mut() {
                *x = self.sum(*x, row, x[c]);
            }
            vectors[i] = row;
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
        let mut room = vec![[0; N]; 2 * d];
        let (times_h, images) = room.split_at_mut(d);
        z[usize::from(d > 1)] = if d > 1 { 1 } else { minus_modulus[0] };
        self.shifts(z, minus_modulus, times_h);
        for &(i, c) in terms {
            for _ in degree..i {
                let mut power = times_h[0];
                for _ in 1..self.scalars.q {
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
    fn decompose(
        &self,
        matrix: &[Register<N>],
        start: &mut dyn FnMut() -> u64,
        summands: &mut Vec<Summand<N>>,
    ) -> bool {
        /// A start falls into the span so far with a probability of at most a half.
        const MISSES: usize = 64;
        let (scalars, d, mut pivots) = (self.scalars, matrix.len(), std::array::from_fn(|c| c as u8));
        let mut room = vec![[0; N]; 3 * (d + 1)];
        let (basis, room) = room.split_at_mut(d + 1);
        let (eliminated, work) = room.split_at_mut(d + 1);
        let (mut dimension, mut misses, mut known) = (0, 0, 0);
        while dimension < d {
            let mut x = [0; N];
            for digits in x[..d].chunks_mut(8) {
                let scaled = start().to_le_bytes().map(|byte| ((u16::from(byte) * u16::from(scalars.q)) >> 8) as u8);
                digits.iter_mut().zip(scaled).for_each(|(digit, value)| *digit = value);
            }
            let end = d.min(dimension + summands.last().map_or(d, |last| last.degree)) + 1;
            self.orbit(x, matrix, &mut basis[dimension..end]);
            // The first orbit is never changed, so its elimination is kept.
            work[..known].copy_from_slice(&eliminated[..known]);
            work[known..end].copy_from_slice(&basis[known..end]);
            let Some(degree) = self.eliminate(&mut work[..end], known, &mut pivots).map(|i| i - dimension) else {
                return false;
            };
            if dimension == 0 && degree < d {
                known = degree;
                eliminated[..known].copy_from_slice(&work[..known]);
            }
            if degree == 0 {
                misses += 1;
                if misses == MISSES {
                    return false;
                }
                continue;
            }

            // The relation, with the coefficient of each vector of the basis at its index.
            let (mut relation, mut lower) = ([0; N], [0; N]);
            for (digit, pivot) in relation.iter_mut().zip(&pivots[..dimension + degree]) {
                *digit = scalars.neg(work[dimension + degree][usize::from(*pivot)]);
            }
            lower[..degree].copy_from_slice(&relation[dimension..dimension + degree]);
            let (mut first, f) = (0, &lower[..degree]);
            if summands.last().is_some_and(|last| !divide(scalars, &mut [&last.lower[..last.degree], &[1]].concat(), f))
            {
                return false;
            }
            for earlier in summands.iter() {
                let minus_g = &mut relation[first..first + earlier.degree];
                if !divide(scalars, minus_g, f) {
                    return false;
                }
                x = self.sum(x, self.combination(&minus_g[degree..], &basis[first..][..earlier.degree - degree]), 1);
                first += earlier.degree;
            }
            if dimension > 0 && dimension + degree < d {
                self.orbit(x, matrix, &mut basis[dimension..dimension + degree]);
            }
            summands.push(Summand { degree, lower, generator: x });
            dimension += degree;
        }
        true
    }
}
