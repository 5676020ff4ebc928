//! The [`Ring`] that elements, polynomials and Ore polynomials are read in.
//!
//! A value is held as its nonzero digits. Printed text is a sum of monomials that each name one
//! digit, so it is read in quasi-linear time; only what needs a reduction or a twist goes through
//! the arithmetic of the real type.

use std::collections::BTreeMap;

use super::parser::{self, Ring};
use crate::error::ensure;
use crate::{BaseField, Field, OrePolynomial, Polynomial, Result, job, limits};

/// The exponents of X (T or tau), z and w in a monomial that stands for one digit.
type Place = [usize; 3];

/// The nonzero digits of a value.
pub(super) type Digits = BTreeMap<Place, u64>;

/// About what one entry of [`Digits`] takes, in bytes and in units of work.
const ENTRY_COST: usize = 64;

/// A ring of polynomials in X whose coefficients are arrays of digits.
pub(super) trait Dense {
    type Value;

    fn characteristic(&self) -> u64;
    /// How many powers of z, and of w, have digits of their own.
    fn widths(&self) -> [usize; 2];
    fn check_degree(&self, degree: u128) -> Result<()>;
    fn pack(&self, digits: &Digits) -> Result<Self::Value>;
    fn unpack(&self, value: &Self::Value) -> Result<Digits>;
    fn mul(a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;
    fn pow(a: &Self::Value, exponent: u64) -> Result<Self::Value>;
    /// The inverse of a nonzero constant.
    fn inverse(a: &Self::Value) -> Result<Self::Value>;
}

fn degree(digits: &Digits) -> usize {
    digits.last_key_value().map_or(0, |(place, _)| place[0])
}

/// The digits of the coefficients of X^first, ..., X^last, zeros included.
fn flatten(digits: &Digits, [d, e]: [usize; 2], first: usize, last: usize) -> Result<Vec<u64>> {
    let length = (last - first + 1) * d * e;
    job::reserve(8 * length as u128)?;
    job::work(length);
    let mut flat = vec![0; length];
    for (&[i, j, k], &digit) in digits.range([first, 0, 0]..[last + 1, 0, 0]) {
        flat[((i - first) * d + j) * e + k] = digit;
    }
    Ok(flat)
}

/// Reserves memory each time that a map, which grows in many small steps, doubles.
fn reserve_growth(old_length: usize, new_length: usize) -> Result<()> {
    if new_length.leading_zeros() < old_length.leading_zeros() {
        job::reserve(2 * ENTRY_COST as u128 * new_length as u128)?;
    }
    Ok(())
}

/// Enters the digits of the coefficients from X^first on.
fn enter(digits: &mut Digits, [d, e]: [usize; 2], first: usize, flat: &[u64]) -> Result<()> {
    let nonzero = flat.iter().enumerate().filter(|(_, digit)| **digit != 0);
    reserve_growth(digits.len(), digits.len() + nonzero.clone().count())?;
    for (n, &digit) in nonzero {
        job::work(ENTRY_COST);
        digits.insert([first + n / (d * e), n / e % d, n % e], digit);
    }
    Ok(())
}

/// F_q\[T\].
impl Dense for BaseField {
    type Value = Polynomial;

    fn characteristic(&self) -> u64 {
        BaseField::characteristic(self)
    }

    fn widths(&self) -> [usize; 2] {
        [1, self.degree()]
    }

    fn check_degree(&self, degree: u128) -> Result<()> {
        limits::check("the degree of the polynomial", degree, limits::POLYNOMIAL_DEGREE)
    }

    fn pack(&self, digits: &Digits) -> Result<Polynomial> {
        Polynomial::from_digits(self, &flatten(digits, self.widths(), 0, degree(digits))?)
    }

    fn unpack(&self, a: &Polynomial) -> Result<Digits> {
        let mut digits = Digits::new();
        enter(&mut digits, self.widths(), 0, &a.digits())?;
        Ok(digits)
    }

    fn mul(a: &Polynomial, b: &Polynomial) -> Result<Polynomial> {
        a.checked_mul(b)
    }

    fn pow(a: &Polynomial, exponent: u64) -> Result<Polynomial> {
        a.pow(exponent)
    }

    fn inverse(a: &Polynomial) -> Result<Polynomial> {
        Ok(Polynomial::one(a.base()).div_rem(a)?.0)
    }
}

/// K{tau}, and K as its constants.
impl Dense for Field {
    type Value = OrePolynomial;

    fn characteristic(&self) -> u64 {
        self.base().characteristic()
    }

    fn widths(&self) -> [usize; 2] {
        if self.is_tower() { [self.degree(), self.base().degree()] } else { [self.absolute_degree(), 1] }
    }

    fn check_degree(&self, degree: u128) -> Result<()> {
        OrePolynomial::check_size(self, degree)
    }

    fn pack(&self, digits: &Digits) -> Result<OrePolynomial> {
        let coefficient = |i| match digits.range([i, 0, 0]..[i + 1, 0, 0]).next() {
            None => Ok(self.base().zero(0)),
            Some(_) => self.import(&flatten(digits, self.widths(), i, i)?),
        };
        job::work(degree(digits) * ENTRY_COST);
        let coefficients = (0..=degree(digits)).map(coefficient).collect::<Result<_>>()?;
        Ok(OrePolynomial::from_raw(self, coefficients))
    }

    fn unpack(&self, f: &OrePolynomial) -> Result<Digits> {
        let mut digits = Digits::new();
        for (i, c) in f.raw().iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            enter(&mut digits, self.widths(), i, &self.export(c))?;
        }
        Ok(digits)
    }

    fn mul(f: &OrePolynomial, g: &OrePolynomial) -> Result<OrePolynomial> {
        f.checked_mul(g)
    }

    fn pow(f: &OrePolynomial, exponent: u64) -> Result<OrePolynomial> {
        f.pow(exponent)
    }

    fn inverse(f: &OrePolynomial) -> Result<OrePolynomial> {
        OrePolynomial::new(f.field(), &[f.coefficient(0).inverse()?])
    }
}

/// A [`Dense`] ring with named variables.
pub(super) struct Sparse<'a, D> {
    dense: &'a D,
    names: Vec<&'a str>,
    variables: Vec<Digits>,
    /// A limit on the degree in X below the ring's own.
    degree_limit: usize,
}

impl<'a, D: Dense> Sparse<'a, D> {
    pub fn new(dense: &'a D) -> Self {
        let (names, variables) = (Vec::new(), Vec::new());
        Self { dense, names, variables, degree_limit: usize::MAX }
    }

    /// For a modulus: refuses a degree past `limit` before any room is made for it.
    pub fn with_degree_limit(self, limit: usize) -> Self {
        Self { degree_limit: limit, ..self }
    }

    fn check_degree(&self, degree: u128) -> Result<()> {
        self.dense.check_degree(degree)?;
        limits::check("the degree of the modulus", degree, self.degree_limit)
    }

    /// Adds a name for X.
    pub fn with_variable(mut self, name: &'a str) -> Self {
        self.names.push(name);
        self.variables.push(Digits::from([([1, 0, 0], 1)]));
        self
    }

    /// Adds a name for the coefficient with these digits.
    pub fn with_constant(mut self, name: &'a str, flat: &[u64]) -> Result<Self> {
        let mut digits = Digits::new();
        enter(&mut digits, self.dense.widths(), 0, flat)?;
        self.names.push(name);
        self.variables.push(digits);
        Ok(self)
    }

    pub fn has_name(&self, name: &str) -> bool {
        self.names.contains(&name)
    }

    pub fn parse(&self, text: &str) -> Result<D::Value> {
        self.dense.pack(&parser::parse(self, text)?)
    }

    fn fits(&self, [_, j, k]: Place) -> bool {
        let [d, e] = self.dense.widths();
        j < d && k < e
    }

    /// The product, if a factor is a monomial that only moves and scales the other's digits.
    fn shifted(&self, a: &Digits, b: &Digits) -> Option<Digits> {
        if a.len().min(b.len()) > 1 {
            return None;
        }
        let p = u128::from(self.characteristic());
        let term = |((left, &x), (right, &y)): ((&Place, &u64), (&Place, &u64))| {
            job::work(ENTRY_COST);
            let place: Place = std::array::from_fn(|i| left[i] + right[i]);
            let is_twisted = left[0] > 0 && right[1] > 0;
            let digit = (u128::from(x) * u128::from(y) % p) as u64;
            (self.fits(place) && !is_twisted).then_some((place, digit))
        };
        let pairs = a.iter().flat_map(|left| b.iter().map(move |right| (left, right)));
        pairs.map(term).collect()
    }

    /// The power, if it is that of a variable and has a digit of its own.
    fn raised(&self, a: &Digits, exponent: u64) -> Option<Digits> {
        let (&[i, j, k], &digit) = a.first_key_value()?;
        // One of the three is 1 and the others are 0, so no product overflows.
        let exponent = usize::try_from(exponent).ok();
        let exponent = exponent.filter(|_| (a.len(), i + j + k, digit) == (1, 1, 1))?;
        let place = [i * exponent, j * exponent, k * exponent];
        self.fits(place).then(|| Digits::from([(place, 1)]))
    }
}

impl<D: Dense> Ring for Sparse<'_, D> {
    type Value = Digits;

    fn characteristic(&self) -> u64 {
        self.dense.characteristic()
    }

    fn names(&self) -> &[&str] {
        &self.names
    }

    fn variable(&self, index: usize) -> Digits {
        self.variables[index].clone()
    }

    fn integer(&self, n: u64) -> Digits {
        (n != 0).then_some(([0; 3], n)).into_iter().collect()
    }

    fn add(&self, mut sum: Digits, terms: Digits) -> Result<Digits> {
        let p = u128::from(self.characteristic());
        let before = sum.len();
        for (place, digit) in terms {
            job::work(ENTRY_COST);
            let old = sum.remove(&place).unwrap_or(0);
            let new = ((u128::from(old) + u128::from(digit)) % p) as u64;
            if new != 0 {
                sum.insert(place, new);
            }
        }
        reserve_growth(before, sum.len())?;
        Ok(sum)
    }

    fn mul(&self, a: Digits, b: Digits) -> Result<Digits> {
        let dense = self.dense;
        self.check_degree((degree(&a) + degree(&b)) as u128)?;
        match self.shifted(&a, &b) {
            Some(product) => Ok(product),
            None => dense.unpack(&D::mul(&dense.pack(&a)?, &dense.pack(&b)?)?),
        }
    }

    fn pow(&self, a: Digits, exponent: u64) -> Result<Digits> {
        let dense = self.dense;
        self.check_degree(degree(&a) as u128 * u128::from(exponent))?;
        match self.raised(&a, exponent) {
            Some(power) => Ok(power),
            None => dense.unpack(&D::pow(&dense.pack(&a)?, exponent)?),
        }
    }

    fn inverse(&self, a: Digits) -> Result<Digits> {
        ensure!(!a.is_empty(), DivisionByZero, "division by zero");
        ensure!(degree(&a) == 0, Parse, "only a constant can be inverted");
        self.dense.unpack(&D::inverse(&self.dense.pack(&a)?)?)
    }
}
