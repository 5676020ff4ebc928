//! The ring K{tau} of Ore polynomials, in which tau x = x^q tau.

mod division;
mod doubling;
mod euclid;
mod evaluate;
mod interpolation;
mod kernel;
mod matrix;
mod multipoint;
mod polynomial;
mod product;
mod relation;
#[cfg(test)]
mod tests;

pub(crate) use doubling::doubling_cost;
pub(crate) use evaluate::Evaluator;
pub use multipoint::LlcmTree;
pub use polynomial::OrePolynomial;
pub(crate) use product::Method;
