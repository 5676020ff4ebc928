//! The memory and the work of factoring. Its tables have about sqrt(d) elements each.

use crate::fq::BaseField;

/// The tables of a test of irreducibility: powers of two elements, and the pieces of a composition.
pub const IRREDUCIBILITY_TABLES: usize = 3;
/// The tables of a factorisation: the baby steps and their differences, and powers that take as much again.
pub(super) const FACTORING_TABLES: usize = 4;
/// The bits of an integer whose division by a word makes a unit of work.
pub(super) const DIVIDED_BITS: usize = 8;
/// Prime factors of integers below this are found by division.
pub(super) const TRIAL_LIMIT: usize = 1 << 16;

/// Whether a ring of this degree is worth new tables once only `left` of it remains to be factored.
pub(super) fn smaller_ring_pays(left: usize, degree: usize) -> bool {
    4 * left <= 3 * degree
}

/// The powers of an element whose minimal polynomial is sought: as vectors, as they are eliminated, and the exchanges.
pub(super) const POWER_COPIES: usize = 3;

/// The work of one digit of a multiple in the sieve.
pub(super) const SIEVE_DIGIT_WORK: usize = 1;
/// The fewest candidates that are looked at together.
pub(super) const UNSIEVED_BLOCK: u64 = 256;

/// The k for which the sieve for degree d takes blocks of q^k candidates, and the highest degree of its small primes.
pub(super) fn sieve_shape(base: &BaseField, d: usize) -> (usize, usize) {
    /// The bounds on q^k, and on q to that degree.
    const SHORTEST_BLOCK: u64 = 1 << 12;
    const LONGEST_BLOCK: u64 = 1 << 20;
    const MOST_SMALL: u64 = 1 << 18;
    /// A block is so many times longer than that, so that each small prime repays its start.
    const MULTIPLES: u64 = 16;
    /// The bound on it where the survivors need a test anyway.
    const MOST_PROBES: u64 = 1 << 8;
    let highest =
        |bound: u64| (0..=d).take_while(|&k| base.count(k).is_some_and(|count| count <= bound)).last().unwrap_or(0);
    let depth = if d / 2 <= highest(MOST_SMALL) { d / 2 } else { highest(MOST_PROBES) };
    let wanted = SHORTEST_BLOCK.max(MULTIPLES * base.count(depth).unwrap_or(1));
    ((highest(wanted - 1) + 1).min(highest(LONGEST_BLOCK)), depth)
}
