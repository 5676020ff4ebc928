//! Products in characteristic 2 by the additive transform.
//!
//! A polynomial over F_2 is cut into pieces of 32 bits, which are taken as coefficients in the field with 2^64 elements.
//! A product of two pieces has 63 bits, so that field never reduces one, and any number of them can be summed.
//!
//! Source: Cantor1989.

use bytemuck::{cast_slice, cast_slice_mut};

use super::Poly;
use super::cost::ADDITIVE_WORK;
use crate::fq::BaseField;
use crate::job;
use crate::kernel::octets::{self, LANES, Octet, SHORTEST_TRANSFORM};
use crate::packed::Vector;

const PIECE_BITS: usize = 32;

/// A size of the transform.
#[derive(Clone, Copy)]
pub(super) struct Additive {
    /// Those of one plane.
    pub octets: usize,
}

impl Additive {
    /// For operands of these lengths.
    pub fn new(a_len: usize, b_len: usize) -> Self {
        let pieces = (a_len.div_ceil(PIECE_BITS) + b_len.div_ceil(PIECE_BITS)).saturating_sub(1);
        Self { octets: pieces.div_ceil(LANES).next_power_of_two().max(SHORTEST_TRANSFORM) }
    }

    pub fn zero(self, planes: usize) -> Vec<Octet> {
        job::allocating(planes * self.octets * size_of::<Octet>());
        vec![Octet::ZERO; planes * self.octets]
    }

    fn count_transform(self) {
        job::work(ADDITIVE_WORK * self.octets * self.octets.ilog2() as usize);
    }

    /// The values of each plane.
    pub fn forward(self, base: &BaseField, x: &Poly) -> Vec<Octet> {
        let mut values = self.zero(x.planes());
        for (a, values) in values.chunks_mut(self.octets).enumerate() {
            self.count_transform();
            let (mut coefficients, pieces) = (self.zero(1), cast_slice::<u64, u32>(x.plane(a)));
            for (coefficient, piece) in cast_slice_mut::<_, u64>(&mut coefficients).iter_mut().zip(pieces) {
                *coefficient = u64::from(*piece);
            }
            octets::forward(base.isa(), values, &mut coefficients);
        }
        values
    }

    /// Adds a product to the values of 2 e - 1 planes.
    pub fn add_product(self, base: &BaseField, sums: &mut [Octet], a: &[Octet], b: &[Octet]) {
        for (i, a) in a.chunks(self.octets).enumerate() {
            job::work(ADDITIVE_WORK * b.len());
            for (sums, b) in sums[i * self.octets..].chunks_mut(self.octets).zip(b.chunks(self.octets)) {
                octets::add_products(base.isa(), sums, a, b);
            }
        }
    }

    /// Writes the planes that have these values to a zero vector with room for them.
    pub fn inverse(self, base: &BaseField, planes: &mut Vector, mut values: Vec<Octet>) {
        let mut coefficients = self.zero(1);
        for (values, plane) in values.chunks_mut(self.octets).zip(planes.planes_mut()) {
            self.count_transform();
            octets::inverse(base.isa(), &mut coefficients, values);
            let (pairs, mut carry) = (cast_slice::<_, [u64; 2]>(&coefficients), 0);
            for (word, [even, odd]) in plane.iter_mut().zip(pairs) {
                *word = carry ^ even ^ (odd << PIECE_BITS);
                carry = odd >> PIECE_BITS;
            }
            if let Some(word) = plane.get_mut(pairs.len()) {
                *word = carry;
            }
        }
    }
}
