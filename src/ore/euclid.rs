//! Right greatest common divisors and left least common multiples.
//!
//! The quotients that lower the degree by k depend only on the last 2 k + 1 coefficients. Where products
//! are quick, Euclid's algorithm therefore runs on those and applies the result at once (the half gcd).
//!
//! Source: Ore1933; GathenGerhard2013, section 11.1.

use super::OrePolynomial;
use super::cost::{copies, shortest_jump, sliced_rgcd_pays};
use crate::error::Result;
use crate::job;

/// Two consecutive remainders, each followed by as many of its cofactors as the caller wants.
type Rows = [Vec<OrePolynomial>; 2];

/// The rows of f and g, with the first `cofactors` columns of the identity.
pub fn start(f: OrePolynomial, g: OrePolynomial, cofactors: usize) -> Result<Rows> {
    f.field().check_same(g.field())?;
    let (zero, one) = (OrePolynomial::zero(f.field()), OrePolynomial::one(f.field()));
    Ok([[f, one.clone(), zero.clone()], [g, zero, one]].map(|row| row.into_iter().take(1 + cofactors).collect()))
}

/// Runs Euclid's algorithm until the second remainder has at most `len` coefficients. It jumps
/// by `shortest` degrees or more, which must be at least 1.
pub fn advance(mut rows: Rows, len: usize, shortest: usize) -> Result<Rows> {
    while let Some(lower) = rows[1][0].degree().filter(|&lower| lower >= len) {
        let upper = rows[0][0].degree().unwrap_or(0);
        let distance = upper.saturating_sub(len);
        let jump = if 2 * distance < upper { distance } else { distance / 2 };
        let is_jump = lower < upper && upper - lower <= jump && jump >= shortest;
        rows = if is_jump { leap(rows, jump, shortest)? } else { step(rows)? };
    }
    Ok(rows)
}

fn step([mut upper, lower]: Rows) -> Result<Rows> {
    let (quotient, remainder) = upper[0].right_div_rem(&lower[0])?;
    upper[0] = remainder;
    for (x, y) in upper.iter_mut().zip(&lower).skip(1) {
        *x = x.checked_sub(&quotient.checked_mul(y)?)?;
    }
    Ok([lower, upper])
}

/// Makes all the steps whose divisor is at most `jump` degrees below the first remainder.
fn leap(mut rows: Rows, jump: usize, shortest: usize) -> Result<Rows> {
    let cut = rows[0][0].raw().len() - 1 - 2 * jump;
    let [f, g] = rows.each_mut().map(|row| row[0].split_off(cut));
    let [first, second] = advance(start(f, g, 2)?, jump, shortest)?.map(|leading| -> Result<Vec<_>> {
        let combine = |(x, y)| leading[1].checked_mul(x)?.checked_add(&leading[2].checked_mul(y)?);
        let mut row = rows[0].iter().zip(&rows[1]).map(combine).collect::<Result<Vec<_>>>()?;
        row[0].add_shifted(cut, &leading[0]);
        Ok(row)
    });
    Ok([first?, second?])
}

impl OrePolynomial {
    /// The monic right greatest common divisor, whose roots are the common roots. That of two zeros is 0.
    pub fn rgcd(&self, other: &Self) -> Result<Self> {
        let _entry = job::enter();
        self.field().check_same(other.field())?;
        match sliced_rgcd_pays(self.field().ring(), self.raw().len().min(other.raw().len())) {
            true => self.sliced_rgcd(other)?.monic(),
            false => self.euclid(other, 0)?[0][0].monic(),
        }
    }

    /// The [`rgcd`](Self::rgcd) h of f and g, and the u and v of least degrees with h = u f + v g.
    ///
    /// If g divides f on the right, u is 0. For two zeros, all three are 0.
    pub fn extended_rgcd(&self, other: &Self) -> Result<(Self, Self, Self)> {
        let _entry = job::enter();
        let [row, _] = self.euclid(other, 2)?;
        let unit = row[0].normalizer()?;
        Ok((unit.checked_mul(&row[0])?, unit.checked_mul(&row[1])?, unit.checked_mul(&row[2])?))
    }

    /// The monic left least common multiple, whose roots are the sums of roots. It is 0 if an operand is.
    pub fn llcm(&self, other: &Self) -> Result<Self> {
        let _entry = job::enter();
        self.euclid(other, 1)?[1][1].checked_mul(self)?.monic()
    }

    fn euclid(&self, other: &Self, cofactors: usize) -> Result<Rows> {
        let (field, len) = (self.field(), self.raw().len().min(other.raw().len()));
        field.base().reserve_vectors(copies::EUCLID * (self.raw().len() + other.raw().len()), field.degree())?;
        advance(start(self.clone(), other.clone(), cofactors)?, 0, shortest_jump(field.ring(), len))
    }

    /// The monic c f for a constant c, which has the same roots and the same left multiples; or 0.
    pub fn monic(&self) -> Result<Self> {
        let _entry = job::enter();
        self.normalizer()?.checked_mul(self)
    }

    /// The inverse of the leading coefficient, or 0.
    fn normalizer(&self) -> Result<Self> {
        let inverse = self.raw().last().map(|leading| self.field().ring().inverse(leading)).transpose()?;
        Ok(Self::from_raw(self.field(), inverse.into_iter().collect()))
    }
}
