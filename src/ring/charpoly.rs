//! Characteristic polynomials of square matrices over K and over K\[T\].
//!
//! Over K, similarities clear all below the subdiagonal, and the leading minors of such a Hessenberg matrix obey a
//! recurrence. Over K\[T\] nothing may be divided, and Berkowitz's method adds one row and column at a time.
//!
//! Source: Cohen1993, algorithm 2.2.9; Berkowitz1984.

use super::cost::ENTRY_WORK;
use super::sliced_charpoly::sliced_charpoly;
use super::{KPoly, Residue, Ring};
use crate::error::Result;
use crate::job;
use crate::linalg::Mat;
use crate::poly::Poly;

/// The characteristic polynomial of a matrix over K.
pub fn over_field(ring: &Ring, m: Mat<Residue>) -> Result<KPoly> {
    if ring.slices_charpoly(m.height()) { sliced_charpoly(ring, &m) } else { by_hessenberg(ring, m) }
}

pub(super) fn by_hessenberg(ring: &Ring, mut m: Mat<Residue>) -> Result<KPoly> {
    make_hessenberg(ring, &mut m)?;
    Ok(of_hessenberg(ring, &m))
}

fn make_hessenberg(ring: &Ring, m: &mut Mat<Residue>) -> Result<()> {
    let (base, n) = (ring.base(), m.height());
    for j in 0..n.saturating_sub(2) {
        // Bring a nonzero entry of column j to the subdiagonal.
        let Some(pivot) = (j + 1..n).find(|&i| !m[(i, j)].is_zero()) else {
            continue;
        };
        m.swap_rows(pivot, j + 1);
        m.swap_columns(pivot, j + 1);

        // Subtract multiples of row j + 1 to clear the column below that entry.
        let inverse = ring.inverse(&m[(j + 1, j)])?;
        let factors: Vec<_> = (j + 2..n).map(|i| ring.mul(&m[(i, j)], &inverse)).collect();
        for (i, factor) in (j + 2..).zip(&factors).filter(|(_, factor)| !factor.is_zero()) {
            let factor = ring.fixed(factor);
            for k in j..n {
                let product = ring.mul_fixed(&factor, &m[(j + 1, k)]);
                base.sub_assign(&mut m[(i, k)], &product);
            }
        }

        // The inverse change adds the same multiples of the later columns to column j + 1.
        for i in 0..n {
            job::work(ENTRY_WORK * n);
            let mut sum = m[(i, j + 1)].clone().lift();
            for (k, factor) in (j + 2..).zip(&factors) {
                base.add_mul(&mut sum, factor, &m[(i, k)]);
            }
            m[(i, j + 1)] = ring.reduce(sum);
        }
    }
    Ok(())
}

/// With p_k the polynomial of the leading minor of size k, an expansion along the last column gives
/// p_(k+1) = X p_k - sum over i <= k of m_(i,k) m_(i+1,i) ... m_(k,k-1) p_i.
fn of_hessenberg(ring: &Ring, m: &Mat<Residue>) -> KPoly {
    let (base, n) = (ring.base(), m.height());
    let mut minors = vec![KPoly::new(vec![ring.one()])];
    for k in 0..n {
        let mut next = vec![base.zero_poly(0)];
        next.extend(minors[k].iter().map(|c| c.clone().lift()));
        let mut subdiagonal = ring.one();
        for i in (0..=k).rev() {
            job::work(ENTRY_WORK * i);
            let weight = ring.mul(&subdiagonal, &m[(i, k)]);
            for (sum, c) in next.iter_mut().zip(minors[i].iter()) {
                base.sub_mul(sum, &weight, c);
            }
            if i > 0 {
                subdiagonal = ring.mul(&subdiagonal, &m[(i, i - 1)]);
            }
        }
        minors.push(KPoly::new(next.into_iter().map(|sum| ring.reduce(sum)).collect()));
    }
    minors.swap_remove(n)
}

/// The n + 1 coefficients of the characteristic polynomial of a matrix over K\[T\], low degree first.
pub fn over_polynomials(ring: &Ring, m: &Mat<KPoly>) -> Vec<KPoly> {
    // All entries are packed.
    let (base, m) = (ring.base(), m.map(|entry| ring.pack(entry.iter())));
    let dot = |left: &[Poly], right: &[Poly]| ring.pack(ring.packed_dot(left.iter().zip(right)).iter());
    // Those of the leading minor M of size k, from the leading coefficient down.
    let mut coefficients = vec![base.one()];
    for k in 0..m.height() {
        // M is bordered by a row R, a column C and a corner a. The series is 1, -a, -R C, -R M C, -R M^2 C, ...
        let mut column: Vec<_> = m.column(k).take(k).cloned().collect();
        let mut series = vec![base.one(), base.neg(&m[(k, k)])];
        for power in 0..k {
            if power > 0 {
                column = (0..k).map(|i| dot(m.row(i), &column)).collect();
            }
            series.push(base.neg(&dot(m.row(k), &column)));
        }
        // The next coefficients are the first k + 2 of its product with these.
        series.reverse();
        coefficients = (0..k + 2).rev().map(|from| dot(&series[from..], &coefficients)).collect();
    }
    coefficients.iter().rev().map(|packed| ring.unpack(packed)).collect()
}
