//! Linear combinations of vectors over F_q, plane by plane.

use std::borrow::{Borrow, Cow};

use super::vector::Scalar;
use super::{BaseField, Vector};
use crate::job;
use crate::kernel::bits;

/// The vectors, copied only where one has no room for `capacity` entries.
fn with_room<V: Borrow<Vector>>(vectors: &[V], capacity: usize) -> Vec<Cow<'_, Vector>> {
    let widen = |vector: &'_ V| vector.borrow().slice(0, capacity);
    vectors
        .iter()
        .map(|v| if v.borrow().capacity() < capacity { Cow::Owned(widen(v)) } else { Cow::Borrowed(v.borrow()) })
        .collect()
}

impl BaseField {
    /// `dst += c * T^shift * src`.
    #[inline]
    pub(crate) fn add_scaled(&self, dst: &mut Vector, shift: usize, src: &Vector, c: &[u64]) {
        self.add_scaled_prefix(dst, shift, src, src.len(), c);
    }

    /// The same, for a `src` known to be zero from `len` on, with room for that many entries.
    #[inline]
    pub(crate) fn add_scaled_prefix(&self, dst: &mut Vector, shift: usize, src: &Vector, len: usize, c: &[u64]) {
        if len == 0 {
            return;
        }
        dst.reserve(shift + len);
        if let [c] = c {
            for a in 0..src.planes() {
                self.fp().add_multiple(dst.plane_mut(a), shift, src.plane(a), len, *c);
            }
            return;
        }
        let mut column = Scalar::from_slice(c);
        for a in 0..c.len() {
            for (b, &digit) in column.iter().enumerate() {
                self.fp().add_multiple(dst.plane_mut(b), shift, src.plane(a), len, digit);
            }
            self.times_generator(&mut column);
        }
    }

    pub(crate) fn add_assign(&self, dst: &mut Vector, src: &Vector) {
        self.add_scaled(dst, 0, src, &[1]);
    }

    pub(crate) fn sub_assign(&self, dst: &mut Vector, src: &Vector) {
        self.add_scaled(dst, 0, src, &[self.characteristic() - 1]);
    }

    pub(crate) fn add(&self, a: &Vector, b: &Vector) -> Vector {
        let mut sum = a.clone();
        self.add_assign(&mut sum, b);
        sum
    }

    pub(crate) fn sub(&self, a: &Vector, b: &Vector) -> Vector {
        let mut difference = a.clone();
        self.sub_assign(&mut difference, b);
        difference
    }

    pub(crate) fn neg(&self, a: &Vector) -> Vector {
        self.scaled(a, &[self.characteristic() - 1])
    }

    /// `c * a`, for a scalar or a single digit c, with the capacity of `a`.
    pub(crate) fn scaled(&self, a: &Vector, c: &[u64]) -> Vector {
        let mut multiple = self.zero(a.capacity());
        self.add_scaled(&mut multiple, 0, a, c);
        multiple
    }

    #[inline]
    pub(crate) fn dot(&self, x: &Vector, y: &Vector) -> Scalar {
        if self.degree() == 1 {
            return self.scalar(self.fp().dot(x.plane(0), y.plane(0)));
        }
        let mut total = self.scalar(0);
        for a in (0..self.degree()).rev() {
            self.times_generator(&mut total);
            for (b, digit) in total.iter_mut().enumerate() {
                *digit = self.fp().add(*digit, self.fp().dot(x.plane(a), y.plane(b)));
            }
        }
        total
    }

    /// Sets the entries of `out` from `at` on, which are zero and within its room, to the dot products of x
    /// with `rows`.
    pub(crate) fn set_dots(&self, out: &mut Vector, at: usize, rows: &[Vector], x: &Vector) {
        if self.order() == Some(2) {
            job::work(rows.len() * x.stride() / 4);
            for (at, group) in (at..).step_by(32).zip(rows.chunks(32)) {
                let mut planes = [&[][..]; 32];
                planes.iter_mut().zip(group).for_each(|(plane, row)| *plane = row.plane(0));
                let word = bits::dots(self.isa(), &planes[..group.len()], x.plane(0));
                bits::add_shifted(self.isa(), out.plane_mut(0), &[word], at);
            }
            return;
        }
        let rows = (at..).zip(rows);
        match self.degree() {
            1 => rows.for_each(|(i, row)| out.set_digit(0, i, self.fp().dot(row.plane(0), x.plane(0)))),
            _ => rows.for_each(|(i, row)| out.set(i, &self.dot(row, x))),
        }
    }

    /// Room for a product before [`Self::fold`]: planes for 1, w, ..., w^(2e-2).
    pub(super) fn unfolded(&self, capacity: usize) -> Vector {
        Vector::zero(self.layout(), 2 * self.degree() - 1, capacity)
    }

    /// Reduces the planes of a product by the modulus of F_q.
    pub(super) fn fold(&self, mut product: Vector) -> Vector {
        let (e, capacity) = (self.degree(), product.capacity());
        if e == 1 {
            return product;
        }
        for top in (e..product.planes()).rev() {
            for &(a, c) in &self.0.overflow {
                let (target, source) = product.plane_pair(top - e + a, top);
                self.fp().add_multiple(target, 0, source, capacity, c);
            }
        }
        product.with_planes(e)
    }

    /// The p-th power of each entry.
    pub(super) fn conjugate(&self, x: Vector) -> Vector {
        if self.degree() == 1 {
            return x;
        }
        let (len, mut image) = (x.len(), x.like(x.capacity()));
        for (a, column) in self.generator_frobenius().iter().enumerate() {
            for (b, &digit) in column.iter().enumerate() {
                self.fp().add_multiple(image.plane_mut(b), 0, x.plane(a), len, digit);
            }
        }
        image
    }

    /// The matrix product `outs[i] += sum of coefficients[i][j] * rows[j]`, for rows that are zero from
    /// `width` on. Coefficients past the last row are ignored.
    pub(crate) fn add_products<C, R>(&self, outs: &mut [Vector], coefficients: &[C], rows: &[R], width: usize)
    where
        C: Borrow<Vector> + Sync,
        R: Borrow<Vector> + Sync,
    {
        assert_eq!(outs.len(), coefficients.len());
        outs.iter_mut().for_each(|out| out.reserve(width));
        if rows.is_empty() || width == 0 {
            return;
        }
        if rows.iter().any(|row| row.borrow().capacity() < width)
            || coefficients.iter().any(|c| c.borrow().capacity() < rows.len())
        {
            return self.add_wide_products(outs, &with_room(coefficients, rows.len()), &with_room(rows, width), width);
        }
        self.add_wide_products(outs, coefficients, rows, width);
    }

    /// [`Self::add_products`] on vectors that all have enough room.
    fn add_wide_products<C, R>(&self, outs: &mut [Vector], coefficients: &[C], rows: &[R], width: usize)
    where
        C: Borrow<Vector> + Sync,
        R: Borrow<Vector> + Sync,
    {
        let (e, words) = (self.degree(), self.layout().stride(width));
        let row_planes = |b| rows.iter().map(|row| row.borrow().plane(b)).collect::<Vec<_>>();
        if let ([out], 1) = (&mut *outs, e) {
            let coefficients = coefficients[0].borrow().plane(0);
            return self.fp().add_products(&mut [out.plane_mut(0)], &[coefficients], &row_planes(0), words);
        }
        job::parallel_chunks(outs, self.matrix_cost(coefficients.len(), rows.len(), width), |first, outs| {
            let coefficients = &coefficients[first..first + outs.len()];
            let mut planes = Vec::with_capacity(e * outs.len());
            coefficients.iter().for_each(|c| planes.extend((0..e).map(|a| c.borrow().plane(a))));
            if e == 1 {
                let mut targets: Vec<_> = outs.iter_mut().map(|out| out.plane_mut(0)).collect();
                return self.fp().add_products(&mut targets, &planes, &row_planes(0), words);
            }
            let mut products: Vec<_> = outs.iter().map(|_| self.unfolded(width)).collect();
            for b in 0..e {
                let mut targets: Vec<_> =
                    products.iter_mut().flat_map(|product| product.planes_mut().skip(b).take(e)).collect();
                self.fp().add_products(&mut targets, &planes, &row_planes(b), words);
            }
            outs.iter_mut().zip(products).for_each(|(out, product)| self.add_assign(out, &self.fold(product)));
        });
    }

    /// The rows of the matrix product of `coefficients` and `rows`.
    pub(crate) fn products<C, R>(&self, coefficients: &[C], rows: &[R], width: usize) -> Vec<Vector>
    where
        C: Borrow<Vector> + Sync,
        R: Borrow<Vector> + Sync,
    {
        let mut outs: Vec<_> = coefficients.iter().map(|_| self.zero(width)).collect();
        self.add_products(&mut outs, coefficients, rows, width);
        outs
    }

    /// The sum of `coefficients[j] * rows[j]`.
    pub(crate) fn combination<R: Borrow<Vector> + Sync>(
        &self,
        coefficients: &Vector,
        rows: &[R],
        width: usize,
    ) -> Vector {
        let mut out = self.zero(width);
        self.add_products(std::slice::from_mut(&mut out), &[coefficients], rows, width);
        out
    }
}
