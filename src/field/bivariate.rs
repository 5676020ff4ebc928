//! Polynomials over a [`Ring`], as lists of reduced coefficients, multiplied by Kronecker's substitution.

use super::ternary::Ternary;
use super::{BaseField, Layout, Ring, Vector, karatsuba_leaves};

/// Drops the zeros that end a list of coefficients.
pub fn trimmed(mut coefficients: Vec<Vector>) -> Vec<Vector> {
    coefficients.truncate(coefficients.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1));
    coefficients
}

impl BaseField {
    /// Adds `terms` to the entries of `sum` from `at` on, and lengthens it as needed.
    pub(crate) fn add_terms(&self, sum: &mut Vec<Vector>, at: usize, terms: &[Vector]) {
        sum.resize(sum.len().max(at + terms.len()), self.zero(0));
        sum[at..].iter_mut().zip(terms).for_each(|(x, y)| self.add_assign(x, y));
    }

    /// The product of two nonempty polynomials whose coefficients are runs of `unit` vectors. `leaf`
    /// multiplies two coefficients; it must be bilinear, and need not commute.
    pub(crate) fn karatsuba(
        &self,
        a: &[Vector],
        b: &[Vector],
        unit: usize,
        leaf: &impl Fn(&[Vector], &[Vector]) -> Vec<Vector>,
    ) -> Vec<Vector> {
        if a.len().max(b.len()) == unit {
            return leaf(a, b);
        }
        let half = (a.len().max(b.len()) / unit).div_ceil(2) * unit;
        let ((a0, a1), (b0, b1)) = (a.split_at(half.min(a.len())), b.split_at(half.min(b.len())));
        let product = |a: &[Vector], b: &[Vector]| self.karatsuba(a, b, unit, leaf);
        let mut sum = product(a0, b0);
        if a1.is_empty() || b1.is_empty() {
            self.add_terms(&mut sum, half, &if a1.is_empty() { product(a, b1) } else { product(a1, b) });
            return sum;
        }
        let (mut a_sum, mut b_sum, high) = (a0.to_vec(), b0.to_vec(), product(a1, b1));
        self.add_terms(&mut a_sum, 0, a1);
        self.add_terms(&mut b_sum, 0, b1);
        let mut middle = product(&a_sum, &b_sum);
        for outer in [&sum, &high] {
            middle.iter_mut().zip(outer).for_each(|(x, y)| self.sub_assign(x, y));
        }
        self.add_terms(&mut sum, half, &middle);
        self.add_terms(&mut sum, 2 * half, &high);
        sum
    }

    /// The longest operands of one call of [`Self::mul`]: it cannot be cancelled, and for bytes it is
    /// quadratic past the largest transform.
    fn limb(&self) -> usize {
        match self.layout() {
            Layout::Bits => 1 << 22,
            Layout::Bytes => 1 << 21,
            Layout::Words => 1 << 20,
        }
    }

    /// The product of polynomials of any length.
    pub(crate) fn long_mul(&self, a: &Vector, b: &Vector) -> Vector {
        let (short, long) = (a.len().min(b.len()), a.len().max(b.len()));
        if let Some((transform, _)) = self.ternary(short, long) {
            return transform.mul(self, a, b);
        }
        if short == 0 || long <= self.limb() {
            return self.mul(a, b);
        }
        let limb = long.div_ceil(long.div_ceil(self.limb()).next_power_of_two());
        let limbs = |x: &Vector| (0..x.len()).step_by(limb).map(|at| x.slice(at, at + limb)).collect::<Vec<_>>();
        let parts = self.karatsuba(&limbs(a), &limbs(b), 1, &|x, y| vec![self.mul(&x[0], &y[0])]);
        let mut product = self.zero(short + long);
        parts.iter().enumerate().for_each(|(i, part)| self.add_scaled(&mut product, i * limb, part, &[1]));
        product
    }

    /// The transform for characteristic 2, with its time, where it pays.
    fn ternary(&self, short: usize, long: usize) -> Option<(Ternary, f64)> {
        /// Below this length it never does, which spares the estimate.
        const SHORTEST: usize = 1 << 15;
        let applies = self.layout() == Layout::Bits && short >= SHORTEST;
        applies.then(|| Ternary::best(self, short, long)).filter(|(_, cost)| *cost < self.limb_cost(short, long))
    }

    fn limb_cost(&self, short: usize, long: usize) -> f64 {
        let limb = short.clamp(1, self.limb());
        karatsuba_leaves(short as f64 / limb as f64, long as f64 / limb as f64) * self.product_cost(limb)
    }

    /// The time of [`Self::long_mul`], in nanoseconds.
    pub(crate) fn long_mul_cost(&self, a_len: usize, b_len: usize) -> f64 {
        let (short, long) = (a_len.min(b_len), a_len.max(b_len));
        self.ternary(short, long).map_or_else(|| self.limb_cost(short, long), |(_, cost)| cost)
    }
}

impl Ring {
    /// The room that a coefficient takes in a packed polynomial: that of a product.
    pub fn slot(&self) -> usize {
        2 * self.degree() - 1
    }

    /// One polynomial over F_q that holds these coefficients, each in its slot.
    pub fn pack<'a>(&self, coefficients: impl ExactSizeIterator<Item = &'a Vector>) -> Vector {
        let mut packed = self.base().zero(coefficients.len() * self.slot());
        coefficients.enumerate().for_each(|(i, c)| packed.place(i * self.slot(), c));
        packed
    }

    /// The reduced coefficients of a sum of products of two packed polynomials.
    pub fn unpack(&self, packed: &Vector) -> Vec<Vector> {
        let slots = (0..packed.len()).step_by(self.slot());
        trimmed(slots.map(|at| self.reduce(packed.slice(at, at + self.slot()))).collect())
    }

    /// The sum of the products of pairs of packed polynomials, unpacked.
    pub fn packed_dot<'a>(&self, pairs: impl Iterator<Item = (&'a Vector, &'a Vector)>) -> Vec<Vector> {
        let (base, mut sum) = (self.base(), self.base().zero(0));
        for (a, b) in pairs {
            crate::job::work(0);
            base.add_assign(&mut sum, &base.long_mul(a, b));
        }
        self.unpack(&sum)
    }

    /// The time of the product of packed polynomials with m and n coefficients, in nanoseconds.
    pub fn packed_cost(&self, m: usize, n: usize) -> f64 {
        self.base().long_mul_cost(m * self.slot(), n * self.slot())
    }

    /// The value of a polynomial at z.
    pub fn value_at_generator(&self, polynomial: &[Vector]) -> Vector {
        let mut sum = self.base().zero(polynomial.len() + self.degree());
        polynomial.iter().enumerate().for_each(|(k, c)| self.base().add_scaled(&mut sum, k, c, &[1]));
        self.reduce(sum)
    }

    /// A polynomial whose coefficients are known to lie in F_q, as a polynomial over F_q.
    pub fn descended(&self, polynomial: &[Vector]) -> crate::Result<Vector> {
        let rational = polynomial.iter().all(|c| c.len() <= 1);
        crate::error::ensure!(rational, Internal, "a coefficient lies outside F_q: the modulus is reducible");
        let mut descended = self.base().zero(polynomial.len());
        polynomial.iter().enumerate().for_each(|(k, c)| descended.set(k, &c.get(0)));
        Ok(descended)
    }
}
