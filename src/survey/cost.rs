//! The sizes of the pieces of a survey, and where batches pay.

use crate::fq::BaseField;
use crate::kernel::batch::Lanes;

/// Past this rank, Berkowitz's r^4 products make a batch slower than single modules.
const HIGHEST_RANK: usize = 8;
/// A batch pays while the lanes of an element, times their bits, are at most so many.
const MOST_BITS: usize = 768;
const MOST_LANES: usize = 128;
/// A batch takes as long as so many single modules.
pub(super) const FEWEST_IN_A_BATCH: usize = 8;
/// The draws or the modules in one chunk: of those that go in batches, and of the others.
pub(super) const LONG_CHUNK: u64 = 1024;
pub(super) const SHORT_CHUNK: u64 = 8;
/// The work of a product of two sets of lanes.
pub(super) const LANES_WORK: usize = 2;
/// The work of looking at one row of a table.
pub(super) const ROW_WORK: usize = 64;
/// The bytes that a value takes in a histogram, beside its digits.
pub(super) const HISTOGRAM_ENTRY: usize = 128;

/// Whether modules of rank r over a field of degree d are quickest in these lanes, which then hold all their sums.
pub(super) fn batch_pays<L: Lanes>(base: &BaseField, d: usize, r: usize) -> bool {
    let (lanes, digit) = (d * (2 * base.degree() - 1), u128::from(base.characteristic() - 1));
    let is_small = r <= HIGHEST_RANK && lanes <= MOST_LANES && lanes * 8 * size_of::<L>() / L::COUNT <= MOST_BITS;
    // A sum has at most r + 1 products, and a reduction adds as much as one more. Each plane of F_q adds a product.
    let terms = || ((r + 2) * (d + 1) + 2) as u128 * base.degree() as u128;
    is_small && base.count(1).is_some() && (digit * digit).saturating_mul(terms()) <= L::LARGEST.into()
}
