//! The matrix of a multiplication in F_q\[z\]/(m).

use super::{BaseField, Layout, Vector};
use crate::kernel::bytes;

impl BaseField {
    /// x, z x, ..., z^(d-1) x modulo a monic polynomial of degree d, for a reduced x.
    pub(super) fn shifts(&self, modulus: &Vector, x: &Vector) -> Vec<Vector> {
        let d = modulus.degree();
        if let (Layout::Bytes, 1, ..=32) = (self.layout(), self.degree(), d) {
            let rows = &mut [[0; 32]; 32][..d];
            bytes::shifts(self.isa(), self.characteristic() as u8, x.register(), self.neg(modulus).register(), rows);
            return rows.iter().copied().map(Vector::from_register).collect();
        }
        let (overflow, mut rows) = (self.neg(&modulus.slice(0, d)), Vec::with_capacity(d));
        rows.push(x.slice(0, d));
        for j in 1..d {
            let mut row = rows[j - 1].shifted_within(d);
            self.add_scaled_prefix(&mut row, 0, &overflow, d, &rows[j - 1].get(d - 1));
            rows.push(row);
        }
        rows
    }
}
