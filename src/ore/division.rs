//! Euclidean division of Ore polynomials.

use super::OrePolynomial;
use crate::Result;
use crate::error::ensure;

impl OrePolynomial {
    /// The a and b with f = a g + b and deg b < deg g, where f is this and g is `divisor`.
    pub fn right_div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        let field = self.field();
        field.check_same(divisor.field())?;
        ensure!(!divisor.is_zero(), DivisionByZero, "division by the zero Ore polynomial");
        let (ring, base, n) = (field.ring(), field.base(), divisor.raw().len() - 1);
        let len = self.raw().len().saturating_sub(n);
        base.reserve_vectors(len * (n + 1), field.degree())?;
        // The divisor's twists, with the inverse of the leading coefficient in its place.
        let mut twists = vec![divisor.raw().to_vec()];
        twists[0][n] = ring.inverse(&twists[0][n])?;
        (1..len).for_each(|k| twists.push(twists[k - 1].iter().map(|c| ring.frobenius(c)).collect()));
        let (mut rest, mut quotient) = (self.raw().to_vec(), vec![base.zero(0); len]);
        for k in (0..len).rev() {
            quotient[k] = ring.mul(&ring.reduce(rest.pop().expect("the degree is k + n")), &twists[k][n]);
            rest[k..].iter_mut().zip(&twists[k]).for_each(|(sum, c)| base.sub_mul(sum, &quotient[k], c));
        }
        Ok((
            Self::from_raw(field, quotient),
            Self::from_raw(field, rest.into_iter().map(|sum| ring.reduce(sum)).collect()),
        ))
    }
}
