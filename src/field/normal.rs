//! Norms, and a normal basis of K: on it, the values of an Ore polynomial are one cyclic convolution.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use once_cell::race::OnceBox;

use super::{Ring, Scalar, Vector};
use crate::error::ensure;
use crate::linalg::{Inserted, Span};
use crate::rng::Rng;
use crate::{Error, ErrorKind, Result};

/// The normal basis of a ring, found once the calls that lacked it have lost as much as finding it takes.
#[derive(Default)]
pub(super) struct NormalCache {
    basis: OnceBox<NormalBasis>,
    /// In nanoseconds.
    lost: AtomicU64,
}

/// The conjugates b_j = b^(q^j) of an element, which are a basis of K over F_q.
pub struct NormalBasis {
    /// The b_j, packed.
    basis: Vector,
    /// The dual basis for the trace, packed.
    dual: Vector,
    /// The coordinates of 1, z, ..., z^(d-1) on the b_j.
    coordinates: Vec<Vector>,
}

impl NormalBasis {
    fn new(ring: &Ring) -> Result<Self> {
        /// More than one element in 30 is normal, for every d within the limits.
        const ATTEMPTS: usize = 4000;
        let (base, d, mut rng) = (ring.base(), ring.degree(), Rng::new(0));
        base.reserve_vectors(10 * d, d)?;
        ring.expect_frobenius(2 * d);
        let conjugates =
            |x: Vector| std::iter::successors(Some(x), |x| Some(ring.frobenius(x))).take(d).collect::<Vec<_>>();
        let (cycle, derivative) = (base.sub(&base.monomial(d), &base.one()), base.derivative(ring.modulus()));
        for _ in 0..ATTEMPTS {
            // The traces of b b_j are a circulant Gram matrix. By Euler, Tr(x) ends x m'(z).
            let basis = conjugates(base.random(d, &mut rng));
            let (weight, mut gram) = (ring.fixed(&ring.mul(&basis[0], &derivative)), base.zero(d));
            basis.iter().enumerate().for_each(|(j, b)| gram.set(j, &ring.mul_fixed(&weight, b).get(d - 1)));
            let (gcd, inverse) = base.gcd_cofactor(&gram, &cycle);
            if gcd.is_one() {
                return Ok(Self {
                    dual: ring.pack(conjugates(base.combination(&inverse, &basis, d)).iter()),
                    basis: ring.pack(basis.iter()),
                    coordinates: unit_coordinates(ring, basis)?,
                });
            }
        }
        Err(Error::new(ErrorKind::Internal, "K has no normal basis: the modulus is reducible"))
    }

    /// The values at the b_j of the sum of `terms[i]` tau^(first + i), for 1 to d terms.
    pub fn values(&self, ring: &Ring, terms: &[Vector], first: usize) -> Vec<Vector> {
        correlate(ring, terms, &self.basis, first)
    }

    /// The values of the same at 1, z, ..., z^(d-1).
    pub fn images(&self, ring: &Ring, terms: &[Vector], first: usize) -> Vec<Vector> {
        ring.base().products(&self.coordinates, &self.values(ring, terms, first), ring.degree())
    }

    /// The d terms, from tau^first on, of the Ore polynomial with these values at the b_j.
    pub fn interpolate(&self, ring: &Ring, values: &[Vector], first: usize) -> Vec<Vector> {
        correlate(ring, values, &self.dual, first)
    }
}

/// The inverse of the matrix whose rows are `basis`.
fn unit_coordinates(ring: &Ring, basis: Vec<Vector>) -> Result<Vec<Vector>> {
    let (base, d) = (ring.base(), ring.degree());
    let (mut pivots, mut rows) = (Vec::new(), Vec::new());
    for outcome in Span::new(base, d).insert(basis.into_iter().chain((0..d).map(|k| base.monomial(k))).collect()) {
        match outcome {
            Inserted::Pivot(column) => pivots.push(column),
            Inserted::Dependent(combination) => {
                ensure!(pivots.len() == d, Internal, "a normal basis is dependent: the modulus is reducible");
                rows.push(combination.gather(pivots.iter().copied()));
            }
        }
    }
    Ok(rows)
}

/// For each j below d, the sum of `terms[i]` times entry first + i + j of the packed `cycle`.
fn correlate(ring: &Ring, terms: &[Vector], cycle: &Vector, first: usize) -> Vec<Vector> {
    let (base, d) = (ring.base(), ring.degree());
    let mut product = base.long_mul(&ring.pack(terms.iter().rev()), cycle);
    let wrapped = product.high(d * ring.slot());
    product.truncate(d * ring.slot());
    base.add_assign(&mut product, &wrapped);
    let mut sums = ring.unpack(&product);
    sums.resize(d, base.zero(0));
    sums.rotate_left((first + terms.len() - 1) % d);
    sums
}

impl Ring {
    /// The normal basis, which is found once.
    pub fn normal_basis(&self) -> Result<&NormalBasis> {
        self.normal.basis.get_or_try_init(|| NormalBasis::new(self).map(Box::new))
    }

    /// Whether to take a method that saves this many nanoseconds, but needs the normal basis and room for
    /// this many d by d matrices. No result depends on the answer.
    pub fn normal_basis_pays(&self, saving: f64, matrices: usize) -> bool {
        let d = self.degree();
        let is_due = || {
            let search = self.repeated_frobenius_cost(3 * d) + 2.0 * d as f64 * self.mul_cost();
            self.normal.lost.fetch_add(saving as u64, Relaxed) as f64 + saving
                >= search + 3.0 * self.base().matrix_cost(d, d, d)
        };
        saving > 0.0
            && self.base().reserve_vectors(matrices * d, d).is_ok()
            && (self.normal.basis.get().is_some() || is_due())
    }

    /// The time of [`NormalBasis::values`] on this many terms, in nanoseconds.
    pub fn correlation_cost(&self, terms: usize) -> f64 {
        self.packed_cost(terms, self.degree()) + self.degree() as f64 * (self.reduction_cost() + 60.0)
    }

    /// The norm to F_q: the resultant of the modulus and x.
    pub fn norm(&self, x: &Vector) -> Scalar {
        let base = self.base();
        if base.order() == Some(2) {
            return base.scalar((!x.is_zero()).into());
        }
        let (mut a, mut b, mut norm) = (self.modulus().clone(), x.clone(), base.scalar(1));
        while b.len() > 1 {
            let (m, n) = (a.degree(), b.degree());
            a = base.rem(a, &b);
            norm = base.scalar_mul(&norm, &base.scalar_pow(&b.leading(), (m - a.degree()) as u64));
            if m * n % 2 == 1 {
                norm = base.scalar_neg(&norm);
            }
            std::mem::swap(&mut a, &mut b);
        }
        base.scalar_mul(&norm, &base.scalar_pow(&b.get(0), a.degree() as u64))
    }
}
