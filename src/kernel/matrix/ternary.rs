//! Matrices over F_3 at two bits to a digit, with the sums and differences of each two rows.
//!
//! A run of digits is the set of its 1s and the set of its 2s. A sum takes seven logical operations, and a negation
//! exchanges the sets. So the four stored combinations of two rows, and an empty set, give all nine.
//!
//! Source: HarrisonPageSmart2002.

use bytemuck::{cast_slice, cast_slice_mut};
use smallvec::SmallVec;

use super::Aligned;
use crate::kernel::Isa;
use crate::kernel::isa::Level;

/// The sets of r, s, r + s and r - s, and the empty one.
const SETS: usize = 9;
/// Which of them are the 1s and the 2s of a r + b s: hexadecimal digit a + 3 b, from the right.
const ONES: u64 = 0x5_6374_2108;
const TWOS: u64 = 0x4_7265_3018;

/// For each pair of a block of rows, the offsets in bytes of the 1s and of the 2s that a vector takes.
type Codes = [[u16; 2]; CACHED_PAIRS];

/// A register of `64 * WORDS` bits.
trait Set: bytemuck::Pod {
    const WORDS: usize = size_of::<Self>() / 8;
    /// The vectors whose sums fit in the registers.
    const VECTORS: usize;

    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// Asks for the memory at any address.
    fn prefetch(_: *const Self) {}
    /// The 1s and the 2s of 32 digits.
    fn split(digits: &[u8; 32]) -> [u32; 2];
    /// Adds the digits with those sets.
    fn add(digits: &mut [u8; 32], sets: [u32; 2]);
}

#[inline(always)]
fn sum<S: Set>([a1, a2]: [S; 2], [b1, b2]: [S; 2]) -> [S; 2] {
    let t = a1.or(b2).xor(a2.or(b1));
    [a2.or(b2).xor(t), a1.or(b1).xor(t)]
}

impl Set for [u64; 4] {
    const VECTORS: usize = 4;

    #[inline(always)]
    fn or(self, y: Self) -> Self {
        [self[0] | y[0], self[1] | y[1], self[2] | y[2], self[3] | y[3]]
    }

    #[inline(always)]
    fn xor(self, y: Self) -> Self {
        [self[0] ^ y[0], self[1] ^ y[1], self[2] ^ y[2], self[3] ^ y[3]]
    }

    /// A product gathers the low bits of eight bytes in its top byte.
    #[inline(always)]
    fn split(digits: &[u8; 32]) -> [u32; 2] {
        let words: [u64; 4] = bytemuck::cast(*digits);
        let gathered = |word: u64| ((word & 0x0101_0101_0101_0101).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
        [0, 1].map(|bit| u32::from_le_bytes(words.map(|word| gathered(word >> bit))))
    }

    #[inline(always)]
    fn add(digits: &mut [u8; 32], [ones, twos]: [u32; 2]) {
        const LOW_BITS: u64 = 0x0101_0101_0101_0101;
        let spread =
            |byte: u8| (((u64::from(byte) * LOW_BITS) & 0x8040_2010_0804_0201) + 0x7f * LOW_BITS) >> 7 & LOW_BITS;
        for (k, eight) in digits.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            let total = u64::from_le_bytes(*eight) + spread(ones.to_le_bytes()[k]) + 2 * spread(twos.to_le_bytes()[k]);
            *eight = (total - 3 * ((total + LOW_BITS) >> 2 & LOW_BITS)).to_le_bytes();
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use bytemuck::cast;

    // The trait is private to this file, which meets each type only under its features.
    macro_rules! set {
        ($type:ty, $vectors:literal, $or:ident, $xor:ident) => {
            impl super::Set for $type {
                const VECTORS: usize = $vectors;

                #[inline(always)]
                fn or(self, other: Self) -> Self {
                    // SAFETY: those functions are called only if the CPU has them.
                    unsafe { $or(self, other) }
                }

                #[inline(always)]
                fn xor(self, other: Self) -> Self {
                    // SAFETY: as above.
                    unsafe { $xor(self, other) }
                }

                #[inline(always)]
                fn prefetch(address: *const Self) {
                    // SAFETY: nothing is read.
                    unsafe { _mm_prefetch::<_MM_HINT_T1>(address.cast()) }
                }

                #[inline(always)]
                fn split(digits: &[u8; 32]) -> [u32; 2] {
                    let x = cast(*digits);
                    // SAFETY: as above.
                    unsafe {
                        cast([
                            _mm256_movemask_epi8(_mm256_slli_epi16::<7>(x)),
                            _mm256_movemask_epi8(_mm256_slli_epi16::<6>(x)),
                        ])
                    }
                }

                #[inline(always)]
                fn add(digits: &mut [u8; 32], [ones, twos]: [u32; 2]) {
                    // SAFETY: as above.
                    unsafe {
                        let (ones, twos) = (mask(ones), mask(twos));
                        let total = _mm256_sub_epi8(_mm256_sub_epi8(cast(*digits), ones), _mm256_add_epi8(twos, twos));
                        *digits = cast(_mm256_min_epu8(total, _mm256_sub_epi8(total, _mm256_set1_epi8(3))));
                    }
                }
            }
        };
    }

    /// -1 in the bytes whose bit is set.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn mask(set: u32) -> __m256i {
        let (bytes, bits) = ([0, 1, 2, 3].map(|k: u64| k * 0x0101_0101_0101_0101), cast([0x8040_2010_0804_0201u64; 4]));
        _mm256_cmpeq_epi8(_mm256_and_si256(_mm256_shuffle_epi8(_mm256_set1_epi32(set as i32), cast(bytes)), bits), bits)
    }

    set!(__m256i, 4, _mm256_or_si256, _mm256_xor_si256);
    set!(__m512i, 8, _mm512_or_si512, _mm512_xor_si512);

    #[target_feature(enable = "avx2")]
    pub fn narrow(task: super::Task<'_, '_>) {
        task.run::<__m256i>()
    }

    #[target_feature(enable = "avx512f,avx512bw")]
    pub fn wide(task: super::Task<'_, '_>) {
        task.run::<__m512i>()
    }
}

pub struct Ternary {
    isa: Isa,
    /// The words of a set.
    words: usize,
    pairs: usize,
    /// The runs of 32 columns.
    runs: usize,
    /// Panel by panel, then pair by pair.
    sets: Aligned,
}

/// What is compiled for each type of register.
enum Task<'a, 'b> {
    Fill(&'a mut Ternary, &'a [&'a [u64]]),
    AddProducts(&'a Ternary, &'a mut [&'b mut [u64]], &'a [&'a [u64]]),
}

impl Task<'_, '_> {
    #[inline(always)]
    fn run<S: Set>(self) {
        match self {
            Self::Fill(matrix, rows) => matrix.fill::<S>(rows),
            Self::AddProducts(matrix, outs, coefficients) => matrix.add_batch::<S>(outs, coefficients),
        }
    }

    fn dispatch(self, isa: Isa, words: usize) {
        match (isa.level(), words) {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: this level exists only if the CPU has AVX-512.
            (Level::Avx512, 8) => unsafe { x86::wide(self) },
            (Level::Portable, _) => self.run::<[u64; 4]>(),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: every other level has AVX2.
            _ => unsafe { x86::narrow(self) },
            #[cfg(not(target_arch = "x86_64"))]
            _ => self.run::<[u64; 4]>(),
        }
    }
}

/// Adds the rows of a block of pairs to V sums.
#[inline(always)]
fn accumulate<S: Set, const V: usize>(
    sums: &mut [[S; 2]; V],
    pairs: &[[S; SETS]],
    codes: &[Codes; V],
    looks_ahead: bool,
) {
    let mut held = *sums;
    for (k, sets) in (0..CACHED_PAIRS).zip(pairs) {
        // The processor cannot guess the order of the reads.
        for line in (0..SETS).step_by(64 / size_of::<S>()).take_while(|_| looks_ahead) {
            S::prefetch(sets.as_ptr().wrapping_add(CACHED_PAIRS * SETS + line));
        }
        for v in 0..V {
            let [ones, twos] = codes[v][k];
            // SAFETY: each offset is that of a digit of `ONES` or `TWOS`, and those are all below `SETS`.
            let term = unsafe { [*sets.as_ptr().byte_add(ones.into()), *sets.as_ptr().byte_add(twos.into())] };
            held[v] = sum(held[v], term);
        }
    }
    *sums = held;
}

impl Ternary {
    pub fn new(isa: Isa, rows: &[&[u64]], columns: usize) -> Self {
        let words = if isa.has_wide_registers() && columns > 256 { 8 } else { 4 };
        let (pairs, panels) = (rows.len().div_ceil(2), columns.div_ceil(64 * words));
        let mut this =
            Self { isa, words, pairs, runs: columns.div_ceil(32), sets: Aligned::new(panels * pairs * SETS * words) };
        Task::Fill(&mut this, rows).dispatch(isa, words);
        this
    }

    #[inline(always)]
    fn fill<S: Set>(&mut self, rows: &[&[u64]]) {
        let all: &mut [[S; SETS]] = cast_slice_mut(self.sets.get_mut());
        for (k, pair) in rows.chunks(2).enumerate() {
            for (panel, sets) in all[k..].iter_mut().step_by(self.pairs).enumerate() {
                for (row, target) in pair.iter().zip(sets.chunks_mut(2)) {
                    let (ones, twos) = cast_slice_mut::<_, u32>(target).split_at_mut(2 * S::WORDS);
                    let runs = &cast_slice::<_, [u8; 32]>(row)[panel * 2 * S::WORDS..self.runs];
                    for (digits, (one, two)) in runs.iter().zip(ones.iter_mut().zip(twos)) {
                        [*one, *two] = S::split(digits);
                    }
                }
            }
        }
        for sets in all {
            [sets[4], sets[5]] = sum([sets[0], sets[1]], [sets[2], sets[3]]);
            [sets[6], sets[7]] = sum([sets[0], sets[1]], [sets[3], sets[2]]);
        }
    }

    pub fn add_products(&self, outs: &mut [&mut [u64]], coefficients: &[&[u64]]) {
        for (outs, coefficients) in outs.chunks_mut(BATCH).zip(coefficients.chunks(BATCH)) {
            Task::AddProducts(self, outs, coefficients).dispatch(self.isa, self.words);
        }
    }

    #[inline(always)]
    fn add_batch<S: Set>(&self, outs: &mut [&mut [u64]], coefficients: &[&[u64]]) {
        // Block by block, then vector by vector.
        let (count, mut codes) =
            (outs.len(), SmallVec::<[Codes; 8]>::with_capacity(outs.len() * self.pairs.div_ceil(CACHED_PAIRS)));
        for first in (0..self.pairs).step_by(CACHED_PAIRS) {
            for digits in coefficients {
                let mut block = [0u32; CACHED_PAIRS];
                for (code, &pair) in block.iter_mut().zip(&cast_slice::<_, u16>(digits)[first..]) {
                    let place = 4 * ((u64::from(pair) + 3 * u64::from(pair >> 8)) & 15);
                    *code = ((ONES >> place & 15) | (TWOS >> place & 15) << 16) as u32 * size_of::<S>() as u32;
                }
                codes.push(bytemuck::cast(block));
            }
        }
        let mut sums = SmallVec::<[[S; 2]; 8]>::from_elem([S::zeroed(); 2], outs.len());
        for (panel, pairs) in cast_slice::<_, [S; SETS]>(self.sets.get()).chunks(self.pairs).enumerate() {
            for (b, pairs) in pairs.chunks(CACHED_PAIRS).enumerate() {
                let (mut rest, mut codes) = (&mut sums[..], &codes[b * count..]);
                let mut looks_ahead = size_of_val(self.sets.get()) > SECOND_CACHE;
                macro_rules! sweep {
                    ($($count:literal),*) => {$(
                        while $count <= S::VECTORS && rest.len() >= $count {
                            let group;
                            (group, rest) = rest.split_first_chunk_mut::<$count>().expect("there are as many");
                            accumulate(group, pairs, codes.first_chunk().expect("each has its codes"), std::mem::take(&mut looks_ahead));
                            codes = &codes[$count..];
                        }
                    )*};
                }
                sweep!(8, 4, 1);
            }
            for (out, sum) in outs.iter_mut().zip(&mut sums) {
                let (ones, twos) = cast_slice::<_, u32>(sum).split_at(2 * S::WORDS);
                let runs = &mut cast_slice_mut::<_, [u8; 32]>(out)[panel * 2 * S::WORDS..self.runs];
                runs.iter_mut()
                    .zip(ones.iter().zip(twos))
                    .for_each(|(digits, (&one, &two))| S::add(digits, [one, two]));
                *sum = [S::zeroed(); 2];
            }
        }
    }
}

/// The vectors that share a pass over the matrix, and the pairs that stay in the first cache meanwhile.
const BATCH: usize = 64;
const CACHED_PAIRS: usize = 32;
/// A larger matrix comes from afar, in bytes.
const SECOND_CACHE: usize = 1 << 20;
