//! Ore polynomials over F_q(T), as lists of coefficients that do not end in 0.

use crate::error::Result;
use crate::poly::{Fraction, Polynomial};
use crate::{job, limits};

fn zero_like(x: &Fraction) -> Fraction {
    Polynomial::zero(x.base()).into()
}

pub fn trimmed(mut f: Vec<Fraction>) -> Vec<Fraction> {
    while f.last().is_some_and(Fraction::is_zero) {
        f.pop();
    }
    f
}

/// The nonzero terms, with their degrees.
pub fn terms(f: &[Fraction]) -> impl Iterator<Item = (usize, &Fraction)> {
    job::work(f.len());
    f.iter().enumerate().filter(|(_, c)| !c.is_zero())
}

/// Makes room for the terms up to this degree.
pub fn lengthen(f: &mut Vec<Fraction>, degree: u128, like: &Fraction) -> Result<()> {
    limits::check("the degree of the Ore polynomial", degree, limits::ORE_DEGREE)?;
    if f.len() <= degree as usize {
        job::allocating((degree as usize + 1) * size_of::<Fraction>());
        f.resize(degree as usize + 1, zero_like(like));
    }
    Ok(())
}

/// Adds c tau^k g to f. If `commutes`, tau passes the coefficients as they are.
pub fn add_multiple(f: &mut Vec<Fraction>, c: &Fraction, k: usize, g: &[Fraction], commutes: bool) -> Result<()> {
    lengthen(f, (k + g.len()).saturating_sub(1) as u128, c)?;
    for (j, x) in terms(g) {
        f[k + j] = f[k + j].checked_add(&c.checked_mul(&x.twisted(if commutes { 0 } else { k })?)?)?;
    }
    Ok(())
}

pub fn product(f: &[Fraction], g: &[Fraction], commutes: bool) -> Result<Vec<Fraction>> {
    let mut product = Vec::new();
    terms(f).try_for_each(|(k, c)| add_multiple(&mut product, c, k, g, commutes))?;
    Ok(trimmed(product))
}

/// The quotient of f on the right by a monic g, which divides it.
pub fn exact_quotient(mut f: Vec<Fraction>, g: &[Fraction]) -> Result<Vec<Fraction>> {
    let (n, mut quotient) = (g.len() - 1, Vec::new());
    for k in (0..f.len() - n).rev() {
        // The terms below tau^n would only show that nothing is left.
        let (c, hidden) = (f[k + n].clone(), n.saturating_sub(k));
        for (j, x) in terms(&g[..n]).filter(|(j, _)| *j >= hidden && !c.is_zero()) {
            f[k + j] = f[k + j].checked_sub(&c.checked_mul(&x.twisted(k)?)?)?;
        }
        quotient.push(c);
    }
    quotient.reverse();
    Ok(quotient)
}

/// The sum of the f_i x^(q^i).
pub fn value(f: &[Fraction], x: &Fraction) -> Result<Fraction> {
    terms(f).try_fold(zero_like(x), |sum, (i, c)| sum.checked_add(&c.checked_mul(&x.twisted(i)?)?))
}
