//! F_q, F_q\[T\] and K.
//!
//! Inside the crate, a [`Vector`] is a bare sequence over F_q: a vector, a polynomial or an element of
//! K = F_q\[z\]/(m), whichever presentation the user gave. [`BaseField`] does the arithmetic of vectors
//! and polynomials, and [`Ring`] that of K. The public value types add the parent.

mod base;
mod bivariate;
mod compose;
mod convolve;
mod cost;
mod element;
mod embedding;
mod euclid;
mod extension;
mod factor;
mod frobenius;
mod irreducible;
mod linear;
mod normal;
pub(crate) mod operators;
mod order;
mod polynomial;
mod power_product;
mod prime;
mod product;
mod ring;
mod scalar;
mod shifts;
mod ternary;
#[cfg(test)]
mod tests;
mod vector;

pub use base::BaseField;
pub(crate) use bivariate::trimmed;
pub(crate) use convolve::{Convolver, Spectrum};
pub(crate) use cost::karatsuba_leaves;
pub use element::Element;
pub use embedding::Embedding;
pub use extension::Field;
pub use polynomial::Polynomial;
pub(crate) use power_product::PowerProduct;
pub(crate) use ring::Ring;
pub(crate) use vector::{Layout, Scalar, Vector};
