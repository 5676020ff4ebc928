//! The ring K{tau} of Ore polynomials, in which tau x = x^q tau.

mod division;
mod doubling;
mod evaluate;
mod kernel;
mod polynomial;
mod product;

pub(crate) use doubling::doubling_cost;
pub(crate) use evaluate::Evaluator;
pub use polynomial::OrePolynomial;
