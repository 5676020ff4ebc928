//! The steps of division and of Euclid's algorithm over F_2 that one word decides.
//!
//! A quotient of k terms depends only on the top k of each operand. So the quotients of the top words are the true ones while
//! the divisor has at least half of the bits.
//!
//! Source: GathenGerhard2013, section 11.1.

/// The 64 bits of a polynomial below `end`, with zeros before its start.
#[inline]
pub fn top_word(words: &[u64], end: usize) -> u64 {
    let word = |i: usize| words.get(i).copied().unwrap_or(0);
    match (end / 64, end % 64) {
        (0, bits) => word(0).unbounded_shl(64 - bits as u32),
        (i, 0) => word(i - 1),
        (i, bits) => word(i) << (64 - bits) | word(i - 1) >> bits,
    }
}

/// The next `count` bits of a quotient, from the top words of the dividend and of the divisor, whose top bit is set.
#[inline]
pub fn quotient_word(mut dividend: u64, divisor: u64, count: usize) -> u64 {
    let mut quotient = 0;
    for _ in 0..count {
        quotient = quotient << 1 | dividend >> 63;
        dividend = (dividend ^ (divisor & (dividend as i64 >> 63) as u64)) << 1;
    }
    quotient
}

/// The matrix of the divisions that take (a, b) to later remainders, for as long as the divisor is at least `least`, which
/// is not 0. Its rows give the new pair from the old.
#[inline]
pub fn steps(a: u64, b: u64, least: u64) -> [[u64; 2]; 2] {
    let (mut old, mut new) = ([a, 1, 0], [b, 0, 1]);
    while new[0] >= least {
        while let Some(shift) = new[0].leading_zeros().checked_sub(old[0].leading_zeros()) {
            old = [old[0] ^ new[0] << shift, old[1] ^ new[1] << shift, old[2] ^ new[2] << shift];
        }
        (old, new) = (new, old);
    }
    [[old[1], old[2]], [new[1], new[2]]]
}

/// [`super::transform`], from a product of two words.
#[inline(always)]
pub fn transform_by(a: &mut [u64], b: &mut [u64], matrix: [[u64; 2]; 2], product: impl Fn(u64, u64) -> [u64; 2]) {
    let mut carries = [0; 2];
    for (x, y) in a.iter_mut().zip(b) {
        let mut words = [0; 2];
        for i in 0..2 {
            let (left, right) = (product(*x, matrix[i][0]), product(*y, matrix[i][1]));
            (words[i], carries[i]) = (left[0] ^ right[0] ^ carries[i], left[1] ^ right[1]);
        }
        [*x, *y] = words;
    }
}
