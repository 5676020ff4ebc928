//! The field F_q: its scalars, and linear combinations of vectors over it.

mod base;
pub mod cost;
mod linear;
mod rows;
mod scalar;
#[cfg(test)]
mod tests;

pub use base::BaseField;
pub use rows::Rows;
