//! The characteristic polynomial of a large matrix M over F_(2^d), eight entries at a time.
//!
//! A chain starts at a unit vector e outside the span so far. Its next vector is the image of the last, less the multiples
//! of earlier ones that clear their pivots, so it is p(M) e modulo the earlier chains, for a polynomial p that is carried
//! along. When it is 0, that p is the characteristic polynomial on the quotient. All products are summed unreduced.
//!
//! Source: Cohen1993, section 2.2.4.

use super::{KPoly, Residue, Ring, Sliced, repeated};
use crate::error::Result;
use crate::kernel::octets::{LANES, Octet};
use crate::linalg::Mat;

/// A vector of the basis. It is 1 at its pivot, and 0 at the earlier ones and at all lower columns.
struct Link {
    pivot: usize,
    vector: Vec<Octet>,
    polynomial: Vec<Octet>,
}

/// Adds c times some groups to their unreduced sums, from the group of entry `first` on.
fn add_multiple(sliced: &mut Sliced<'_>, sums: &mut [Octet], c: &[Octet], groups: &[Octet], first: usize) {
    let pairs = sums.chunks_exact_mut(2 * c.len()).zip(groups.chunks_exact(c.len()));
    pairs.skip(first / LANES).for_each(|(sum, group)| sliced.add_product_to(sum, c, group));
}

/// The first entries that those sums stand for.
fn reduced(sliced: &mut Sliced<'_>, sums: &[Octet], len: usize) -> Vec<Residue> {
    let mut groups = sliced.zeros(len.div_ceil(LANES));
    sliced.reduce(&mut groups, sums);
    (0..len).map(|i| sliced.get(&groups, i)).collect()
}

fn scaled(ring: &Ring, entries: &[Residue], leading: &Residue) -> Result<Vec<Residue>> {
    let unit = ring.inverse(leading)?;
    Ok(entries.iter().map(|x| ring.mul(x, &unit)).collect())
}

pub fn sliced_charpoly(ring: &Ring, m: &Mat<Residue>) -> Result<KPoly> {
    let (sliced, n) = (&mut Sliced::new(ring), m.height());
    let (words, rows): (_, Vec<_>) = (sliced.words(), m.rows().map(|row| sliced.packed(row)).collect());
    let (mut basis, mut product, one) =
        (Vec::<Link>::new(), KPoly::new(vec![ring.one()]), repeated(&ring.one(), words));
    while let Some(mut pivot) = (0..n).find(|&column| basis.iter().all(|link| link.pivot != column)) {
        let (start, mut polynomial) = (basis.len(), vec![ring.one()]);
        let mut vector: Vec<_> = (0..n).map(|i| if i == pivot { ring.one() } else { ring.zero() }).collect();
        loop {
            basis.push(Link { pivot, vector: sliced.packed(&vector), polynomial: sliced.packed(&polynomial) });
            let [mut image, mut next] = [n, n + 1].map(|len| sliced.zeros(2 * len.div_ceil(LANES)));
            for (c, row) in vector.iter().zip(&rows).filter(|(c, _)| !c.is_zero()) {
                add_multiple(sliced, &mut image, &repeated(c, words), row, 0);
            }
            polynomial.insert(0, ring.zero());
            add_multiple(sliced, &mut next, &one, &sliced.packed(&polynomial), 0);

            let mut group = sliced.zeros(1);
            for (i, link) in basis.iter().enumerate() {
                sliced.reduce(&mut group, &image[link.pivot / LANES * 2 * words..]);
                let c = repeated(&sliced.get(&group, link.pivot % LANES), words);
                add_multiple(sliced, &mut image, &c, &link.vector, link.pivot);
                if i >= start {
                    add_multiple(sliced, &mut next, &c, &link.polynomial, 0);
                }
            }
            (vector, polynomial) = (reduced(sliced, &image, n), reduced(sliced, &next, polynomial.len()));
            let Some(column) = vector.iter().position(|x| !x.is_zero()) else { break };
            (pivot, polynomial) = (column, scaled(ring, &polynomial, &vector[column])?);
            vector = scaled(ring, &vector, &vector[column])?;
        }
        product =
            ring.mul_polynomials(&product, &KPoly::new(scaled(ring, &polynomial, &polynomial[polynomial.len() - 1])?));
    }
    Ok(product)
}
