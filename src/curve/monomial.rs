//! Monomials, in the degree reverse lexicographic order with the first variable largest.

use std::cmp::Ordering;

use smallvec::SmallVec;

/// The callers keep the degree within a small multiple of its limit, so no sum overflows.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Monomial {
    degree: u32,
    exponents: SmallVec<[u32; 4]>,
}

impl FromIterator<u32> for Monomial {
    fn from_iter<I: IntoIterator<Item = u32>>(exponents: I) -> Self {
        let exponents: SmallVec<_> = exponents.into_iter().collect();
        Self { degree: exponents.iter().sum(), exponents }
    }
}

impl Monomial {
    pub fn one(variables: usize) -> Self {
        std::iter::repeat_n(0, variables).collect()
    }

    pub fn degree(&self) -> usize {
        self.degree as usize
    }

    pub fn exponents(&self) -> &[u32] {
        &self.exponents
    }

    /// The same, with another exponent for variable k.
    pub fn with(&self, k: usize, exponent: u32) -> Self {
        self.exponents.iter().enumerate().map(|(i, &old)| if i == k { exponent } else { old }).collect()
    }

    pub fn times_variable(&self, k: usize) -> Self {
        self.with(k, self.exponents[k] + 1)
    }

    /// The last variable that occurs, and the quotient by it. This makes the monomials a tree.
    pub fn parent(&self) -> Option<(usize, Self)> {
        let k = self.exponents.iter().rposition(|&exponent| exponent > 0)?;
        Some((k, self.with(k, self.exponents[k] - 1)))
    }

    /// The monomials whose [`Self::parent`] this is.
    pub fn children(&self) -> impl Iterator<Item = Self> {
        let first = self.exponents.iter().rposition(|&exponent| exponent > 0).unwrap_or(0);
        (first..self.exponents.len()).map(|k| self.times_variable(k))
    }

    /// Whether no variable outside `variables` occurs.
    pub fn is_in(&self, variables: &[usize]) -> bool {
        self.exponents.iter().enumerate().all(|(k, &exponent)| exponent == 0 || variables.contains(&k))
    }

    fn zip(&self, other: &Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        self.exponents.iter().zip(&other.exponents).map(|(&a, &b)| combine(a, b)).collect()
    }

    pub fn mul(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a + b)
    }

    /// The quotient by a divisor.
    pub fn div(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a - b)
    }

    pub fn lcm(&self, other: &Self) -> Self {
        self.zip(other, u32::max)
    }

    pub fn divides(&self, other: &Self) -> bool {
        self.degree <= other.degree && self.exponents.iter().zip(&other.exponents).all(|(a, b)| a <= b)
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree.cmp(&other.degree).then_with(|| other.exponents.iter().rev().cmp(self.exponents.iter().rev()))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
