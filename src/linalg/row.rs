//! Sparse vectors over F_q\[T\].

use std::collections::BTreeMap;

use crate::field::{BaseField, Vector};

/// Polynomials by index. A missing entry is zero, and a stored one may be.
pub type Row = BTreeMap<usize, Vector>;

pub fn unit(base: &BaseField, index: usize) -> Row {
    Row::from([(index, base.one())])
}

pub fn sparse(entries: impl IntoIterator<Item = Vector>) -> Row {
    entries.into_iter().enumerate().filter(|(_, entry)| !entry.is_zero()).collect()
}

pub fn dense(base: &BaseField, mut row: Row, len: usize) -> Vec<Vector> {
    (0..len).map(|i| take(base, &mut row, i)).collect()
}

/// Removes an entry and returns it.
pub fn take(base: &BaseField, row: &mut Row, index: usize) -> Vector {
    row.remove(&index).unwrap_or_else(|| base.zero(0))
}

/// Sets an entry that was zero.
pub fn put(row: &mut Row, index: usize, entry: Vector) {
    if !entry.is_zero() {
        row.insert(index, entry);
    }
}

/// `dst += c * T^shift * src`.
pub fn add_scaled(base: &BaseField, dst: &mut Row, shift: usize, src: &Row, c: &[u64]) {
    for (&i, entry) in src {
        base.add_scaled(dst.entry(i).or_insert_with(|| base.zero(0)), shift, entry, c);
    }
}

/// `dst += factor * src`, with each entry that changes reduced by the modulus of its index.
pub fn add_multiple<'a>(
    base: &BaseField,
    dst: &mut Row,
    factor: &Vector,
    src: &Row,
    modulus: impl Fn(usize) -> &'a Vector,
) {
    for (&i, entry) in src {
        let mut sum = take(base, dst, i);
        base.add_mul(&mut sum, factor, entry);
        put(dst, i, base.rem(sum, modulus(i)));
    }
}

/// Each entry modulo the modulus of its index, with the zeros dropped.
pub fn reduced<'a>(base: &BaseField, row: Row, modulus: impl Fn(usize) -> &'a Vector) -> Row {
    row.into_iter().map(|(i, entry)| (i, base.rem(entry, modulus(i)))).filter(|(_, entry)| !entry.is_zero()).collect()
}

/// The entries `first..first + width` in one vector, degree by degree. They leave the row.
pub fn interleave(base: &BaseField, row: &mut Row, first: usize, width: usize) -> Vector {
    let entries: Vec<_> = row.range(first..first + width).map(|(&i, _)| i).collect();
    if width == 1 {
        return take(base, row, first);
    }
    let mut head = base.zero(0);
    entries.into_iter().for_each(|i| head.place_strided(i - first, width, &take(base, row, i)));
    head
}

/// The inverse of [`interleave`].
pub fn deinterleave(row: &mut Row, first: usize, width: usize, head: Vector) {
    if width == 1 {
        return put(row, first, head);
    }
    (0..width.min(head.len())).for_each(|j| put(row, first + j, head.strided(j, width)));
}
