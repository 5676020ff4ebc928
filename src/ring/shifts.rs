//! The matrix of a multiplication in F_q\[z\]/(m).

use crate::fq::BaseField;
use crate::kernel::bytes;
use crate::packed::{Layout, Vector};
use crate::poly::Poly;

/// The coordinates of x, z x, ..., z^(count-1) x modulo a monic polynomial of degree d, for an x of lower degree.
/// The count is from 1 to d.
pub(super) fn shifts(base: &BaseField, modulus: &Poly, x: &Poly, count: usize) -> Vec<Vector> {
    let d = modulus.degree();
    if let (Layout::Bytes, 1, ..=32) = (base.layout(), base.degree(), d) {
        let rows = &mut [[0; 32]; 32][..d];
        bytes::shifts(base.isa(), base.characteristic() as u8, x.register(), base.neg(modulus).register(), rows);
        return rows[..count].iter().copied().map(Vector::from_register).collect();
    }
    let (overflow, mut rows) = (base.neg(&modulus.slice(0, d)), Vec::with_capacity(count));
    rows.push(x.slice(0, d).0);
    for j in 1..count {
        let mut row = rows[j - 1].shifted_within(d);
        base.add_scaled_prefix(&mut row, 0, &overflow, d, &rows[j - 1].get(d - 1));
        rows.push(row);
    }
    rows
}
