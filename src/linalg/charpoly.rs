//! Characteristic polynomials of square matrices over K and over K\[T\], given by rows.

use crate::field::{Ring, Vector};
use crate::{Result, job};

/// The n + 1 coefficients for a matrix over K, by reduction to Hessenberg form.
pub fn over_field(ring: &Ring, mut m: Vec<Vec<Vector>>) -> Result<Vec<Vector>> {
    let (base, n) = (ring.base(), m.len());
    for j in 0..n.saturating_sub(2) {
        let Some(pivot) = (j + 1..n).find(|&i| !m[i][j].is_zero()) else {
            continue;
        };
        m.swap(pivot, j + 1);
        m.iter_mut().for_each(|row| row.swap(pivot, j + 1));
        let (inverse, (upper, lower)) = (ring.inverse(&m[j + 1][j])?, m.split_at_mut(j + 2));
        let factors: Vec<_> = lower.iter().map(|row| ring.mul(&row[j], &inverse)).collect();
        for (row, factor) in lower.iter_mut().zip(&factors).filter(|(_, factor)| !factor.is_zero()) {
            let factor = ring.fixed(factor);
            row.iter_mut()
                .zip(&upper[j + 1])
                .skip(j)
                .for_each(|(x, y)| base.sub_assign(x, &ring.mul_fixed(&factor, y)));
        }
        for row in &mut m {
            job::work(8 * n);
            let mut sum = row[j + 1].clone();
            factors.iter().zip(&row[j + 2..]).for_each(|(factor, x)| base.add_mul(&mut sum, factor, x));
            row[j + 1] = ring.reduce(sum);
        }
    }
    // Those of the leading minors, each expanded along its last column.
    let mut minors = vec![vec![base.one()]];
    for k in 0..n {
        let mut next: Vec<_> = std::iter::once(base.zero(0)).chain(minors[k].iter().cloned()).collect();
        let mut chain = base.one();
        for i in (0..=k).rev() {
            job::work(8 * i);
            let weight = ring.mul(&chain, &m[i][k]);
            next.iter_mut().zip(&minors[i]).for_each(|(sum, c)| base.sub_mul(sum, &weight, c));
            if i > 0 {
                chain = ring.mul(&chain, &m[i][i - 1]);
            }
        }
        minors.push(next.into_iter().map(|sum| ring.reduce(sum)).collect());
    }
    Ok(minors.swap_remove(n))
}

/// The time of [`over_field`] in size n, in nanoseconds.
pub fn over_field_cost(ring: &Ring, n: usize) -> f64 {
    (n as f64).powi(3) * 0.7 * ring.mul_cost() + n.saturating_sub(2) as f64 * ring.inverse_cost()
}

/// The n + 1 coefficients for a matrix over K\[T\], by Berkowitz's method, which does not divide.
pub fn over_polynomials(ring: &Ring, m: &[Vec<Vec<Vector>>]) -> Vec<Vec<Vector>> {
    let (base, pack) = (ring.base(), |polynomial: &Vec<Vector>| ring.pack(polynomial.iter()));
    let m: Vec<Vec<_>> = m.iter().map(|row| row.iter().map(pack).collect()).collect();
    let dot = |left: &[Vector], right: &[Vector]| pack(&ring.packed_dot(left.iter().zip(right)));
    // From the leading coefficient down.
    let mut coefficients = vec![base.one()];
    for (k, row) in m.iter().enumerate() {
        let mut column: Vec<_> = m[..k].iter().map(|above| above[k].clone()).collect();
        let mut series = vec![base.one(), base.neg(&row[k])];
        for power in 0..k {
            if power > 0 {
                column = m[..k].iter().map(|above| dot(above, &column)).collect();
            }
            series.push(base.neg(&dot(row, &column)));
        }
        series.reverse();
        coefficients = (0..k + 2).rev().map(|from| dot(&series[from..], &coefficients)).collect();
    }
    coefficients.iter().rev().map(|packed| ring.unpack(packed)).collect()
}

/// The time of [`over_polynomials`] in size n, if the determinant has this degree, in nanoseconds.
pub fn over_polynomials_cost(ring: &Ring, n: usize, degree: usize) -> f64 {
    let (size, len) = (n as f64, degree / 2 + 1);
    (size.powi(4) / 4.0 + size * size) * ring.packed_cost(degree / n + 1, len)
        + (size.powi(3) / 3.0 + size * size) * len as f64 * (ring.reduction_cost() + 60.0)
}
