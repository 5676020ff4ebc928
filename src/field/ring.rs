//! The ring F_q\[z\]/(m), which is K when m is irreducible.

use super::frobenius::FrobeniusTable;
use super::{BaseField, Convolver, Layout, Spectrum, Vector};
use crate::kernel::bits;
use crate::{Error, ErrorKind, Result, job};

/// Up to this degree, an odd p reduces by a table (`make bench-kernels`, the group `field`).
const TABLE_DEGREE: usize = 64;
/// A modulus with at most this many lower terms is applied term by term.
const SPARSE_TERMS: usize = 6;
/// So few excess coefficients are cancelled one by one, for odd p.
const SHORT_EXCESS: usize = 4;

/// How to reduce a polynomial of at most 2 d coefficients.
enum Reduction {
    /// z^d is this polynomial, of degree at most d / 2.
    Short { overflow: Vector, terms: Option<Vec<usize>> },
    /// The remainders of z^d, ..., z^(2d-1).
    Table(Vec<Vector>),
    /// Barrett's method: z^d is `overflow`, and `inverse` is z^(2d) div m, less z^d.
    Barrett { overflow: Vector, inverse: Vector, transformed: Option<Box<Transformed>> },
}

/// Barrett's two operands as spectra. The second product may wrap, as only a remainder is wanted.
struct Transformed {
    inverse: Spectrum,
    wrapping: Convolver,
    overflow: Spectrum,
}

/// Elements are [`Vector`]s of at most d entries.
pub struct Ring {
    base: BaseField,
    modulus: Vector,
    degree: usize,
    reduction: Reduction,
    convolver: Convolver,
    pub(super) frobenius: FrobeniusTable,
    pub(super) normal: super::normal::NormalCache,
}

impl Ring {
    /// The quotient by a polynomial of positive degree, which is made monic.
    pub fn new(base: &BaseField, modulus: &Vector) -> Self {
        let modulus = base.monic(modulus).trimmed();
        let d = modulus.degree();
        assert!(d > 0);
        let (overflow, convolver) = (base.neg(&modulus.slice(0, d)), Convolver::new(base, d, d, 1));
        let nonzero = || (0..overflow.len()).filter(|&i| !overflow.is_zero_at(i)).collect::<Vec<_>>();
        let terms = (overflow.len() <= d / 2 + 1).then(nonzero);
        let terms = terms.filter(|terms| terms.len() <= SPARSE_TERMS);
        let reduction = if base.layout() != Layout::Bits && d <= TABLE_DEGREE {
            Reduction::Table(base.shifts(&modulus, &overflow))
        } else if terms.is_some() || overflow.len() <= d / 4 {
            Reduction::Short { overflow: overflow.trimmed(), terms }
        } else {
            let inverse = Self::reciprocal(base, &modulus).slice(0, d);
            let transformed = Convolver::wrapping(base, d).filter(|_| convolver.transforms()).map(|wrapping| {
                Box::new(Transformed {
                    inverse: convolver.fixed(&inverse),
                    overflow: wrapping.fixed(&overflow),
                    wrapping,
                })
            });
            Reduction::Barrett { overflow: overflow.slice(0, d), inverse, transformed }
        };
        Self {
            base: base.clone(),
            modulus,
            degree: d,
            reduction,
            convolver,
            frobenius: FrobeniusTable::default(),
            normal: Default::default(),
        }
    }

    /// The products of x with 1, z, ..., z^(d-1).
    pub fn multiplication_matrix(&self, x: &Vector) -> Vec<Vector> {
        self.base.shifts(&self.modulus, x)
    }

    /// z^(2n) div m for a monic m of degree n, by Newton's iteration on the leading coefficients.
    fn reciprocal(base: &BaseField, m: &Vector) -> Vector {
        let n = m.degree();
        if n <= 8 {
            return base.div(&base.monomial(2 * n), m);
        }
        let half = n / 2 + 1;
        let rough = Self::reciprocal(base, &m.high(n - half));
        let error = base.mul_range(m, &rough, half, n);
        let correction = base.mul_range(&error, &rough, half, usize::MAX);
        let mut refined = rough.shifted(n - half);
        base.sub_assign(&mut refined, &correction);
        refined
    }

    pub fn base(&self) -> &BaseField {
        &self.base
    }

    /// Monic, of degree d.
    pub fn modulus(&self) -> &Vector {
        &self.modulus
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The class of z.
    pub fn generator(&self) -> Vector {
        self.reduce(self.base.monomial(1))
    }

    /// The time of one reduction of a product, in nanoseconds.
    pub fn reduction_cost(&self) -> f64 {
        let (base, d) = (&self.base, self.degree);
        match &self.reduction {
            Reduction::Short { terms: Some(terms), .. } => (3 + 2 * terms.len()) as f64 * base.row_cost(d),
            Reduction::Short { overflow, .. } => {
                let short = overflow.len().max(64).min(d);
                3.0 * base.row_cost(d) + (d / short + 1) as f64 * base.product_cost(short)
            }
            Reduction::Table(_) => 100.0 + base.matrix_cost(1, d, d),
            Reduction::Barrett { transformed: Some(_), .. } => {
                4.0 * base.row_cost(d) + 1.5 * base.dot_cost(d, 1.0, false)
            }
            Reduction::Barrett { .. } if base.layout() == Layout::Bytes => 100.0 + 1.5 * base.product_cost(d),
            Reduction::Barrett { .. } => 100.0 + 2.0 * base.product_cost(d),
        }
    }

    /// The time of one multiplication, in nanoseconds.
    pub fn mul_cost(&self) -> f64 {
        self.base.dot_cost(self.degree, 1.0, false) + self.reduction_cost()
    }

    /// The time of one inversion, in nanoseconds.
    pub fn inverse_cost(&self) -> f64 {
        4.0 * self.base.matrix_cost(1, self.degree, self.degree) + 80.0 * (self.degree * self.base.degree()) as f64
    }

    /// The remainder of a polynomial of any degree.
    pub fn reduce(&self, x: Vector) -> Vector {
        let (d, len) = (self.degree, x.len());
        if len <= 2 * d {
            return self.reduce_product(x, len);
        }
        let mut from = (len - d - 1) / d * d;
        let mut rest = self.reduce_product(x.high(from), len - from);
        while from > 0 {
            from -= d;
            let mut next = x.slice(from, from + d).slice(0, 2 * d);
            next.place(d, &rest);
            rest = self.reduce_product(next, d + rest.len());
        }
        rest
    }

    /// The remainder of a polynomial that is zero from `len` on, for a `len` of at most 2 d.
    fn reduce_product(&self, mut x: Vector, mut len: usize) -> Vector {
        let (base, d) = (&self.base, self.degree);
        match &self.reduction {
            _ if len <= d => {}
            Reduction::Short { overflow, terms } => {
                while len > d {
                    let high = x.slice(d, len);
                    x.truncate(d);
                    match terms {
                        Some(terms) => {
                            terms.iter().rev().for_each(|&i| base.add_scaled(&mut x, i, &high, &overflow.get(i)))
                        }
                        None => base.add_mul(&mut x, &high, overflow),
                    }
                    len = x.len();
                }
            }
            _ if len <= d + SHORT_EXCESS && (len == d + 1 || base.layout() != Layout::Bits) => {
                x = base.rem(x, &self.modulus)
            }
            Reduction::Table(rows) => {
                let high = x.slice(d, len);
                x.truncate(d);
                base.add_products(std::slice::from_mut(&mut x), &[high], &rows[..len - d], d);
            }
            Reduction::Barrett { transformed: Some(fixed), .. } if len - d > d / 8 => {
                let mut quotient = x.slice(d, len);
                base.add_assign(&mut quotient, &self.convolver.product(&fixed.inverse, &x.slice(d, len)).high(d));
                base.add_scaled(&mut x, d, &quotient, &[base.characteristic() - 1]);
                let wrapped = x.high(fixed.wrapping.len());
                base.sub_assign(&mut x, &wrapped);
                base.add_assign(&mut x, &fixed.wrapping.product(&fixed.overflow, &quotient));
            }
            Reduction::Barrett { overflow, inverse, .. }
                if base.order() == Some(2) && d <= bits::BARRETT_BITS && 2 * (len - d) > d =>
            {
                job::work(d / 8);
                bits::barrett(base.isa(), x.plane_mut(0), len, d, inverse.plane(0), overflow.plane(0));
            }
            Reduction::Barrett { overflow, inverse, .. } => {
                let (excess, high) = (len - d, x.slice(d, len));
                let mut quotient = high.clone();
                match 2 * excess > d {
                    true => base.add_mul_range(&mut quotient, &high, inverse, d, 2 * d),
                    false => {
                        base.add_mul_range(&mut quotient, &high, &inverse.slice(d - excess, d), excess, 2 * excess)
                    }
                }
                base.add_mul_range(&mut x, &quotient, overflow, 0, d);
            }
        }
        x.truncate(d);
        x.reserve(d);
        x
    }

    pub fn mul(&self, a: &Vector, b: &Vector) -> Vector {
        self.reduce(self.base.mul(a, b))
    }

    pub fn square(&self, a: &Vector) -> Vector {
        match self.base.layout() {
            Layout::Bits => self.spread_power(a),
            _ => self.mul(a, a),
        }
    }

    /// The p-th power, by moving the coefficients apart.
    pub(super) fn spread_power(&self, a: &Vector) -> Vector {
        self.reduce(self.base.conjugate(a.spread(self.base.characteristic() as usize)))
    }

    /// Prepares an element for many calls of [`Self::mul_fixed`].
    pub fn fixed(&self, a: &Vector) -> Spectrum {
        if a.len() <= self.degree / 8 { Spectrum::Plain(a.clone()) } else { self.convolver.fixed(a) }
    }

    pub fn mul_fixed(&self, a: &Spectrum, b: &Vector) -> Vector {
        self.reduce(self.convolver.product(a, b))
    }

    /// The first `count` terms of first, first * ratio, first * ratio^2, ...
    pub fn geometric(&self, first: Vector, ratio: &Vector, count: usize) -> Vec<Vector> {
        let (ratio, mut terms) = (self.fixed(ratio), Vec::with_capacity(count));
        terms.push(self.reduce(first));
        (1..count).for_each(|k| terms.push(self.mul_fixed(&ratio, &terms[k - 1])));
        terms
    }

    pub fn pow(&self, a: &Vector, exponent: u64) -> Vector {
        let Some(top) = exponent.checked_ilog2() else {
            return self.base.one();
        };
        let factor = (!exponent.is_power_of_two()).then(|| self.fixed(a));
        (0..top).rev().fold(a.clone(), |power, bit| match factor.as_ref().filter(|_| exponent >> bit & 1 == 1) {
            Some(factor) => self.mul_fixed(factor, &self.square(&power)),
            None => self.square(&power),
        })
    }

    pub fn inverse(&self, a: &Vector) -> Result<Vector> {
        if a.len() == 1 {
            return Ok(self.base.constant(&self.base.scalar_inverse(&a.get(0))));
        }
        let (gcd, inverse) = self.base.gcd_cofactor(a, &self.modulus);
        match (a.is_zero(), gcd.is_one()) {
            (true, _) => Err(Error::new(ErrorKind::DivisionByZero, "division by zero")),
            (_, false) => {
                Err(Error::new(ErrorKind::Reducible, "the modulus is reducible: a nonzero element has no inverse"))
            }
            _ => Ok(inverse),
        }
    }

    /// The monic minimal polynomial over F_q, for an irreducible modulus.
    ///
    /// It annihilates the constant terms of the powers of `a`; they are not all zero and it is
    /// irreducible, so it is their minimal recurrence, which 2 d terms determine.
    pub fn minimal_polynomial(&self, a: &Vector) -> Vector {
        let (base, d, factor) = (&self.base, self.degree, self.fixed(a));
        let (mut series, mut power) = (base.zero(2 * d), base.one());
        for i in (0..2 * d).rev() {
            series.set(i, &power.get(0));
            power = self.mul_fixed(&factor, &power);
        }
        let [_, (_, recurrence)] = base.remainders(&series, &base.monomial(2 * d), d);
        base.monic(&recurrence).trimmed()
    }
}
