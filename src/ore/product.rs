//! Products of Ore polynomials.

use super::OrePolynomial;
use crate::Result;

impl OrePolynomial {
    /// The product, which is composition, or an error if the fields differ or it is too large.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        let field = self.field();
        field.check_same(other.field())?;
        let (Some(m), Some(n)) = (self.degree(), other.degree()) else {
            return Ok(Self::zero(field));
        };
        Self::check_size(field, (m + n) as u128)?;
        let (ring, base) = (field.ring(), field.base());
        let (mut sums, mut twisted) = (vec![base.zero(0); m + n + 1], other.raw().to_vec());
        for (i, a) in self.raw().iter().enumerate() {
            if i > 0 {
                twisted.iter_mut().for_each(|b| *b = ring.frobenius(b));
            }
            sums[i..].iter_mut().zip(&twisted).for_each(|(sum, b)| base.add_mul(sum, a, b));
        }
        Ok(Self::from_raw(field, sums.into_iter().map(|sum| ring.reduce(sum)).collect()))
    }

    /// A power, or an error if it is too large. That of exponent 0 is 1.
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        Self::check_size(self.field(), self.degree().unwrap_or(0) as u128 * u128::from(exponent))?;
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Self::one(self.field()), |power, bit| {
            let square = power.checked_mul(&power)?;
            if exponent >> bit & 1 == 1 { self.checked_mul(&square) } else { Ok(square) }
        })
    }
}
