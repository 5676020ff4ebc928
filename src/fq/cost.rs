//! The time of linear operations over F_q, in nanoseconds, and the memory of vectors.

use super::BaseField;
use crate::error::Result;
use crate::job;
use crate::job::tunable::tunable;
use crate::kernel::bits::FOUR_RUSSIANS;
use crate::kernel::matrix::LARGEST_PRIME;
use crate::kernel::words::NARROW;
use crate::packed::{Layout, Vector};

/// Up to this q, inverses come from a table.
pub(super) const INVERSE_TABLE: u64 = 256;
/// The words of a sum of planes that make a unit of work.
pub(super) const PLANE_WORDS: usize = 8;

// A matrix product pays `row` for each row that it adds to an output and `word` for each word of that row. The outputs
// share one `load` of each word.
tunable! {
    /// Over F_2, with too few outputs for tables of row sums.
    few_bits_row = 0.4;
    few_bits_word = 0.07;
    few_bits_load = 0.07;
    /// Over F_2, with those tables.
    bits_row = 0.15;
    bits_word = 0.015;
    bits_load = 0.6;
    bytes_row = 0.3;
    bytes_word = 0.07;
    bytes_load = 0.15;
    /// For digits of half a word.
    narrow_row = 0.5;
    narrow_word = 0.075;
    narrow_load = 0.11;
    wide_row = 1.0;
    wide_word = 0.95;
    /// A prepared matrix, for each word of it and each output: over F_2, over F_3, for digits of a byte, of two bytes, and of
    /// two bytes with coefficients of two limbs.
    prepared_bits = 0.009;
    prepared_ternary = 0.009;
    prepared_byte = 0.006;
    prepared_short = 0.011;
    prepared_limbs = 0.022;
    /// For digits of more than half a word.
    prepared_wide = 0.3;
    /// To prepare a word of it, and to finish a word of an output.
    preparing_word = 0.4;
    finishing_word = 0.5;
    /// To find a row of a matrix product.
    row_lookup = 1.5;
    /// To set up one of its outputs.
    output_setup = 15.0;
    /// A single row operation: its call and allocation, and each word.
    operation_call = 25.0;
    operation_word = 0.3;
}

impl BaseField {
    /// The operations over F_p that one over F_q takes.
    pub(crate) fn plane_pairs(&self) -> f64 {
        (self.degree() * self.degree()) as f64
    }

    /// The bytes of a vector with room for `len` entries.
    pub(crate) fn vector_bytes(&self, len: usize) -> usize {
        size_of::<Vector>() + size_of::<u64>() * self.degree() * self.layout().stride(len)
    }

    /// Checks that `count` vectors of `len` entries fit in memory.
    pub(crate) fn reserve_vectors(&self, count: usize, len: usize) -> Result<()> {
        job::reserve(count as u128 * self.vector_bytes(len) as u128)
    }

    /// A product of matrices of sizes `rows` by `inner` and `inner` by `columns`.
    pub(crate) fn matrix_cost(&self, rows: usize, inner: usize, columns: usize) -> f64 {
        let prepared = self.preparing_cost(inner, columns) + self.prepared_cost(rows, inner, columns);
        self.plain_matrix_cost(rows, inner, columns).min(prepared)
    }

    /// As much of that as threads can share, with no estimate for a product that is far too small.
    #[inline]
    pub(super) fn shared_matrix_cost(&self, rows: usize, inner: usize, columns: usize) -> f64 {
        const FEW_WORDS: usize = 1 << 16;
        let words = rows.saturating_mul(inner).saturating_mul(self.layout().words(columns));
        if rows < 2 || words < FEW_WORDS { 0.0 } else { self.prepared_cost(rows, inner, columns) }
    }

    /// To rearrange the second matrix for the processor.
    pub(crate) fn preparing_cost(&self, inner: usize, columns: usize) -> f64 {
        let t = times();
        self.degree() as f64 * inner as f64 * (t.row_lookup + t.preparing_word * self.layout().stride(columns) as f64)
    }

    /// The product by a matrix that has been.
    pub(crate) fn prepared_cost(&self, rows: usize, inner: usize, columns: usize) -> f64 {
        /// From this p on, a coefficient has two limbs.
        const TWO_LIMBS: u64 = 11600;
        let (t, words) = (times(), self.layout().stride(columns) as f64);
        let word = match (self.characteristic(), self.layout()) {
            (2, _) => t.prepared_bits,
            (3, _) => t.prepared_ternary,
            (_, Layout::Bytes) => size_of::<u64>() as f64 * t.prepared_byte,
            (..256, _) => t.prepared_byte,
            (..TWO_LIMBS, _) => t.prepared_short,
            (..=LARGEST_PRIME, _) => t.prepared_limbs,
            (NARROW.., _) => t.prepared_wide,
            _ => return self.plain_matrix_cost(rows, inner, columns),
        };
        self.plane_pairs() * rows as f64 * (t.output_setup + words * (t.finishing_word + word * inner as f64))
    }

    fn plain_matrix_cost(&self, rows: usize, inner: usize, columns: usize) -> f64 {
        // Each plane of a coefficient is an output of its own.
        let (t, outputs) = (times(), (rows * self.degree()).max(1) as f64);
        let (row, word, load) = match self.layout() {
            Layout::Bits if outputs < FOUR_RUSSIANS as f64 => (t.few_bits_row, t.few_bits_word, t.few_bits_load),
            Layout::Bits => (t.bits_row, t.bits_word, t.bits_load),
            Layout::Bytes => (t.bytes_row, t.bytes_word, t.bytes_load),
            Layout::Words if self.characteristic() < NARROW => (t.narrow_row, t.narrow_word, t.narrow_load),
            Layout::Words => (t.wide_row, t.wide_word, 0.0),
        };
        let products = outputs * (row + (word + load / outputs) * self.layout().stride(columns) as f64);
        self.degree() as f64 * (inner as f64 * (t.row_lookup + products) + t.output_setup * outputs)
    }

    /// One row operation on a new vector.
    pub(crate) fn row_cost(&self, len: usize) -> f64 {
        self.plane_pairs() * (times().operation_call + times().operation_word * self.layout().stride(len) as f64)
    }
}
