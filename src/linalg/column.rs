//! The first step to a triangular matrix of relations, which is nearly all the work.
//!
//! It is [`Popov::insert`](super::popov::Popov::insert) for rows whose tail is one polynomial, with every length kept at hand.
//!
//! Source: MuldersStorjohann2003.

use super::popov::split;
use crate::fq::BaseField;
use crate::packed::{Scalar, Vector};
use crate::poly::Poly;

struct Row {
    head: Vector,
    len: usize,
    tail: Vector,
    /// No less than its length.
    tail_len: usize,
}

/// Reduces independent rows, each a head of this width and one more entry, until one head is zero. Returns them all.
pub fn reduce_heads(base: &BaseField, width: usize, rows: Vec<(Vector, Poly)>) -> Vec<(Vector, Poly)> {
    // Each with minus the inverse of its leading coefficient.
    let mut pivots: Vec<Option<(Row, Scalar)>> = std::iter::repeat_with(|| None).take(width).collect();
    let (mut done, is_binary) = (Vec::new(), base.is_binary());
    // No tail passes the determinant.
    let room = rows.iter().map(|(head, tail)| tail.len().max(head.len().div_ceil(width))).sum::<usize>() + 1;
    for (head, Poly(mut tail)) in rows {
        tail.reserve(room);
        let mut row = Row { len: head.len(), tail_len: tail.len(), head, tail };
        while row.len > 0 {
            let slot = &mut pivots[split(row.len - 1, width).1];
            match slot {
                Some((pivot, factor)) if pivot.len <= row.len => {
                    let (shift, degree) = (row.len - pivot.len, split(row.len - pivot.len, width).0);
                    row.tail_len = row.tail_len.max(pivot.tail_len + degree);
                    let c = if is_binary { &*factor } else { &base.scalar_mul(&row.head.get(row.len - 1), factor) };
                    base.add_scaled_prefix(&mut row.head, shift, &pivot.head, pivot.len, c);
                    base.add_scaled_prefix(&mut row.tail, degree, &pivot.tail, pivot.tail_len, c);
                    row.len = row.head.len_below(row.len - 1);
                }
                _ => {
                    let factor = base.scalar_neg(&base.scalar_inverse(&row.head.get(row.len - 1)));
                    row.tail_len = row.tail.len_below(row.tail_len);
                    match slot.replace((row, factor)) {
                        Some((displaced, _)) => row = displaced,
                        None => row = Row { head: base.zero(0), len: 0, tail: base.zero(0), tail_len: 0 },
                    }
                }
            }
        }
        done.extend((row.tail_len > 0).then_some(row));
    }
    let rows = done.into_iter().chain(pivots.into_iter().flatten().map(|(row, _)| row));
    rows.map(|row| (row.head.trimmed(), Poly(row.tail.trimmed()))).collect()
}
