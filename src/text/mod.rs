//! Values as text: printed as SageMath prints them, and read as people type and paste them.

mod curve;
mod lexer;
mod names;
mod parse;
pub(crate) mod parser;
pub(crate) mod print;
mod sparse;
#[cfg(test)]
mod tests;

pub(crate) use curve::trim;
pub use names::Names;
