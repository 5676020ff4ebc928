//! Products of matrices over F_q, plane by plane.

use std::borrow::Cow;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use once_cell::race::OnceBox;
use smallvec::SmallVec;

use super::BaseField;
use crate::job;
use crate::kernel::matrix::{Format, Prepared};
use crate::packed::{AsVector, Packed, Vector};

/// Planes of so many vectors are listed without an allocation.
type Planes<T> = SmallVec<[T; 16]>;

/// Adds to some planes the products of others with the plane of a matrix that has this index.
type PlaneProduct<'a> = dyn Fn(&mut [&mut [u64]], &[&[u64]], usize) + Sync + 'a;

/// The rows of a matrix that vectors are multiplied by. They are rearranged for the processor once enough vectors have come.
pub struct Rows<R> {
    rows: Vec<R>,
    width: usize,
    vectors: AtomicUsize,
    /// One for each plane.
    prepared: OnceBox<Vec<Prepared>>,
}

impl<R: AsVector> Rows<R> {
    /// The rows are zero from `width` on.
    pub fn new(rows: Vec<R>, width: usize) -> Self {
        Self { rows, width, vectors: AtomicUsize::new(0), prepared: OnceBox::new() }
    }

    /// The same, where many vectors are known to come.
    pub fn for_many(rows: Vec<R>, width: usize) -> Self {
        Self { vectors: AtomicUsize::new(usize::MAX / 2), ..Self::new(rows, width) }
    }

    pub fn rows(&self) -> &[R] {
        &self.rows
    }

    /// `outs[i] += sum of coefficients[i][j] * rows[j]`. Coefficients past the last row are ignored.
    pub fn add_products<C: AsVector>(&self, base: &BaseField, outs: &mut [R::Owned], coefficients: &[C]) {
        let prepare = || {
            let prepared =
                base.prepared(&self.rows, self.width, outs.len(), self.vectors.fetch_add(outs.len(), Relaxed))?;
            Some(self.prepared.get_or_init(|| Box::new(prepared)))
        };
        let prepared = self.prepared.get().or_else(prepare);
        base.add_products_by(outs, coefficients, &self.rows, prepared.map(Vec::as_slice), self.width);
    }

    pub fn products<C: AsVector>(&self, base: &BaseField, coefficients: &[C]) -> Vec<R::Owned> {
        let mut outs: Vec<_> = coefficients.iter().map(|_| R::Owned::from_vector(base.zero(self.width))).collect();
        self.add_products(base, &mut outs, coefficients);
        outs
    }

    /// The sum of `coefficients[j] * rows[j]`.
    #[inline]
    pub fn combination(&self, base: &BaseField, coefficients: &Vector) -> R::Owned {
        let mut out = R::Owned::from_vector(base.zero(self.width));
        self.add_combination(base, &mut out, coefficients);
        out
    }

    /// Adds that to a vector with room for it.
    #[inline]
    pub fn add_combination(&self, base: &BaseField, out: &mut R::Owned, coefficients: &Vector) {
        match self.prepared.get().map(Vec::as_slice) {
            Some([prepared]) if coefficients.capacity() >= self.rows.len() => {
                let (out, size) = (out.vector_mut().plane_mut(0), [self.rows.len(), base.layout().stride(self.width)]);
                base.fp().add_prepared_products(&mut [out], &[coefficients.plane(0)], prepared, size)
            }
            _ => self.add_products(base, std::slice::from_mut(out), &[coefficients]),
        }
    }
}

/// The vectors, copied only where one has no room for `capacity` entries.
fn with_room<V: AsVector>(values: &[V], capacity: usize) -> Vec<Cow<'_, Vector>> {
    let vectors = values.iter().map(V::vector);
    vectors.map(|v| if v.capacity() < capacity { Cow::Owned(v.slice(0, capacity)) } else { Cow::Borrowed(v) }).collect()
}

fn have_room<V: AsVector>(values: &[V], capacity: usize) -> bool {
    values.iter().all(|value| value.vector().capacity() >= capacity)
}

fn planes<R: AsVector>(rows: &[R], b: usize) -> SmallVec<[&[u64]; 64]> {
    rows.iter().map(|row| row.vector().plane(b)).collect()
}

impl BaseField {
    /// The planes of a matrix in the processor's format, if `batch` vectors and the earlier ones repay that and it fits.
    fn prepared<R: AsVector>(&self, rows: &[R], width: usize, batch: usize, earlier: usize) -> Option<Vec<Prepared>> {
        let (p, e) = (self.characteristic(), self.degree());
        let (format, enough) = Format::choose(self.isa(), p, rows.len(), width, batch * e)?;
        let bytes = e * format.bytes(rows.len(), width);
        if rows.is_empty() || width == 0 || (earlier + batch).saturating_mul(e) < enough || !job::can_spare(bytes) {
            return None;
        }
        let prepare = |planes: &[&[u64]]| {
            job::work(bytes / e);
            Prepared::new(self.isa(), p, format, planes, width)
        };
        Some(match have_room(rows, width) {
            true => (0..e).map(|b| prepare(&planes(rows, b))).collect(),
            false => (0..e).map(|b| prepare(&planes(&with_room(rows, width), b))).collect(),
        })
    }

    /// The matrix product `outs[i] += sum of coefficients[i][j] * rows[j]`, for rows that are zero from
    /// `width` on. Coefficients past the last row are ignored.
    pub(crate) fn add_products<C: AsVector, R: AsVector>(
        &self,
        outs: &mut [R::Owned],
        coefficients: &[C],
        rows: &[R],
        width: usize,
    ) {
        let prepared = if outs.len() > 1 { self.prepared(rows, width, outs.len(), 0) } else { None };
        self.add_products_by(outs, coefficients, rows, prepared.as_deref(), width);
    }

    pub(super) fn add_products_by<C: AsVector, R: AsVector>(
        &self,
        outs: &mut [R::Owned],
        coefficients: &[C],
        rows: &[R],
        prepared: Option<&[Prepared]>,
        width: usize,
    ) {
        assert_eq!(outs.len(), coefficients.len());
        outs.iter_mut().for_each(|out| out.vector_mut().reserve(width));
        if outs.is_empty() || rows.is_empty() || width == 0 {
            return;
        }
        let (size, mut copies) = ([rows.len(), self.layout().stride(width)], Vec::new());
        if prepared.is_none() && !have_room(rows, width) {
            copies = with_room(rows, width);
        }
        let add_plane = |outs: &mut [&mut [u64]], coefficients: &[&[u64]], b: usize| match prepared {
            Some(prepared) => self.fp().add_prepared_products(outs, coefficients, &prepared[b], size),
            None if copies.is_empty() => self.fp().add_products(outs, coefficients, &planes(rows, b), size[1]),
            None => self.fp().add_products(outs, coefficients, &planes(&copies, b), size[1]),
        };
        match have_room(coefficients, rows.len()) {
            true => self.add_by_planes(outs, coefficients, [rows.len(), width], &add_plane),
            false => self.add_by_planes(outs, &with_room(coefficients, rows.len()), [rows.len(), width], &add_plane),
        }
    }

    /// The product over F_q, from those over F_p.
    fn add_by_planes<V: Packed, C: AsVector>(
        &self,
        outs: &mut [V],
        coefficients: &[C],
        [inner, width]: [usize; 2],
        add_plane: &PlaneProduct<'_>,
    ) {
        let (e, cost) = (self.degree(), self.shared_matrix_cost(outs.len(), inner, width));
        job::parallel_chunks(outs, cost, |first, outs| {
            let coefficients = coefficients[first..first + outs.len()].iter().map(C::vector);
            let mut targets = Planes::with_capacity(e * outs.len());
            outs.iter_mut().for_each(|out| out.vector_mut().planes_mut().for_each(|plane| targets.push(plane)));
            if e == 1 {
                return add_plane(&mut targets, &coefficients.map(|c| c.plane(0)).collect::<Planes<_>>(), 0);
            }

            // Plane b of the rows takes the coefficients times w^b. Plane a of those, for all outputs, is one run of words.
            let (stride, count) = (self.layout().stride(inner), coefficients.len());
            job::allocating(size_of::<u64>() * e * count * stride);
            let mut words = Vec::with_capacity(e * count * stride);
            (0..e).for_each(|a| coefficients.clone().for_each(|c| words.extend_from_slice(&c.plane(a)[..stride])));
            let mut runs: Planes<_> = words.chunks_mut(count * stride).collect();
            for b in 0..e {
                if b > 0 {
                    self.planes_times_generator(&mut runs);
                }
                let mut planes = Planes::with_capacity(e * count);
                (0..count).for_each(|i| runs.iter().for_each(|run| planes.push(&run[i * stride..][..stride])));
                add_plane(&mut targets, &planes, b);
            }
        });
    }

    /// The rows of the matrix product of `coefficients` and `rows`.
    pub(crate) fn products<C: AsVector, R: AsVector>(
        &self,
        coefficients: &[C],
        rows: &[R],
        width: usize,
    ) -> Vec<R::Owned> {
        let mut outs: Vec<_> = coefficients.iter().map(|_| R::Owned::from_vector(self.zero(width))).collect();
        self.add_products(&mut outs, coefficients, rows, width);
        outs
    }

    /// The sum of `coefficients[j] * rows[j]`.
    pub(crate) fn combination<R: AsVector>(&self, coefficients: &Vector, rows: &[R], width: usize) -> R::Owned {
        let mut out = R::Owned::from_vector(self.zero(width));
        self.add_products(std::slice::from_mut(&mut out), &[coefficients], rows, width);
        out
    }
}
