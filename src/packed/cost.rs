//! The work that operations on packed vectors count, in units of about a nanosecond. `make tune` compares it with the time.

use super::Layout;

/// To move one digit to another place.
pub const DIGIT_MOVE: usize = 2;
/// The word operations of a matrix product that make one unit.
pub const MATRIX_WORDS: usize = 4;
/// A prepared matrix takes so many times more.
pub const PREPARED_GAIN: usize = 4;

/// A product of polynomials of so many words: between the schoolbook's cost and a transform's.
pub fn product_work(a_words: usize, b_words: usize) -> usize {
    (a_words + b_words) * a_words.min(b_words).isqrt()
}

/// The outputs of a matrix product between two chances to cancel, if each takes so many word operations.
pub fn outputs_in_a_batch(layout: Layout, per_output: usize) -> usize {
    const BATCH: usize = 1 << 25;
    // Fewer would not share the loads of the rows, or over F_2 the tables of their sums.
    let least = if layout == Layout::Bits { 256 } else { 8 };
    (BATCH >> per_output.ilog2()).max(least)
}
