//! Matrices over F_2 with all 16 sums of each four rows.
//!
//! Source: ArlazarovEtAl1970.

use bytemuck::{cast_slice, cast_slice_mut};

use super::Aligned;
use crate::kernel::{BLOCK, Isa};

type Table = [[u64; BLOCK]; 16];

pub struct Nibbles {
    isa: Isa,
    /// The bytes of a vector of coefficients. Each has two tables.
    bytes: usize,
    /// For each block of columns in turn, its tables.
    tables: Aligned,
}

mod portable {
    use super::{BLOCK, Table, cast_slice};

    #[inline(always)]
    fn sum(a: [u64; BLOCK], b: [u64; BLOCK]) -> [u64; BLOCK] {
        [a[0] ^ b[0], a[1] ^ b[1], a[2] ^ b[2], a[3] ^ b[3]]
    }

    #[inline(always)]
    pub fn fill(tables: &mut [Table], rows: &[&[u64]], at: usize) {
        for (table, four) in tables.iter_mut().zip(rows.chunks(4)) {
            for bit in 0..4 {
                let row = four.get(bit).map_or([0; BLOCK], |row| *row[at..].first_chunk().expect("the row has room"));
                for i in 0..1 << bit {
                    table[i + (1 << bit)] = sum(table[i], row);
                }
            }
        }
    }

    #[inline(always)]
    pub fn add_products(outs: &mut [&mut [u64]], coefficients: &[&[u64]], panels: &[[Table; 2]], bytes: usize) {
        for (b, panel) in panels.chunks_exact(bytes).enumerate() {
            for (out, coefficients) in outs.iter_mut().zip(coefficients) {
                let out: &mut [u64; BLOCK] = out[b * BLOCK..].first_chunk_mut().expect("the output has room");
                let (mut even, mut odd) = (*out, [0; BLOCK]);
                for ([low, high], &byte) in panel.iter().zip(cast_slice::<_, u8>(coefficients)) {
                    (even, odd) = (sum(even, low[usize::from(byte & 15)]), sum(odd, high[usize::from(byte >> 4)]));
                }
                *out = sum(even, odd);
            }
        }
    }
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod vectorised {
    use super::Table;

    recompile! {
        fn fill(tables: &mut [Table], rows: &[&[u64]], at: usize);
        fn add_products(outs: &mut [&mut [u64]], coefficients: &[&[u64]], panels: &[[Table; 2]], bytes: usize);
    }
}

#[cfg(target_arch = "x86_64")]
use vectorised as avx2;
#[cfg(target_arch = "aarch64")]
use vectorised as neon;

impl Nibbles {
    pub fn new(isa: Isa, rows: &[&[u64]], columns: usize) -> Self {
        let (bytes, blocks) = (rows.len().div_ceil(8), columns.div_ceil(64 * BLOCK));
        let mut tables = Aligned::new(blocks * bytes * 2 * 16 * BLOCK);
        for (b, panel) in cast_slice_mut::<_, Table>(tables.get_mut()).chunks_mut(2 * bytes).enumerate() {
            dispatch!(isa, fill(panel, rows, b * BLOCK));
        }
        Self { isa, bytes, tables }
    }

    #[inline]
    pub fn add_products(&self, outs: &mut [&mut [u64]], coefficients: &[&[u64]]) {
        dispatch!(self.isa, add_products(outs, coefficients, cast_slice(self.tables.get()), self.bytes))
    }
}
