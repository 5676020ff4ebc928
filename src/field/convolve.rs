//! Sums of polynomial products whose operands are transformed once and used many times.

use std::borrow::Borrow;

use bytemuck::{cast_slice, cast_slice_mut};

use super::{BaseField, Layout, Vector};
use crate::job;
use crate::kernel::ntt::{self, Plan};

/// The shortest operands for which the transform beats the schoolbook product of bytes, and FLINT's
/// product of words, when one operand is fixed (`cargo bench --bench kernels -- field`).
const BYTES_CUTOFF: usize = 400;
const WORDS_CUTOFF: usize = 40;

/// A polynomial, prepared by one [`Convolver`].
#[derive(Clone)]
pub enum Spectrum {
    Plain(Vector),
    /// One transform for each plane.
    Transformed(Vec<u32>),
}

/// Multiplies polynomials of bounded lengths: through a transform where that is exact and pays.
#[derive(Clone)]
pub struct Convolver {
    base: BaseField,
    plan: Option<&'static Plan>,
    /// No product is longer.
    len: usize,
}

fn worthwhile_plan(base: &BaseField, size: usize, shorter: usize, terms: usize) -> Option<&'static Plan> {
    let cutoff = match base.layout() {
        Layout::Bits => return None,
        Layout::Bytes => BYTES_CUTOFF,
        Layout::Words => WORDS_CUTOFF,
    };
    // Without a transform the cost has a factor e^2; with one, nearly e.
    let weight = shorter * base.degree();
    (weight >= cutoff && shorter >= 16).then(|| ntt::plan(size, base.characteristic(), weight.saturating_mul(terms)))?
}

impl Convolver {
    /// For sums of up to `terms` products of polynomials no longer than `a_len` and `b_len`.
    pub fn new(base: &BaseField, a_len: usize, b_len: usize, terms: usize) -> Self {
        let len = (a_len + b_len).saturating_sub(1);
        Self { base: base.clone(), plan: worthwhile_plan(base, len, a_len.min(b_len), terms), len }
    }

    /// A transform, if one pays for a single product.
    pub(super) fn for_one_product(base: &BaseField, a_len: usize, b_len: usize) -> Option<Self> {
        let len = a_len + b_len - 1;
        let pays = worthwhile_plan(base, len, a_len.min(b_len) * 2 / 3, 1).is_some();
        pays.then(|| Self::new(base, a_len, b_len, 1)).filter(Self::transforms)
    }

    /// A transform for products modulo T^n + 1, where n is [`Self::len`] and at least `len`.
    pub(super) fn wrapping(base: &BaseField, len: usize) -> Option<Self> {
        let plan = worthwhile_plan(base, len, len, 1)?;
        Some(Self { base: base.clone(), plan: Some(plan), len: plan.ntt_size() })
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub fn transforms(&self) -> bool {
        self.plan.is_some()
    }

    /// The bytes of one prepared operand.
    pub fn spectrum_bytes(&self) -> usize {
        self.plan.map_or(self.base.vector_bytes(self.len), |plan| 4 * plan.ntt_size() * self.base.degree())
    }

    /// Prepares a left operand of [`Self::dot`].
    pub fn fixed(&self, a: &Vector) -> Spectrum {
        let mut spectrum = self.forward(a);
        if let (Some(plan), Spectrum::Transformed(values)) = (self.plan, &mut spectrum) {
            values.chunks_mut(plan.ntt_size()).for_each(|plane| plan.normalize(plane));
        }
        spectrum
    }

    /// Prepares a right operand of [`Self::dot`].
    pub fn forward(&self, b: &Vector) -> Spectrum {
        let Some(plan) = self.plan else {
            return Spectrum::Plain(b.clone());
        };
        let mut values = vec![0; plan.ntt_size() * b.planes()];
        job::work(2 * values.len());
        for (a, plane) in values.chunks_mut(plan.ntt_size()).enumerate() {
            match self.base.layout() {
                Layout::Bytes => {
                    plane.iter_mut().zip(cast_slice::<_, u8>(b.plane(a))).for_each(|(x, &y)| *x = y.into())
                }
                _ => plane.iter_mut().zip(b.plane(a)).for_each(|(x, &y)| *x = y as u32),
            }
            plan.fwd(plane);
        }
        Spectrum::Transformed(values)
    }

    /// The sum of the products of (fixed, forward) pairs.
    pub fn dot<A: Borrow<Spectrum>, B: Borrow<Spectrum>>(&self, pairs: impl IntoIterator<Item = (A, B)>) -> Vector {
        let (base, size) = (&self.base, self.plan.map_or(0, Plan::ntt_size));
        let (mut sum, mut values) = (base.unfolded(self.len), vec![0; size * (2 * base.degree() - 1)]);
        for (a, b) in pairs {
            match (self.plan, a.borrow(), b.borrow()) {
                (None, Spectrum::Plain(a), Spectrum::Plain(b)) => {
                    base.add_unfolded_product(&mut sum, a, b, 0, self.len)
                }
                (Some(plan), Spectrum::Transformed(a), Spectrum::Transformed(b)) => {
                    job::work(a.len() * base.degree());
                    for (i, a) in a.chunks(size).enumerate() {
                        let targets = values[i * size..].chunks_mut(size);
                        targets.zip(b.chunks(size)).for_each(|(target, b)| plan.mul_accumulate(target, a, b));
                    }
                }
                _ => unreachable!("the operands were prepared by another convolver"),
            }
        }
        if let Some(plan) = self.plan {
            for (values, plane) in values.chunks_mut(size).zip(sum.planes_mut()) {
                plan.inv(values);
                ntt::lift(base.fp().isa, base.characteristic() as u32, values);
                match base.layout() {
                    Layout::Bytes => {
                        cast_slice_mut::<_, u8>(plane).iter_mut().zip(&*values).for_each(|(x, &y)| *x = y as u8)
                    }
                    _ => plane.iter_mut().zip(&*values).for_each(|(x, &y)| *x = y.into()),
                }
            }
        }
        base.fold(sum)
    }

    /// One product by a fixed operand.
    pub fn product(&self, a: &Spectrum, b: &Vector) -> Vector {
        match a {
            Spectrum::Plain(a) => self.base.mul(a, b),
            Spectrum::Transformed(_) => self.dot([(a, self.forward(b))]),
        }
    }
}
