//! Values as text: printed as SageMath prints them, and read as people type and paste them.

mod lexer;
mod names;
mod parse;
pub(crate) mod parser;
pub(crate) mod print;
mod sparse;
#[cfg(test)]
mod tests;

pub use names::Names;

/// The longest text that is read, in bytes.
pub(crate) const MAX_TEXT_LENGTH: usize = 1 << 28;

/// The deepest that brackets may nest. It bounds the parser's use of the stack.
const MAX_NESTING: usize = 100;
