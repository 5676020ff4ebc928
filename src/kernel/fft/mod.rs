//! Exact products of polynomials with small coefficients, through a floating-point transform.
//!
//! A polynomial modulo z^(2n) + 1 is one with complex coefficients modulo z^n - i, and each level of
//! the transform splits z^m - w^2 into z^(m/2) - w and z^(m/2) + w.
//!
//! # Why the result is exact
//!
//! Let u be the unit roundoff and k the number of levels. A complex product has a relative error of at
//! most sqrt(5) u, a sum u, and a stored root 2 u, so a level costs less than 5.3 u. A level is a
//! multiple of a unitary map: the spectra of x and y have relative errors of 5.3 k u in the Euclidean
//! norm. By Cauchy-Schwarz their product has one of 10.6 k u + sqrt(5) u against |x| |y| in the 1-norm,
//! and a sum of t products adds t u. Each output of the inverse is the mean of its inputs times roots of
//! unity, which adds 5.3 k u again. So each coefficient is off by less than (16 k + 3 + t) u times the
//! sum of the |x| |y|, to first order. [`Plan::new`] picks a precision that keeps this below 0.45 for
//! all operands; rounding then gives the integer.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod buffer;
mod digits;
mod portable;
mod roots;
mod transform;

use bytemuck::{cast_slice, cast_slice_mut};
use once_cell::race::OnceBox;

pub use buffer::{Buffer, Register};
pub use digits::Digit;
use digits::Real;
use roots::Roots;

use super::Isa;

/// The sizes in real coefficients. The smallest fills a square of registers.
const SMALLEST: usize = 128;
const LARGEST: usize = 1 << 22;

#[derive(Clone, Copy)]
enum Precision {
    Single(&'static Roots<f32>),
    Double(&'static Roots<f64>),
}

/// Multiplies polynomials over F_p modulo z^size + 1.
#[derive(Clone, Copy)]
pub struct Plan {
    isa: Isa,
    p: u64,
    size: usize,
    precision: Precision,
}

/// Runs `$body` with the plan's roots and the functions of its precision and instruction set.
macro_rules! at_precision {
    ($plan:expr, $roots:pat, $name:ident($($argument:expr),*)) => {
        match $plan.precision {
            Precision::Single($roots) => dispatch!($plan.isa, $name($($argument),*), single),
            Precision::Double($roots) => dispatch!($plan.isa, $name($($argument),*), double),
        }
    };
}

/// Whether the bound in this module's documentation holds.
fn is_exact<T: Real>(p: u64, size: usize, norms: f64, terms: usize) -> bool {
    let (digit, levels) = ((p / 2) as f64, f64::from(size.ilog2() - 1));
    digit * digit * norms * terms as f64 * (16.0 * levels + 3.0 + terms as f64) * T::ROUNDOFF < 0.45
}

impl Plan {
    /// The size and the bytes of a real number for [`Self::new`], at no cost.
    pub fn shape(p: u64, size: usize, lengths: [usize; 2], terms: usize) -> Option<(usize, usize)> {
        let (size, norms) = (size.max(SMALLEST).next_power_of_two(), (lengths[0] as f64 * lengths[1] as f64).sqrt());
        match size <= LARGEST {
            true if is_exact::<f32>(p, size, norms, terms) => Some((size, size_of::<f32>())),
            true if is_exact::<f64>(p, size, norms, terms) => Some((size, size_of::<f64>())),
            _ => None,
        }
    }

    /// A plan of at least this size for odd p, if one is exact for every sum of `terms` products of
    /// polynomials of these `lengths`.
    pub fn new(isa: Isa, p: u64, size: usize, lengths: [usize; 2], terms: usize) -> Option<Self> {
        static SINGLE: [OnceBox<Roots<f32>>; LARGEST.ilog2() as usize + 1] = [const { OnceBox::new() }; _];
        static DOUBLE: [OnceBox<Roots<f64>>; LARGEST.ilog2() as usize + 1] = [const { OnceBox::new() }; _];
        let (size, bytes) = Self::shape(p, size, lengths, terms)?;
        let (slot, n) = (size.ilog2() as usize, size / 2);
        let precision = match bytes == size_of::<f32>() {
            true => Precision::Single(SINGLE[slot].get_or_init(|| Box::new(Roots::new(n)))),
            false => Precision::Double(DOUBLE[slot].get_or_init(|| Box::new(Roots::new(n)))),
        };
        Some(Self { isa, p, size, precision })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// The length of a spectrum.
    pub fn registers(&self) -> usize {
        match self.precision {
            Precision::Single(_) => self.size / f32::LANES,
            Precision::Double(_) => self.size / f64::LANES,
        }
    }

    /// Writes the spectrum of the first `size` digits. Of two spectra that are
    /// multiplied, exactly one must be `scaled`.
    pub fn forward<D: Digit>(&self, digits: &[D], scaled: bool, spectrum: &mut [Register]) {
        let scale = if scaled { 2.0 / self.size as f64 } else { 1.0 };
        at_precision!(self, _, load(self.p as i32, scale, digits, cast_slice_mut(spectrum)));
        at_precision!(self, roots, forward(roots, cast_slice_mut(spectrum)));
    }

    /// `sum += a * b`.
    pub fn add_product(&self, sum: &mut [Register], a: &[Register], b: &[Register]) {
        at_precision!(self, _, add_product(cast_slice_mut(sum), cast_slice(a), cast_slice(b)));
    }

    /// Writes up to `size` coefficients of a sum of products, which is used up.
    pub fn inverse<D: Digit>(&self, sum: &mut [Register], digits: &mut [D]) {
        at_precision!(self, roots, inverse(roots, cast_slice_mut(sum)));
        at_precision!(self, _, store(self.p as i32, cast_slice(sum), digits));
    }
}
